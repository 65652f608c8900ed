// The tails of a combination's prefix are the end of one table, which holds the tails of the lowest
// prefix. Where they start depends on the prefix's last index, and on how many of that are left.
import { fillLowest, totalOf } from "../../../core/families/selections/by-size.js";
import { MultisetCombinationCursor } from "../../../core/families/selections/multiset-combinations.js";
import type { IndexCursor } from "../../../core/family.js";
import {
  choose,
  isAffordable,
  longestTail,
  type Split,
  type TailRange,
  TailRenderer,
  type Task,
} from "./split.js";

/** Pooling a copy of an item costs far less than rendering a tail. */
const POOLED_A_REUSE = 32;

/** `caps` says how often each index may be used. */
export function combinationSplit(task: Task, caps: Int32Array): Split | null {
  const { length } = task.pieces;
  const usable = caps.map((cap) => Math.min(cap, length));
  const pooled = totalOf(usable);
  if (pooled * task.tuning.minReuse > task.lines * POOLED_A_REUSE) return null;
  const spare = Math.min(pooled - length, caps.length - 1);
  const tailLength = longestTail(
    task,
    (tail) => tail === 1 || isAffordable(choose(spare + tail, tail), tail, task),
  );
  return tailLength === 0 ? null : new CombinationSplit(task, length - tailLength, usable);
}

class CombinationSplit implements Split {
  /** All the items in order, each as often as it may be used, and where each index's copies end. */
  private readonly pool: Int32Array;
  private readonly ends: Int32Array;
  private readonly tailLength: number;
  /** For a place in the pool, where the tails start that draw from there on. */
  private readonly starts: Int32Array;
  private readonly count: number;

  constructor(
    { pieces, tails }: Task,
    readonly prefixLength: number,
    caps: Int32Array,
  ) {
    this.pool = fillLowest(new Int32Array(totalOf(caps)), caps);
    this.ends = new Int32Array(caps.length);
    for (const [place, index] of this.pool.entries()) this.ends[index] = place + 1;
    this.tailLength = pieces.length - prefixLength;
    this.starts = new Int32Array(this.pool.length);
    let place = prefixLength;
    const noteStart = (tail: Int32Array): void => {
      while (tail.every((index, position) => index === this.pool[place + position])) {
        this.starts[place++] = tails.count;
      }
    };
    this.count = new TailRenderer(pieces.slice(prefixLength), tails).render(
      this.tailsFrom(place),
      noteStart,
    ).to;
  }

  prefixesFrom(prefix: Int32Array): IndexCursor {
    return new MultisetCombinationCursor(prefix, this.pool.subarray(0, -this.tailLength), this.ends);
  }

  tailsAfter(prefix: Int32Array): IndexCursor {
    return this.tailsFrom(this.placeAfter(prefix));
  }

  rangeAfter(prefix: Int32Array): TailRange {
    return { from: this.starts[this.placeAfter(prefix)], to: this.count };
  }

  /** The first place in the pool that is past all that the prefix has taken. */
  private placeAfter(prefix: Int32Array): number {
    const { prefixLength } = this;
    const last = prefix[prefixLength - 1];
    let copies = 1;
    while (copies < prefixLength && prefix[prefixLength - 1 - copies] === last) copies++;
    return (last === 0 ? 0 : this.ends[last - 1]) + copies;
  }

  private tailsFrom(place: number): IndexCursor {
    return new MultisetCombinationCursor(
      this.pool.slice(place, place + this.tailLength),
      this.pool,
      this.ends,
    );
  }
}
