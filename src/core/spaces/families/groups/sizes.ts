// The sizes that groups may have: any between two bounds, or those of a given list. A split is made one
// group at a time, and `after` gives the sizes that are then open to the remaining groups.
import { ANY, FreeParts, NO_PART } from "../sums/parts.js";

export interface GroupSizes {
  /** The items that are still to be split, and the groups that they must make, which may be ANY. */
  readonly items: number;
  readonly groups: number;
  /** No group is smaller or larger than these. */
  readonly min: number;
  readonly max: number;
  /** The least size from `floor` on that the next group can have and leave a rest that fits; or NO_PART. */
  lowest(floor: number): number;
  after(size: number): GroupSizes;
  /** The same without the splits in which a group's size is outside these narrower bounds. */
  within(min: number, max: number): GroupSizes;
  /** How many groups of each sort are still owed. With `items`, it tells one state of a split from another. */
  owed(): readonly number[];
}

export function boundedSizes(items: number, groups: number, min: number, max: number): GroupSizes {
  return new BoundedSizes(items, groups, new FreeParts(min, max));
}

/** Sizes that do not add up to the number of items allow no split. */
export function givenSizes(items: number, list: readonly number[]): GroupSizes {
  if (items === 0 || list.reduce((sum, size) => sum + size, 0) !== items)
    return boundedSizes(items, list.length, 1, 0);
  const sizes = [...new Set(list)].sort((a, b) => a - b);
  const copies = sizes.map(() => 0);
  for (const size of list) copies[sizes.indexOf(size)]++;
  return new GivenSizes(items, list.length, sizes, copies);
}

/** Whether all items are in groups, and no group is still owed. */
export function isComplete({ items, groups }: GroupSizes): boolean {
  return items === 0 && (groups === 0 || groups === ANY);
}

/** All the sizes that the next group can have. */
export function nextSizes(sizes: GroupSizes): number[] {
  const all: number[] = [];
  for (let size = sizes.lowest(1); size !== NO_PART; size = sizes.lowest(size + 1)) all.push(size);
  return all;
}

/** The groups' sizes are a composition of the number of items. */
export class BoundedSizes implements GroupSizes {
  readonly min: number;
  readonly max: number;

  constructor(
    readonly items: number,
    readonly groups: number,
    readonly parts: FreeParts,
  ) {
    this.min = parts.min;
    this.max = parts.max;
  }

  lowest(floor: number): number {
    return this.parts.lowestPart(this.items, this.groups, Math.max(floor, this.min));
  }

  after(size: number): GroupSizes {
    return new BoundedSizes(this.items - size, this.groups - 1, this.parts);
  }

  within(min: number, max: number): GroupSizes {
    return boundedSizes(this.items, this.groups, min, max);
  }

  owed(): readonly number[] {
    return this.groups === ANY ? [] : [this.groups];
  }
}

export class GivenSizes implements GroupSizes {
  readonly min: number;
  readonly max: number;

  /** `sizes` differ and ascend. `copies` says how many more groups have each. */
  constructor(
    readonly items: number,
    readonly groups: number,
    readonly sizes: readonly number[],
    private readonly copies: readonly number[],
  ) {
    this.min = sizes[0];
    this.max = sizes[sizes.length - 1];
  }

  lowest(floor: number): number {
    return this.sizes.find((size, i) => size >= floor && this.copies[i] > 0) ?? NO_PART;
  }

  after(size: number): GroupSizes {
    const copies = this.copies.slice();
    copies[this.sizes.indexOf(size)]--;
    return new GivenSizes(this.items - size, this.groups - 1, this.sizes, copies);
  }

  within(min: number, max: number): GroupSizes {
    return min <= this.min && this.max <= max ? this : boundedSizes(this.items, this.groups, 1, 0);
  }

  owed(): readonly number[] {
    return this.copies;
  }
}
