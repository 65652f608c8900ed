// Counting by pruned search, for tuples that no formula and no diagram can rank. One search through all of
// them gives the count, and leaves checkpoints. A seek searches on from the checkpoint before its rank.
// Tuples come by size, then in lexicographic order.

import type { Budget } from "../../ground/budget.js";
import { spendTime } from "../../ground/math/estimates.js";
import { firstAbove } from "../../ground/math/search.js";
import { COST_BETWEEN_YIELDS, due, type Work } from "../../ground/work.js";
import type { Family, IndexCursor, Unranker } from "../family.js";
import { DONE } from "../source.js";
import { type Backtracker, type Indexes, PAUSED, type Stock } from "./backtracker.js";
import { Checkpoints } from "./checkpoints.js";

/** What is searched. */
export interface PrunedSearch {
  readonly stock: Stock;
  readonly minSize: number;
  /** Each cursor has a search of its own. */
  backtracker(): Backtracker;
}

export class PrunedFamily implements Family {
  readonly count: bigint;

  constructor(
    readonly search: PrunedSearch,
    readonly checkpoints: Checkpoints,
    count: number,
  ) {
    this.count = BigInt(count);
    checkpoints.resize(checkpoints.length);
  }

  /** The budget pays for the time as it goes by. `advice` says what would help if it runs out. */
  static *of(search: PrunedSearch, budget: Budget, advice: () => string): Work<PrunedFamily> {
    const backtracker = search.backtracker();
    const checkpoints = new Checkpoints(search.stock, budget.limits.maxStates);
    let [count, paid] = [0, 0];
    for (let size = search.minSize; size <= backtracker.indexes.length; size++) {
      backtracker.start(size);
      for (let outcome = PAUSED; outcome !== DONE; ) {
        const until = backtracker.spent + COST_BETWEEN_YIELDS;
        while (outcome !== DONE && backtracker.spent < until) {
          outcome = backtracker.advance(COST_BETWEEN_YIELDS);
          if (outcome >= 0) checkpoints.offer(backtracker, count++, backtracker.spent);
        }
        spendTime(budget, backtracker.spent - paid, advice);
        paid = backtracker.spent;
        if (due(0)) yield;
      }
    }
    const family = new PrunedFamily(search, checkpoints, count);
    budget.keepTable(checkpoints.bytes, advice);
    return family;
  }

  *open(rank: bigint): Work<IndexCursor> {
    return new CheckpointCursor(this).seek(Number(rank));
  }

  unranker(): Unranker {
    const cursor = new CheckpointCursor(this);
    return (rank, into) => {
      const { indexes, length } = cursor.seek(rank);
      for (let position = 0; position < length; position++) into[position] = indexes[position];
      return length;
    };
  }

  *rank(indexes: Int32Array): Work<bigint | null> {
    const { ranks, length } = this.checkpoints;
    const cursor = new CheckpointCursor(this);
    const wanted = { indexes, length: indexes.length };
    if (length === 0) return null;
    let low = 0;
    for (let high = length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (inPublicOrder(cursor.seek(ranks[middle]), wanted) <= 0) low = middle;
      else high = middle;
    }
    cursor.seek(ranks[low]);
    while (inPublicOrder(cursor, wanted) < 0 && cursor.next() !== DONE) if (due(1)) yield;
    return inPublicOrder(cursor, wanted) === 0 ? BigInt(cursor.rank) : null;
  }
}

/** Refuses at once a search that is sure to have more tuples than the budget pays for, at four units for each. */
export function refuseHopeless(fewestTuples: number, budget: Budget, advice: () => string): void {
  const { states } = budget;
  spendTime(budget, 4 * fewestTuples, advice);
  budget.states = states;
}

/** Negative if `a` comes first. */
export function inPublicOrder(a: Indexes, b: Indexes): number {
  let order = a.length - b.length;
  for (let i = 0; order === 0 && i < a.length; i++) order = a.indexes[i] - b.indexes[i];
  return order;
}

class CheckpointCursor implements IndexCursor {
  readonly indexes: Int32Array;
  length = 0;
  rank = 0;
  private readonly checkpoints: Checkpoints;
  private readonly lastRank: number;
  /** The checkpoint at or before the rank. */
  private place = 0;
  /** Made when first needed, which is never if every tuple is a checkpoint. */
  private backtracker: Backtracker | null = null;

  constructor(private readonly family: PrunedFamily) {
    this.indexes = new Int32Array(family.search.stock.items.length);
    this.checkpoints = family.checkpoints;
    this.lastRank = Number(family.count) - 1;
  }

  seek(rank: number): this {
    const { ranks } = this.checkpoints;
    this.land(ranks[rank] === rank ? rank : firstAbove(ranks, 0, ranks.length, rank) - 1);
    while (this.rank < rank) this.next();
    return this;
  }

  next(): number {
    const { rank, place, indexes, length } = this;
    const { ranks } = this.checkpoints;
    if (rank === this.lastRank) return DONE;
    if (place + 1 < ranks.length && ranks[place + 1] === rank + 1) return this.land(place + 1);
    this.backtracker ??= this.family.search.backtracker();
    const { backtracker } = this;
    if (rank === ranks[place]) backtracker.standOn(this);
    const changed = backtracker.advance(Number.POSITIVE_INFINITY);
    for (let position = changed; position < length; position++)
      indexes[position] = backtracker.indexes[position];
    this.rank++;
    return changed;
  }

  private land(place: number): number {
    const { checkpoints, length } = this;
    this.place = place;
    this.rank = checkpoints.ranks[place];
    this.length = checkpoints.sizeAt(place);
    const changed = checkpoints.read(place, this.indexes);
    return length === this.length ? changed : 0;
  }
}
