// One value from each factor, the last varying fastest. Lists alone make a grid; with spaces among
// the factors, a rank is a mixed-radix number whose digits are ranks in them.
import type { Budget } from "../../ground/budget.js";
import { costOf, productOf } from "../../ground/math/bigint.js";
import { attempt, due, type Work } from "../../ground/work.js";
import { ItemList } from "../items.js";
import type { Run } from "../runs.js";
import { type Cursor, DONE, REOPEN, type Shape, type Source } from "../source.js";
import { gridSource, RowCursor, type Slot, slotsOf } from "./factors.js";
import { productRun } from "./product-runs.js";
import { type Factor, RowShape } from "./row-shape.js";
import { findByShares, type Share, sharesOf } from "./shares.js";

export interface ProductOptions {
  readonly asRecord?: boolean;
}

export function* plainProduct(
  factors: readonly Factor[],
  options: ProductOptions,
  budget: Budget,
): Work<Source> {
  const row = new RowShape(factors, options.asRecord ?? false, budget);
  const lists = listsOf(factors);
  if (lists) return yield* gridSource(lists, row.shape);
  const slots = yield* slotsOf(factors, row);
  return new ProductOfSpaces(factors, slots, yield* productOf(slots.map(({ source }) => source.count)), row);
}

/** The items of each factor; null if one of the factors is a space. */
export function listsOf(factors: readonly Factor[]): ItemList[] | null {
  const lists = factors.map(({ of }) => of).filter((of) => of instanceof ItemList);
  return lists.length < factors.length ? null : lists;
}

export class ProductOfSpaces implements Source {
  readonly shape: Shape;

  constructor(
    readonly factors: readonly Factor[],
    readonly slots: readonly Slot[],
    readonly count: bigint,
    readonly row: RowShape,
  ) {
    this.shape = row.shape;
  }

  *open(rank: bigint): Work<Cursor> {
    const digits = yield* this.digitsOf(rank);
    const cursors: Cursor[] = [];
    for (const [i, { source }] of this.slots.entries()) {
      cursors.push(yield* source.open(digits[i]));
      if (due(50)) yield;
    }
    return new ProductCursor(this.slots, cursors, this.row);
  }

  runAt(rank: bigint, wanted: bigint): Work<Run | null> {
    return productRun(this, this.slots, rank, wanted);
  }

  find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    return findByShares(values, this.slots, backwards, sharesOf(this.slots), (shares) =>
      this.findShares(shares, from, backwards),
    );
  }

  private *findShares(shares: readonly Share[], from: bigint, backwards: boolean): Work<bigint | null> {
    const { slots } = this;
    const digits = yield* this.digitsOf(from);
    function* findIn(slot: number, bound: bigint): Work<bigint | null> {
      const { source } = slots[slot];
      if (due(100)) yield;
      return bound < 0n || bound >= source.count ? null : yield* source.find(shares[slot], bound, backwards);
    }

    // Keep as many leading digits of the bound as match, move the next one on, and restart the rest.
    let turn = 0;
    while (turn < slots.length && (yield* findIn(turn, digits[turn])) === digits[turn]) turn++;
    if (turn === slots.length) return from;
    for (; turn >= 0; turn--) {
      const moved = yield* findIn(turn, digits[turn] + (backwards ? -1n : 1n));
      if (moved === null) continue;
      digits[turn] = moved;
      break;
    }
    if (turn < 0) return null;

    let rank = 0n;
    for (const [slot, { source }] of slots.entries()) {
      const digit = slot <= turn ? digits[slot] : yield* findIn(slot, backwards ? source.count - 1n : 0n);
      if (digit === null) return null;
      rank = rank * source.count + digit;
    }
    return rank;
  }

  private *digitsOf(rank: bigint): Work<bigint[]> {
    const digits = new Array<bigint>(this.slots.length);
    const cost = 8 * costOf(rank);
    for (let slot = digits.length - 1, rest = rank; slot >= 0; slot--) {
      const { count } = this.slots[slot].source;
      digits[slot] = rest % count;
      rest /= count;
      if (due(cost)) yield;
    }
    return digits;
  }
}

class ProductCursor extends RowCursor {
  next(): number {
    const { slots, tuples: cursors } = this;
    let slot = slots.length;
    let changed = DONE;
    while (changed === DONE && slot > 0) changed = cursors[--slot].next();
    if (changed < 0) return changed;
    const leftmost = this.refresh(slot, changed);
    for (let later = slot + 1; later < slots.length; later++) {
      const restarted = attempt(slots[later].source.open(0n));
      if (!restarted) return REOPEN;
      cursors[later] = restarted;
      this.refresh(later, 0);
    }
    return leftmost;
  }
}
