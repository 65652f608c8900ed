// In a grid, every prefix has the same tails.
import { Odometer } from "../../../core/families/grid.js";
import type { IndexCursor } from "../../../core/family.js";
import {
  isAffordable,
  longestOf,
  longestTail,
  type Split,
  type TailRange,
  TailRenderer,
  type Task,
} from "./split.js";

export function gridSplit(task: Task): Split {
  const { pieces, tuning } = task;
  const lineBytes = longestOf(pieces);
  let tails = 1;
  const tailLength = longestTail(task, (length) => {
    tails *= pieces[pieces.length - length].count;
    return tails * lineBytes <= tuning.maxBlockBytes && isAffordable(tails, length, task);
  });
  return new GridSplit(task, pieces.length - Math.max(1, tailLength));
}

class GridSplit implements Split {
  private readonly radices: Int32Array;
  private readonly all: TailRange;

  constructor(
    { pieces, tails }: Task,
    readonly prefixLength: number,
  ) {
    this.radices = Int32Array.from(pieces, ({ count }) => count);
    this.all = new TailRenderer(pieces.slice(prefixLength), tails).render(this.tailsAfter());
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
