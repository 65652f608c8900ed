// Which parts can come next in a sum, by arithmetic alone: no step ever enters a dead end.

/** In place of a number of parts. It stays the same when one is taken off. */
export const ANY = Number.POSITIVE_INFINITY;
export const NO_PART = -1;

export interface PartRule {
  readonly min: number;
  readonly max: number;
  /** The least that may follow this part. */
  floorAfter(part: number): number;
  /** The most parts, each `floor` or more, that fit into `left`. */
  mostParts(left: number, floor: number): number;
  /** The least part, `floor` or more, that starts a sum of `left` in `parts` parts; or NO_PART. */
  lowestPart(left: number, parts: number, floor: number): number;
}

export interface Sum<Rule extends PartRule = PartRule> {
  readonly total: number;
  /** The number of parts, or ANY. */
  readonly size: number;
  readonly rule: Rule;
}

/** Parts in any order. */
export class FreeParts implements PartRule {
  constructor(
    readonly min: number,
    readonly max: number,
  ) {}

  floorAfter(): number {
    return this.min;
  }

  mostParts(left: number, floor: number): number {
    return left < floor ? 0 : 1 + Math.floor((left - floor) / this.min);
  }

  lowestPart(left: number, parts: number, floor: number): number {
    const later = (parts === ANY ? this.mostParts(left, floor) : parts) - 1;
    const part = Math.max(floor, left - later * this.max);
    return later >= 0 && part <= this.max && left - part >= later * this.min ? part : NO_PART;
  }
}

/** Each part is at least `gap` above the one before. */
export class RisingParts implements PartRule {
  constructor(
    readonly min: number,
    readonly max: number,
    readonly gap: 0 | 1,
  ) {}

  floorAfter(part: number): number {
    return part + this.gap;
  }

  mostParts(left: number, floor: number): number {
    if (this.gap === 0) return Math.floor(left / floor);
    // The root of leastSum(parts) = left, in a form that keeps its precision; the loop mends the rounding.
    const half = floor - 0.5;
    let parts = 1 + Math.floor((2 * left) / (half + Math.sqrt(half * half + 2 * left)));
    while (this.leastSum(parts, floor) > left) parts--;
    return Math.max(0, Math.min(parts, this.max - floor + 1));
  }

  lowestPart(left: number, parts: number, floor: number): number {
    const later = (parts === ANY ? this.mostParts(left, floor) : parts) - 1;
    const part = Math.max(floor, left - (later * this.max - this.gap * pairs(later)));
    const fits = part + this.gap * later <= this.max && this.leastSum(later + 1, part) <= left;
    return later >= 0 && fits ? part : NO_PART;
  }

  leastSum(parts: number, floor: number): number {
    return parts * floor + this.gap * pairs(parts);
  }
}

/** 0 + 1 + … + (n − 1). */
export function pairs(n: number): number {
  return (n * (n - 1)) / 2;
}
