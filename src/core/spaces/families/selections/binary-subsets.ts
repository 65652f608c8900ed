// Subsets as a counter whose lowest digit says how many of the first item are taken. Without size
// bounds a seek is a base conversion; bounds add a polynomial whose degree is their distance from
// the nearer end. A step rewrites the tuple, since its first items change fastest.
import type { Budget } from "../../../ground/budget.js";
import { costOf, productOf } from "../../../ground/math/bigint.js";
import { accumulate, multisetCounts, passCost, removeKind } from "../../../ground/math/multiset-counts.js";
import { due, type Work } from "../../../ground/work.js";
import type { Family, IndexCursor } from "../../family.js";
import { type Candidates, nearestMatch } from "../../matching.js";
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

  /** Returns its cost. */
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
  ) {
    this.count = everything.between(selection.minSize, selection.maxSize);
  }

  static *of(selection: Selection, budget: Budget): Work<BinarySubsets> {
    const { caps, minSize, maxSize } = selection;
    const items = totalOf(caps);
    const degree = Math.max(0, ...[minSize - 1, maxSize].map((size) => Math.min(size, items - size - 1)));
    const atMost = yield* multisetCounts(caps, degree, budget);
    accumulate(atMost);
    const all = maxSize > degree ? yield* productOf(Array.from(caps, (cap) => cap + 1)) : null;
    return new BinarySubsets(selection, new Undecided(atMost, items, all));
  }

  *open(rank: bigint): Work<IndexCursor> {
    let rest = rank;
    const descending = yield* this.descend((_kind, _times, ways) => {
      if (rest < ways) return true;
      rest -= ways;
      return false;
    });
    return new CounterCursor(descending.reverse(), this.selection);
  }

  *rank(indexes: Int32Array): Work<bigint | null> {
    if (!isMember(indexes, this.selection)) return null;
    const taken = new Int32Array(this.selection.caps.length);
    for (const index of indexes) taken[index]++;
    let rank = 0n;
    yield* this.descend((kind, times, ways) => {
      if (times === taken[kind]) return true;
      rank += ways;
      return false;
    });
    return rank;
  }

  /** From the last kind down, offers each number of it with the ways to finish, until one is taken. */
  private *descend(takes: (kind: number, times: number, ways: bigint) => boolean): Work<number[]> {
    const { caps, minSize, maxSize } = this.selection;
    const undecided = this.everything.copy();
    const chosen: number[] = [];
    for (let kind = caps.length - 1; kind >= 0 && chosen.length < maxSize; kind--) {
      const cost = undecided.remove(caps[kind]);
      for (let times = 0; ; times++) {
        if (due(cost)) yield;
        if (takes(kind, times, undecided.between(minSize - chosen.length, maxSize - chosen.length))) break;
        chosen.push(kind);
      }
    }
    return chosen;
  }
}

/** The counter's order is the lexicographic order of tuples read backwards. */
export function* binaryMatcher(
  candidates: Candidates,
  bound: Int32Array,
  backwards: boolean,
): Work<Int32Array | null> {
  const earliest: number[] = [];
  for (const equals of candidates) {
    const floor = earliest.at(-1) ?? -1;
    const index = equals.find((candidate) => candidate > floor);
    if (index === undefined) return null;
    earliest.push(index);
    if (due(equals.length)) yield;
  }
  const last = candidates.length - 1;
  const choices = (depth: number, chosen: Int32Array): number[] =>
    candidates[last - depth].filter(
      (index) => index >= earliest[last - depth] && (depth === 0 || index < chosen[depth - 1]),
    );
  return (yield* nearestMatch(candidates.length, choices, bound.toReversed(), backwards))?.reverse() ?? null;
}

class CounterCursor implements IndexCursor {
  readonly indexes: Int32Array;
  length: number;

  constructor(
    tuple: readonly number[],
    private readonly selection: Selection,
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
