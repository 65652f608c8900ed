// The tails of a permutation's prefix depend only on which items it has used. Each order of the same
// items uses the same ones, so the tails are rendered once and remembered, in a table of fixed size.
import { ArrangementCursor } from "../../../core/families/selections/arrangement-cursor.js";
import { fillLowest, totalOf } from "../../../core/families/selections/by-size.js";
import type { IndexCursor } from "../../../core/family.js";
import type { TextTable } from "../../bytes/text-table.js";
import {
  choose,
  isAffordable,
  longestTail,
  OFFSET_BYTES,
  type Split,
  type TailRange,
  TailRenderer,
  type Task,
} from "./split.js";

/** The table must hold all the tails that the last six positions of a prefix lead to: each is then used 720 times. */
const WINDOW = 6;
/** The table may grow to this many times the size that it is planned for, before it starts afresh. */
const HEADROOM = 4;

/** `caps` says how often each index may be used. */
export function arrangementSplit(task: Task, caps: Int32Array): Split | null {
  const { pieces } = task;
  const kinds = caps.length;
  const subsets = caps.reduce((product, cap) => product * (cap + 1), 1);
  if (subsets > Number.MAX_SAFE_INTEGER) return null;
  const unused = totalOf(caps) - pieces.length;
  let orders = 1;
  const tailLength = longestTail(task, (length) => {
    orders *= Math.min(kinds, unused + length);
    const window = Math.min(WINDOW, pieces.length - length);
    const sets = Math.min(subsets, choose(Math.min(unused + length, kinds - 1) + window, window));
    return isAffordable(sets * orders, length, task);
  });
  if (tailLength === 0) return null;
  return new ArrangementSplit(task, pieces.length - tailLength, caps);
}

/** What a remembered range takes. */
const RANGE_BYTES = 100;

class ArrangementSplit implements Split {
  private readonly tails: TextTable;
  private readonly mostBytes: number;
  private readonly renderer: TailRenderer;
  private readonly tailLength: number;
  private readonly total: number;
  /** The weights of a prefix's indexes add up to a number that names its set of items. */
  private readonly weights: number[] = [];
  private readonly known = new Map<number, TailRange>();

  constructor(
    { pieces, tails, tuning }: Task,
    readonly prefixLength: number,
    private readonly caps: Int32Array,
  ) {
    this.tails = tails;
    this.mostBytes = HEADROOM * tuning.tableBytes;
    this.renderer = new TailRenderer(pieces.slice(prefixLength), this.tails);
    this.tailLength = pieces.length - prefixLength;
    this.total = totalOf(caps);
    for (let kind = 0, weight = 1; kind < caps.length; weight *= caps[kind++] + 1) this.weights.push(weight);
  }

  prefixesFrom(prefix: Int32Array): IndexCursor {
    return new ArrangementCursor(prefix, this.caps, this.total);
  }

  tailsAfter(prefix: Int32Array): IndexCursor {
    const left = this.caps.slice();
    for (let position = 0; position < this.prefixLength; position++) left[prefix[position]]--;
    const first = fillLowest(new Int32Array(this.tailLength), left);
    return new ArrangementCursor(first, left, this.total - this.prefixLength);
  }

  rangeAfter(prefix: Int32Array): TailRange {
    const { weights, prefixLength } = this;
    let key = 0;
    for (let position = 0; position < prefixLength; position++) key += weights[prefix[position]];
    return this.known.get(key) ?? this.remember(key, prefix);
  }

  private remember(key: number, prefix: Int32Array): TailRange {
    const { known, tails } = this;
    if (tails.buffer.length + OFFSET_BYTES * tails.count + RANGE_BYTES * known.size > this.mostBytes) {
      known.clear();
      tails.clear();
    }
    const range = this.renderer.render(this.tailsAfter(prefix));
    known.set(key, range);
    return range;
  }
}
