// Turns a slice into a test that prunes a tree: a tuple passes if it lies between the slice's first and last, both included.

import type { PlainTest } from "../../constraints/plain-test.js";
import type { Work } from "../../ground/work.js";
import type { Model } from "../../ruled/model.js";
import type { IndexCursor } from "../../spaces/family.js";
import type { Tracker } from "../../spaces/pruned/tracker.js";

export function* between({ family, problem }: Model, firstRank: bigint, lastRank: bigint): Work<PlainTest> {
  const firstLabels = problem.base.alphabet.firstLabels();
  const labelsOf = ({ indexes, length }: IndexCursor): Int32Array =>
    indexes.slice(0, length).map((index, position) => firstLabels[position] + index);
  const first = labelsOf(yield* family.open(firstRank));
  const last = labelsOf(yield* family.open(lastRank));
  return { cost: 1, start: () => new Between(first, last) };
}

class Between implements Tracker {
  private isOutside = false;
  /** How many leading labels the tuple shares with the first tuple, and with the last; -1 if their sizes differ. */
  private withFirst = -1;
  private withLast = -1;

  constructor(
    private readonly first: Int32Array,
    private readonly last: Int32Array,
  ) {}

  begin(size: number): void {
    this.isOutside = size < this.first.length || size > this.last.length;
    this.withFirst = size === this.first.length ? 0 : -1;
    this.withLast = size === this.last.length ? 0 : -1;
  }

  push(label: number, position: number): boolean {
    const pastFirst = this.withFirst === position ? label - this.first[position] : 1;
    const beforeLast = this.withLast === position ? this.last[position] - label : 1;
    if (pastFirst === 0) this.withFirst++;
    if (beforeLast === 0) this.withLast++;
    return !this.isOutside && pastFirst >= 0 && beforeLast >= 0;
  }

  pop(_: number, position: number): void {
    this.withFirst = Math.min(this.withFirst, position);
    this.withLast = Math.min(this.withLast, position);
  }

  passes(): boolean {
    return !this.isOutside;
  }
}
