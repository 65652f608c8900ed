// A shuffle of item indexes whose ranks fit in doubles. A step is a seek with no bigint and no allocation.

import type { Bijection, RankReader } from "../../ground/math/keyed-bijection.js";
import { charge, type Work } from "../../ground/work.js";
import type { Family, IndexCursor, Unranker } from "../family.js";
import { DONE } from "../source.js";

const STEP_COST = 30;

export class ShuffledFamily implements Family {
  readonly count: bigint;

  constructor(
    private readonly unshuffled: Family,
    private readonly unrank: Unranker,
    private readonly order: Bijection,
    private readonly maxLength: number,
  ) {
    this.count = unshuffled.count;
  }

  *open(rank: bigint): Work<IndexCursor> {
    const indexes = new Int32Array(this.maxLength);
    return new ShuffledCursor(
      indexes,
      this.unrank,
      this.order.inDoubles(Number(rank)),
      Number(this.count - rank) - 1,
    );
  }

  *rank(indexes: Int32Array): Work<bigint | null> {
    const rank = yield* this.unshuffled.rank(indexes);
    return rank === null ? null : this.order.backward(rank);
  }
}

class ShuffledCursor implements IndexCursor {
  length: number;

  constructor(
    readonly indexes: Int32Array,
    private readonly unrank: Unranker,
    private readonly originalRanks: RankReader,
    private stepsLeft: number,
  ) {
    this.length = unrank(originalRanks.next(), indexes);
  }

  next(): number {
    if (this.stepsLeft === 0) return DONE;
    charge(STEP_COST);
    this.stepsLeft--;
    this.length = this.unrank(this.originalRanks.next(), this.indexes);
    return 0;
  }
}
