// Tuple i is tuple i of every factor.
import type { ZIP } from "../../../options/factors.js";
import type { Filled } from "../../../options/given.js";
import type { Budget } from "../../ground/budget.js";
import { badInput, grouped } from "../../ground/errors.js";
import { minBig } from "../../ground/math/bigint.js";
import { due, type Work } from "../../ground/work.js";
import { MAX_SEARCH_STEPS, searchTooLong } from "../rank-search.js";
import { type Cursor, DONE, type Shape, type Source } from "../source.js";
import { RowCursor, type Slot, slotsOf } from "./factors.js";
import { type Factor, RowShape } from "./row-shape.js";
import { findByShares, type Share, sharesOf } from "./shares.js";

/** No factors give no tuples. */
export function* zipSource(
  factors: readonly Factor[],
  { shortest, asRecord = false }: Filled<typeof ZIP> & { readonly asRecord?: boolean },
  budget: Budget,
): Work<Source> {
  const row = new RowShape(factors, asRecord, budget);
  const slots = yield* slotsOf(factors, row);
  const counts = slots.map(({ source }) => source.count);
  const odd = counts.findIndex((count) => count !== counts[0]);
  if (odd >= 0 && !shortest) {
    const lengths = `this factor's length is ${grouped(counts[odd])} and the first's is ${grouped(counts[0])}`;
    throw badInput(`${lengths}; make them equal, or set shortest`, ["factors", odd]);
  }
  return new Zip(factors, slots, counts.reduce(minBig, counts[0] ?? 0n), row);
}

export class Zip implements Source {
  readonly shape: Shape;

  constructor(
    readonly factors: readonly Factor[],
    private readonly slots: readonly Slot[],
    readonly count: bigint,
    private readonly row: RowShape,
  ) {
    this.shape = row.shape;
  }

  *open(rank: bigint): Work<Cursor> {
    const cursors: Cursor[] = [];
    for (const { source } of this.slots) {
      cursors.push(yield* source.open(rank));
      if (due(50)) yield;
    }
    return new ZipCursor(this.slots, cursors, this.row);
  }

  find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    return findByShares(values, this.slots, backwards, sharesOf(this.slots), (shares) =>
      this.findShares(shares, from, backwards),
    );
  }

  /** Leapfrog: each factor in turn moves the rank on to its next match, until all agree. */
  private *findShares(shares: readonly Share[], from: bigint, backwards: boolean): Work<bigint | null> {
    const { slots } = this;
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
    for (let slot = 0; slot < this.slots.length; slot++) {
      const changed = this.tuples[slot].next();
      if (changed < 0) return changed;
      const start = this.refresh(slot, slot === 0 ? changed : 0);
      if (slot === 0) leftmost = start;
    }
    return leftmost;
  }
}
