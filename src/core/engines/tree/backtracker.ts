// Depth-first search for tuples in the public order, pruned by the plain tests. It needs no counts,
// and can be paused, since the next tuple may be any distance away.

import type { Base } from "../../constraints/base.js";
import { allOf, type PlainTest, type Tracker } from "../../constraints/plain-test.js";
import { charge } from "../../ground/work.js";
import type { IndexCursor } from "../../spaces/family.js";
import { DONE } from "../../spaces/source.js";

/** From `advance`: the effort is used up. Calling it again goes on from the same place. */
const PAUSED = -3;

export class Backtracker {
  readonly indexes: Int32Array;
  length = 0;
  /** All effort so far, in the units of `due`. */
  spent = 0;
  private readonly tracker: Tracker;
  private readonly cost: number;
  /** For each position: the label of its first item, and its number of items. */
  private readonly firstLabels: Int32Array;
  private readonly items: Int32Array;
  private readonly rises: boolean;
  /** How many positions are pushed, and the index to try next after them. */
  private depth = 0;
  private candidate = 0;
  private changed = 0;
  private isOnTuple = false;

  /** `test` is that of the constraints. */
  constructor(base: Base, test: PlainTest) {
    const { alphabet } = base;
    const whole = base.test ? allOf([base.test, test]) : test;
    this.tracker = whole.start();
    this.cost = 2 + whole.cost;
    this.indexes = new Int32Array(alphabet.maxSize);
    this.firstLabels = alphabet.firstLabels();
    this.items = this.indexes.map((_, position) => alphabet.lists[alphabet.listAt(position)].length);
    this.rises = base.kind === "unordered";
  }

  /** Goes to just before the first tuple of this size. */
  start(size: number): void {
    while (this.depth > 0) this.retreat();
    this.tracker.begin(size);
    this.length = size;
    this.candidate = this.changed = 0;
    this.isOnTuple = false;
  }

  /** Goes to a tuple that is known to pass. */
  standOn({ indexes, length }: Pick<IndexCursor, "indexes" | "length">): void {
    this.start(length);
    for (; this.depth < length; this.depth++) {
      this.indexes[this.depth] = indexes[this.depth];
      this.tracker.push(this.firstLabels[this.depth] + indexes[this.depth], this.depth);
    }
    this.changed = length;
    this.isOnTuple = true;
  }

  /** Finds the next tuple of this size, and returns the leftmost position that changed; or DONE, or PAUSED. */
  advance(effort: number): number {
    const { tracker, indexes, firstLabels, items, length } = this;
    let spent = 0;
    let outcome = PAUSED;
    for (; spent < effort; spent += this.cost) {
      const { depth, candidate } = this;
      if (depth === length && !this.isOnTuple && tracker.passes()) {
        this.isOnTuple = true;
        outcome = this.changed;
        this.changed = length;
        break;
      }
      if (depth === length || candidate >= items[depth]) {
        if (depth === 0) {
          outcome = DONE;
          break;
        }
        this.retreat();
      } else if (tracker.push(firstLabels[depth] + candidate, depth)) {
        indexes[this.depth++] = candidate;
        if (!this.rises) this.candidate = 0;
      } else tracker.pop(firstLabels[depth] + this.candidate++, depth);
    }
    this.spent += spent;
    charge(spent);
    return outcome;
  }

  private retreat(): void {
    const position = --this.depth;
    this.tracker.pop(this.firstLabels[position] + this.indexes[position], position);
    this.candidate = this.indexes[position] + 1;
    if (position < this.changed) this.changed = position;
    this.isOnTuple = false;
  }
}
