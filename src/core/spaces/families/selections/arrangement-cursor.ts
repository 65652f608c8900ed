// Steps through the permutations of part or all of a multiset in lexicographic order: Narayana's
// next permutation, with the unused items kept ascending behind the tuple.
import type { IndexCursor } from "../../family.js";
import { DONE } from "../../source.js";
import { fillLowest } from "./by-size.js";

export class ArrangementCursor implements IndexCursor {
  readonly indexes: Int32Array;
  readonly length: number;
  /** No unused item before this place exceeds the tuple's last. Negative until the first step. */
  private probe = -1;

  constructor(
    tuple: Int32Array,
    private readonly caps: Int32Array,
    total: number,
  ) {
    this.length = tuple.length;
    this.indexes = tuple.length === total ? tuple : new Int32Array(total);
    this.indexes.set(tuple);
  }

  next(): number {
    if (this.probe < 0) this.lineUpUnused();
    const { indexes, length } = this;
    const total = indexes.length;
    if (length === 0) return DONE;

    const last = indexes[length - 1];
    for (let probe = this.probe; probe < total; probe++) {
      if (indexes[probe] > last) {
        indexes[length - 1] = indexes[probe];
        indexes[probe] = last;
        this.probe = probe + 1;
        return length - 1;
      }
    }

    let pivot = length - 2;
    while (pivot >= 0 && indexes[pivot] >= indexes[pivot + 1]) pivot--;
    if (pivot < 0) return DONE;
    reverse(indexes, length, total - 1);
    reverse(indexes, pivot + 1, total - 1);
    const replaced = indexes[pivot];
    let successor = pivot + 1;
    while (indexes[successor] <= replaced) successor++;
    indexes[pivot] = indexes[successor];
    indexes[successor] = replaced;
    this.probe = length;
    return pivot;
  }

  countUp(): void {
    if (this.probe < 0) this.lineUpUnused();
    const { indexes, length } = this;
    let last = indexes[length - 1];
    let { probe } = this;
    while (probe < indexes.length && indexes[probe] <= last) probe++;
    while (probe < indexes.length && indexes[probe] === last + 1) indexes[probe++] = last++;
    indexes[length - 1] = last;
    this.probe = probe;
  }

  /** This waits for the first step, so that a lone seek among many items does not pay for listing them. */
  private lineUpUnused(): void {
    const left = this.caps.slice();
    for (let position = 0; position < this.length; position++) left[this.indexes[position]]--;
    fillLowest(this.indexes.subarray(this.length), left);
    this.probe = this.length;
  }
}

function reverse(indexes: Int32Array, first: number, last: number): void {
  for (let low = first, high = last; low < high; low++, high--) {
    const held = indexes[low];
    indexes[low] = indexes[high];
    indexes[high] = held;
  }
}
