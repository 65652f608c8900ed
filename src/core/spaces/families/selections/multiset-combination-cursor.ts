// Steps through the combinations of a multiset in lexicographic order.
import type { IndexCursor } from "../../family.js";
import { DONE } from "../../source.js";

export class MultisetCombinationCursor implements IndexCursor {
  readonly length: number;

  /** `pool` is the whole multiset in order, so its end is the last tuple. */
  constructor(
    readonly indexes: Int32Array,
    private readonly pool: Int32Array,
    private readonly endOfKind: Int32Array,
  ) {
    this.length = indexes.length;
  }

  next(): number {
    const { indexes, length, pool } = this;
    const lastTuple = pool.length - length;
    for (let position = length - 1; position >= 0; position--) {
      if (indexes[position] < pool[lastTuple + position]) {
        let place = this.endOfKind[indexes[position]];
        for (let later = position; later < length; later++) indexes[later] = pool[place++];
        return position;
      }
    }
    return DONE;
  }
}
