// In a grid, every prefix has the same tails.
import { Odometer } from "../../../core/families/grid.js";
import type { IndexCursor } from "../../../core/family.js";
import { TextTable } from "../../bytes/text-table.js";
import {
  isAffordable,
  longestOf,
  longestTail,
  type Split,
  type TailRange,
  TailRenderer,
  type Task,
} from "./split.js";

export function gridSplit(task: Task): Split | null {
  const { pieces, tuning } = task;
  if (pieces.length < 2) return null;
  const lineBytes = longestOf(pieces);
  let tails = 1;
  const tailLength = longestTail(task, (length) => {
    tails *= pieces[pieces.length - length].count;
    return tails * lineBytes <= tuning.maxBlockBytes && isAffordable(tails, length, task);
  });
  return new GridSplit(pieces, pieces.length - Math.max(1, tailLength));
}

class GridSplit implements Split {
  readonly tails: TextTable;
  private readonly radices: Int32Array;
  private readonly all: TailRange;

  constructor(
    pieces: readonly TextTable[],
    readonly prefixLength: number,
  ) {
    this.radices = Int32Array.from(pieces, ({ count }) => count);
    const tailPieces = pieces.slice(prefixLength);
    this.tails = tailPieces.length === 1 ? tailPieces[0] : new TextTable();
    if (tailPieces.length > 1) new TailRenderer(tailPieces, this.tails).render(this.tailsAfter());
    this.all = { from: 0, to: this.tails.count };
  }

  prefixesFrom(prefix: Int32Array): IndexCursor {
    return new Odometer(prefix, this.radices);
  }

  tailsAfter(): IndexCursor {
    const radices = this.radices.slice(this.prefixLength);
    return new Odometer(new Int32Array(radices.length), radices);
  }

  rangeAfter(): TailRange {
    return this.all;
  }
}
