// Subsets as a counter whose lowest digit says how many of the first item are taken. Without size
// bounds a seek is a base conversion; bounds add a polynomial whose degree is their distance from
// the nearer end. A step rewrites the tuple, since its first items change fastest.
// Gray order is the same counter, reflected: below an odd number of taken items, it takes before it leaves.

import type { Budget } from "../../../ground/budget.js";
import { costOf, productOf } from "../../../ground/math/bigint.js";
import { accumulate, multisetCounts, passCost, removeKind } from "../../../ground/math/multiset-counts.js";
import { due, type Work } from "../../../ground/work.js";
import { Chooser } from "../../chooser.js";
import type { Family, IndexCursor } from "../../family.js";
import { type Matcher, nearestMatch } from "../../matching.js";
import { DONE } from "../../source.js";
import { fillLowest, isMember, type Selection, totalOf } from "./by-size.js";

/** The subsets of the kinds not yet decided, by size. */
class Undecided {
  /** `all` is their number; it is not needed, and null, while `atMostTable` covers every size asked for. */
  constructor(
    private readonly atMostTable: bigint[],
    private items: number,
    private all: bigint | null,
  ) {}

  copy(): Undecided {
    return new Undecided(this.atMostTable.slice(), this.items, this.all);
  }

  /** Takes out a kind that has this many copies, and returns what that cost. */
  remove(cap: number): number {
    removeKind(this.atMostTable, cap);
    this.items -= cap;
    if (this.all !== null) this.all /= BigInt(cap + 1);
    return passCost(this.atMostTable) + 4 * costOf(this.all ?? 0n);
  }

  between(minSize: number, maxSize: number): bigint {
    return this.atMost(maxSize) - this.atMost(minSize - 1);
  }

  private atMost(size: number): bigint {
    if (size < 0) return 0n;
    if (size < this.atMostTable.length || this.all === null) return this.atMostTable[size];
    // A subset is too large exactly when its complement is small.
    return size >= this.items ? this.all : this.all - this.atMostTable[this.items - size - 1];
  }
}

export class BinarySubsets implements Family {
  readonly count: bigint;

  private constructor(
    private readonly selection: Selection,
    private readonly everything: Undecided,
    private readonly isGray: boolean,
  ) {
    this.count = everything.between(selection.minSize, selection.maxSize);
  }

  static *of(selection: Selection, isGray: boolean, budget: Budget): Work<BinarySubsets> {
    const { caps, minSize, maxSize } = selection;
    const items = totalOf(caps);
    const degree = Math.max(0, ...[minSize - 1, maxSize].map((size) => Math.min(size, items - size - 1)));
    const atMost = yield* multisetCounts(caps, degree, budget);
    accumulate(atMost);
    const all = maxSize > degree ? yield* productOf(Array.from(caps, (cap) => cap + 1)) : null;
    return new BinarySubsets(selection, new Undecided(atMost, items, all), isGray);
  }

  *open(rank: bigint): Work<IndexCursor> {
    const descending = yield* this.descend(new Chooser(rank));
    return new (this.isGray ? GrayCursor : CounterCursor)(descending.reverse(), this.selection);
  }

  *rank(indexes: Int32Array): Work<bigint | null> {
    if (!isMember(indexes, this.selection)) return null;
    const taken = new Int32Array(this.selection.caps.length);
    for (const index of indexes) taken[index]++;
    const chooser = new Chooser();
    yield* this.descend(chooser, taken);
    return chooser.rank;
  }

  /** Decides how many of each kind are taken, from the last kind down. `given` has those numbers. */
  private *descend(chooser: Chooser, given?: Int32Array): Work<number[]> {
    const { caps, minSize, maxSize } = this.selection;
    const undecided = this.everything.copy();
    const chosen: number[] = [];
    for (let kind = caps.length - 1; kind >= 0 && chosen.length < maxSize; kind--) {
      const cost = undecided.remove(caps[kind]);
      const step = this.isGray && chosen.length % 2 === 1 ? -1 : 1;
      let times = step < 0 ? 1 : 0;
      for (; ; times += step) {
        if (due(cost)) yield;
        const size = chosen.length + times;
        if (chooser.takes(undecided.between(minSize - size, maxSize - size), times === given?.[kind])) break;
      }
      for (; times > 0; times--) chosen.push(kind);
    }
    return chosen;
  }
}

/**
 * The counter's order is the lexicographic order of tuples read backwards, each with -1 for its end.
 * Gray order is the same with every second index negated.
 */
export function counterMatcher(isGray: boolean): Matcher {
  const signed = (index: number, depth: number): number => (isGray && depth % 2 === 1 ? -index : index);
  return function* (candidates, bound, backwards) {
    const earliest: number[] = [];
    for (const equals of candidates) {
      const floor = earliest.at(-1) ?? -1;
      const index = equals.find((candidate) => candidate > floor);
      if (index === undefined) return null;
      earliest.push(index);
      if (due(equals.length)) yield;
    }
    const last = candidates.length - 1;
    const choices = (depth: number, chosen: Int32Array): number[] => {
      const ceiling = depth === 0 ? Number.POSITIVE_INFINITY : Math.abs(chosen[depth - 1]);
      const open = candidates[last - depth]?.filter(
        (index) => index >= earliest[last - depth] && index < ceiling,
      );
      return (open ?? [-1]).map((index) => signed(index, depth)).sort((a, b) => a - b);
    };
    const match = yield* nearestMatch(last + 2, choices, [...bound.toReversed(), -1].map(signed), backwards);
    return match?.map(signed).reverse().subarray(1) ?? null;
  };
}

class CounterCursor implements IndexCursor {
  readonly indexes: Int32Array;
  length: number;

  constructor(
    tuple: readonly number[],
    protected readonly selection: Selection,
  ) {
    this.indexes = new Int32Array(selection.maxSize);
    this.indexes.set(tuple);
    this.length = tuple.length;
  }

  next(): number {
    const { indexes, length } = this;
    const { caps, minSize, maxSize } = this.selection;
    if (maxSize === 0) return DONE;
    // The lowest kind that can take one more once all below it are cleared. A full tuple must clear something.
    let kind = length === maxSize ? indexes[0] + 1 : 0;
    let cleared = 0;
    while (cleared < length && indexes[cleared] < kind) cleared++;
    for (; kind < caps.length; kind++) {
      const lastOfKind = cleared + caps[kind] - 1;
      if (lastOfKind >= length || indexes[lastOfKind] !== kind) break;
      cleared = lastOfKind + 1;
    }
    if (kind === caps.length) return DONE;

    const kept = length - cleared;
    const refill = Math.max(0, minSize - kept - 1);
    const shift = refill + 1 - cleared;
    if (shift > 0) for (let i = length - 1; i >= cleared; i--) indexes[i + shift] = indexes[i];
    else if (shift < 0) for (let i = cleared; i < length; i++) indexes[i + shift] = indexes[i];
    indexes[refill] = kind;
    if (refill > 0) fillLowest(indexes.subarray(0, refill), caps);
    this.length = length + shift;
    return 0;
  }
}

class GrayCursor extends CounterCursor {
  private readonly lower: number[] = [];

  override next(): number {
    const { indexes, length, lower } = this;
    const { caps, minSize, maxSize } = this.selection;
    // Whether a tuple can have `size` items from `item` on, and be filled up with lower ones.
    const fits = (size: number, item: number): boolean => size <= maxSize && size + item >= minSize;
    for (let item = 0, passed = 0; item < caps.length; item++) {
      const taken = passed < length && indexes[passed] === item ? 1 : 0;
      passed += taken;
      const higher = length - passed;
      // The lowest item that still has its first choice changes, and those below it take their first choices.
      if (taken !== higher % 2 || !fits(higher + 1 - taken, item)) continue;
      let added = 0;
      if (taken === 0) lower[added++] = item;
      for (let below = item - 1; below >= 0; below--) {
        const size = higher + added;
        if (size % 2 === 1 ? fits(size + 1, below) : !fits(size, below)) lower[added++] = below;
      }
      indexes.copyWithin(added, passed, length);
      for (let i = 0; i < added; i++) indexes[i] = lower[added - 1 - i];
      this.length = higher + added;
      return 0;
    }
    return DONE;
  }
}
