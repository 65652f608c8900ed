// The path for families whose tuples split into a prefix and a tail of several positions, where the
// same tails come again and again. Only the prefixes are stepped.
import type { IndexCursor } from "../../core/family.js";
import { PartialLine } from "../bytes/partial-line.js";
import type { TextTable } from "../bytes/text-table.js";
import type { Workspace } from "../bytes/workspace.js";
import type { Runs } from "./runs.js";
import type { Split } from "./splits/split.js";

export class SplitRuns implements Runs {
  private readonly line: PartialLine;
  from = 0;
  to = 0;
  private readonly prefixes: IndexCursor;

  /** The first run starts at the tuple `first`. */
  constructor(
    private readonly split: Split,
    private readonly pieces: readonly TextTable[],
    first: Int32Array,
    { prefix }: Workspace,
  ) {
    this.line = new PartialLine(prefix);
    this.prefixes = split.prefixesFrom(first.slice(0, split.prefixLength));
    this.startRun(0);
    const firstTail = first.subarray(split.prefixLength);
    const tail = split.tailsAfter(this.prefixes.indexes);
    for (; firstTail.some((index, position) => index !== tail.indexes[position]); tail.next()) this.from++;
  }

  advance(): void {
    this.startRun(this.prefixes.next());
  }

  private startRun(changed: number): void {
    const { indexes, length } = this.prefixes;
    this.line.update(this.pieces, indexes, changed, length);
    const { from, to } = this.split.rangeAfter(indexes);
    this.from = from;
    this.to = to;
  }
}
