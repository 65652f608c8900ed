// Steps through derangements in lexicographic order, one at a time or a run at a time.
import type { Affords, IndexCursor, Runs } from "../../family.js";
import { DONE } from "../../source.js";
import { arrangementRuns } from "../selections/runs.js";

export class DerangementCursor implements IndexCursor {
  readonly length: number;

  constructor(readonly indexes: Int32Array) {
    this.length = indexes.length;
  }

  /** Whatever lies right of the pivot is kept ascending. */
  next(): number {
    const { indexes } = this;
    const last = this.length - 1;
    for (let pivot = last - 1; pivot >= 0; pivot--) {
      const held = indexes[pivot];
      let place = pivot;
      for (; place < last && indexes[place + 1] < held; place++) indexes[place] = indexes[place + 1];
      indexes[place] = held;
      if (place < last && indexes[place + 1] === pivot) place++;
      if (place === last) continue;
      const raised = indexes[++place];
      for (; place > pivot; place--) indexes[place] = indexes[place - 1];
      indexes[pivot] = raised;
      this.moveAllFrom(pivot + 1);
      return pivot;
    }
    return DONE;
  }

  /** Turns an ascending tail into the first order in which nothing keeps its place. */
  moveAllFrom(start: number): void {
    const { indexes, length } = this;
    for (let position = start; position < length; position++) {
      if (indexes[position] !== position) continue;
      const other = position + 1 < length ? position + 1 : position - 1;
      indexes[position] = indexes[other];
      indexes[other] = position;
    }
  }
}

/** As with all permutations, the tails depend only on which items the head has used. */
export function derangementRuns(length: number, affords: Affords): Runs | null {
  const runs = arrangementRuns(new Int32Array(length).fill(1), length, affords);
  // Two items can always be put in two places so that neither is in its own. One item cannot.
  if (!runs || runs.headLength > length - 2) return null;
  const { headLength } = runs;

  /** On the head, followed by the other items in ascending order. */
  function cursorAfter(head: Int32Array): DerangementCursor {
    const used = head.subarray(0, headLength);
    const others = Array.from({ length }, (_, index) => index).filter((index) => !used.includes(index));
    return new DerangementCursor(Int32Array.of(...used, ...others));
  }
  return {
    headLength,
    keyOf: runs.keyOf,
    headsFrom(head) {
      const cursor = cursorAfter(head);
      return { indexes: cursor.indexes, length: headLength, next: () => nextHead(cursor, headLength) };
    },
    tailsAfter(head) {
      const cursor = cursorAfter(head);
      cursor.moveAllFrom(headLength);
      const next = (): number => Math.max(DONE, cursor.next() - headLength);
      return { indexes: cursor.indexes.subarray(headLength), length: length - headLength, next };
    },
  };
}

/** No tail comes after a descending one, so the step from there changes the head. */
function nextHead(cursor: DerangementCursor, headLength: number): number {
  const { indexes } = cursor;
  for (let sorted = headLength + 1; sorted < indexes.length; sorted++) {
    const held = indexes[sorted];
    let place = sorted;
    for (; place > headLength && indexes[place - 1] < held; place--) indexes[place] = indexes[place - 1];
    indexes[place] = held;
  }
  return cursor.next();
}
