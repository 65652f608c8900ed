// Depth-first search for tuples in the public order, pruned by a tracker. It needs no counts, and can be
// paused, since the next tuple may be any distance away.

import { charge } from "../../ground/work.js";
import type { IndexCursor } from "../family.js";
import { DONE } from "../source.js";
import type { Tracker } from "./tracker.js";

/** From `advance`: the effort is used up. Calling it again goes on from the same place. */
export const PAUSED = -3;

export type Indexes = Pick<IndexCursor, "indexes" | "length">;

/** What a tuple is made of. A label numbers an item among those of all lists. */
export interface Stock {
  /** For each position: the label of its first item, and its number of items. */
  readonly firstLabels: Int32Array;
  readonly items: Int32Array;
  /** For each label, how often a tuple can hold it. */
  readonly caps: Int32Array;
  /** No index is lower than the one before it, as in a combination. */
  readonly rises: boolean;
}

export class Backtracker {
  readonly indexes: Int32Array;
  length = 0;
  /** How many positions are pushed. */
  depth = 0;
  /** All effort so far, in the units of `due`. */
  spent = 0;
  /** For each label: how many more times it can come, and how many positions the later labels can fill. */
  private readonly left: Int32Array;
  private readonly later: Float64Array;
  /** The index to try next. */
  private candidate = 0;
  private changed = 0;
  private isOnTuple = false;

  /** `cost` is that of one of the tracker's pushes, with its pop. */
  constructor(
    private readonly stock: Stock,
    private readonly tracker: Tracker,
    private readonly cost: number,
  ) {
    const { items, caps, rises } = stock;
    this.indexes = new Int32Array(items.length);
    this.left = caps.slice();
    this.later = new Float64Array(rises ? caps.length : 0);
    for (let label = this.later.length - 1; label > 0; label--)
      this.later[label - 1] = this.later[label] + caps[label];
  }

  /** Goes to just before the first tuple of this size. */
  start(size: number): void {
    while (this.depth > 0) this.pop();
    this.tracker.begin(size);
    this.length = size;
    this.candidate = this.changed = 0;
    this.isOnTuple = false;
  }

  /** Goes to a tuple that is known to pass. The positions that it shares with the present one stay pushed. */
  standOn({ indexes, length }: Indexes): void {
    if (length !== this.length || this.depth === 0) this.start(length);
    let shared = 0;
    while (shared < this.depth && this.indexes[shared] === indexes[shared]) shared++;
    while (this.depth > shared) this.pop();
    while (this.depth < length) this.push(indexes[this.depth]);
    this.changed = length;
    this.isOnTuple = true;
  }

  /** Finds the next tuple of this size, and returns the leftmost position that changed; or DONE, or PAUSED. */
  advance(effort: number): number {
    const { length, spent } = this;
    let outcome = PAUSED;
    while (outcome === PAUSED && this.spent - spent < effort) {
      if (this.depth === length && !this.isOnTuple && this.tracker.passes()) {
        this.isOnTuple = true;
        this.spent++;
        outcome = this.changed;
        this.changed = length;
      } else if (this.depth < length && this.findsCandidate()) this.push(this.candidate++);
      else if (this.depth > 0) this.pop();
      else outcome = DONE;
    }
    charge(this.spent - spent);
    return outcome;
  }

  /** Appends an index, unless the items or the tracker forbid it. */
  push(index: number): boolean {
    const { depth, stock } = this;
    const label = stock.firstLabels[depth] + index;
    if (this.left[label] === 0 || !this.leavesEnough(index)) return false;
    this.spent += 1 + this.cost;
    if (!this.tracker.push(label, depth)) {
      this.tracker.pop(label, depth);
      return false;
    }
    this.left[label]--;
    this.indexes[this.depth++] = index;
    this.candidate = stock.rises ? index : 0;
    return true;
  }

  pop(): void {
    const position = --this.depth;
    const label = this.stock.firstLabels[position] + this.indexes[position];
    this.tracker.pop(label, position);
    this.left[label]++;
    this.candidate = this.indexes[position] + 1;
    if (position < this.changed) this.changed = position;
    this.isOnTuple = false;
  }

  /** Moves the candidate past the items that are used up. False if none is left. */
  private findsCandidate(): boolean {
    const { left, depth, candidate } = this;
    const [first, items] = [this.stock.firstLabels[depth], this.stock.items[depth]];
    const from = this.tracker.lowestFrom?.(candidate, depth) ?? candidate;
    let index = from;
    while (index < items && left[first + index] === 0) index++;
    this.spent += (index - from) >> 4;
    this.candidate = index;
    return index < items && this.leavesEnough(index);
  }

  /** A combination of three cannot begin with the last item. */
  private leavesEnough(index: number): boolean {
    return !this.stock.rises || this.left[index] + this.later[index] >= this.length - this.depth;
  }
}
