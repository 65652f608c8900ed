// Steps through the combinations of a multiset in lexicographic order.
import type { IndexCursor } from "../../family.js";
import { DONE } from "../../source.js";
import { fillLowest, totalOf } from "./by-size.js";

/** The whole multiset in order, and where the copies of each kind end in it. */
export function poolOfKinds(caps: Int32Array): { pool: Int32Array; ends: Int32Array } {
  const pool = fillLowest(new Int32Array(totalOf(caps)), caps);
  const ends = new Int32Array(caps.length);
  for (const [place, kind] of pool.entries()) ends[kind] = place + 1;
  return { pool, ends };
}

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
