// The tails of a combination's prefix are those that start above its last index: the end of the
// one table that holds the tails of the lowest prefix.
import { RisingCursor } from "../../../core/families/selections/combinations.js";
import type { IndexCursor } from "../../../core/family.js";
import { TextTable } from "../../bytes/text-table.js";
import { isAffordable, longestTail, type Split, type TailRange, TailRenderer, type Task } from "./split.js";

/** Each index is at least `gap` above the one before: 1, or 0 with repetition. */
export function combinationSplit(task: Task, gap: number): Split | null {
  const { pieces } = task;
  const spare = pieces[0].count - 1 - gap * (pieces.length - 1);
  let tails = 1;
  const tailLength = longestTail(task, (length) => {
    tails = (tails * (spare + length)) / length;
    return length === 1 || isAffordable(tails, length, task);
  });
  return tailLength === 0 ? null : new CombinationSplit(pieces, pieces.length - tailLength, gap);
}

class CombinationSplit implements Split {
  readonly tails = new TextTable();
  private readonly items: number;
  private readonly tailLength: number;
  /** Where the tails start that begin with each index. */
  private readonly starts: Int32Array;

  constructor(
    pieces: readonly TextTable[],
    readonly prefixLength: number,
    private readonly gap: number,
  ) {
    this.items = pieces[0].count;
    this.tailLength = pieces.length - prefixLength;
    this.starts = new Int32Array(this.items);
    new TailRenderer(pieces.slice(prefixLength), this.tails).render(
      this.tailsFrom(prefixLength * gap),
      (index, from) => {
        this.starts[index] = from;
      },
    );
  }

  prefixesFrom(prefix: Int32Array): IndexCursor {
    return new RisingCursor(prefix, this.items - this.tailLength * this.gap, this.gap);
  }

  tailsAfter(prefix: Int32Array): IndexCursor {
    return this.tailsFrom(prefix[this.prefixLength - 1] + this.gap);
  }

  rangeAfter(prefix: Int32Array): TailRange {
    return { from: this.starts[prefix[this.prefixLength - 1] + this.gap], to: this.tails.count };
  }

  private tailsFrom(lowest: number): IndexCursor {
    const { items, gap, tailLength } = this;
    const first = Int32Array.from({ length: tailLength }, (_, position) => lowest + position * gap);
    return new RisingCursor(first, items, gap);
  }
}
