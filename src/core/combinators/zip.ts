// Tuple i is tuple i of every factor.
import type { Budget } from "../budget.js";
import { badInput, grouped } from "../errors.js";
import { minBig } from "../math/bigint.js";
import { type Cursor, DONE, type Source } from "../source.js";
import { due, type Work } from "../work.js";
import {
  type Factor,
  RowCursor,
  type RowShape,
  rowShape,
  type Slot,
  slotsOf,
  splitBySlot,
} from "./factors.js";
import { MAX_SEARCH_STEPS, searchTooLong } from "./search-limit.js";

export interface ZipOptions {
  /** Stop at the end of the shortest factor, in place of refusing unequal ones. */
  readonly shortest?: boolean;
}

/** No factors give no tuples. */
export function* zipSource(
  factors: readonly Factor[],
  { shortest = false, asRecord = false }: ZipOptions & { readonly asRecord?: boolean },
  budget: Budget,
): Work<Source> {
  const shape = rowShape(factors, asRecord, budget);
  const slots = yield* slotsOf(factors);
  const counts = slots.map(({ source }) => source.count);
  const odd = counts.findIndex((count) => count !== counts[0]);
  if (odd >= 0 && !shortest) {
    const lengths = `this factor's length is ${grouped(counts[odd])} and the first's is ${grouped(counts[0])}`;
    throw badInput(`${lengths}; make them equal, or set shortest`, ["factors", odd]);
  }
  return new Zip(slots, counts.reduce(minBig, counts[0] ?? 0n), shape);
}

class Zip implements Source {
  constructor(
    private readonly slots: readonly Slot[],
    readonly count: bigint,
    readonly shape: RowShape,
  ) {}

  *open(rank: bigint): Work<Cursor> {
    const cursors: Cursor[] = [];
    for (const { source } of this.slots) {
      cursors.push(yield* source.open(rank));
      if (due(50)) yield;
    }
    return new ZipCursor(this.slots, cursors, this.shape.layout);
  }

  /** Leapfrog: each factor in turn moves the rank on to its next match, until all agree. */
  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const { slots } = this;
    const shares = splitBySlot(values, slots, this.shape);
    if (!shares) return null;
    let rank = from;
    for (let slot = 0, agreed = 0, leaps = 0; agreed < slots.length; slot = (slot + 1) % slots.length) {
      const found = yield* slots[slot].source.find(shares[slot], rank, backwards);
      if (found === null || found >= this.count) return null;
      agreed = found === rank ? agreed + 1 : 1;
      if (found !== rank && ++leaps > MAX_SEARCH_STEPS) throw searchTooLong("the factors of a zip");
      rank = found;
      if (due(100)) yield;
    }
    return rank;
  }
}

class ZipCursor extends RowCursor {
  next(): number {
    let leftmost = DONE;
    for (let slot = this.slots.length - 1; slot >= 0; slot--) {
      const changed = this.cursors[slot].next();
      if (changed < 0) return changed;
      leftmost = this.refresh(slot, changed);
    }
    return leftmost;
  }
}
