// Reads a graph whose labels are moves. The cursor knows which values it has used, and so which move,
// if any, each item would make; items are tried in their own order.
import type { IndexCursor } from "../../family.js";
import { costOf } from "../../math/bigint.js";
import { DONE } from "../../source.js";
import { charge, due, type Work } from "../../work.js";
import type { Alphabet } from "../alphabet.js";
import type { Counts } from "../counting/counts.js";
import { READING_COST } from "../counting/path-walker.js";
import { type Graph, NOWHERE } from "../graph/graph.js";
import type { Walker } from "../ruled-family.js";
import { BYTES_PER_POOL, type Pools } from "./pools.js";
import { type Moves, standingOf } from "./usage.js";

const NO_EDGE = -1;
const LONGEST_RUN = 4096;
/** The lists of `Pools` that have an entry for each label. */
const BYTES_PER_LABEL = 20;

export class PoolWalker implements Walker {
  readonly bytes: number;

  constructor(
    readonly counts: Counts,
    readonly alphabet: Alphabet,
    readonly pools: Pools,
    readonly moves: Moves,
  ) {
    const ofMoves = 3 * moves.leaders.byteLength;
    this.bytes =
      counts.bytes + BYTES_PER_LABEL * alphabet.size + BYTES_PER_POOL * pools.pools.length + ofMoves;
  }

  count(block: number): bigint {
    return this.counts.ways(this.counts.graph.roots[block], 0);
  }

  *open(block: number, rank: bigint): Work<IndexCursor> {
    const cursor = new PoolCursor(this, block);
    let rest = rank;
    for (let position = 0, index = 0; position < cursor.length; ) {
      const { ways, items } = this.runAt(cursor, position, index, Number.POSITIVE_INFINITY);
      const inRun = ways * BigInt(items);
      if (rest < inRun) {
        cursor.take(position++, index + Number(rest / ways));
        rest %= ways;
        index = 0;
      } else {
        rest -= inRun;
        index += items;
      }
      if (due(2 * items + READING_COST * costOf(ways))) yield;
    }
    return cursor;
  }

  *rank(block: number, indexes: Int32Array): Work<bigint | null> {
    const cursor = new PoolCursor(this, block);
    let rank = 0n;
    for (const [position, wanted] of indexes.entries()) {
      for (let index = 0; index < wanted; ) {
        const { ways, items } = this.runAt(cursor, position, index, wanted);
        rank += ways * BigInt(items);
        index += items;
        if (due(2 * items + READING_COST * costOf(ways))) yield;
      }
      if (!cursor.take(position, wanted)) return null;
      if (due(10)) yield;
    }
    return rank;
  }

  /** The items from `index` on, and before `end`, that make the same move, and the ways to finish after each. */
  private runAt(
    cursor: PoolCursor,
    position: number,
    index: number,
    end: number,
  ): { ways: bigint; items: number } {
    const { counts, alphabet } = this;
    const most = Math.min(
      LONGEST_RUN,
      Math.min(end, alphabet.lists[alphabet.listAt(position)].length) - index,
    );
    const edge = cursor.edgeOf(position, index);
    let items = 1;
    while (items < most && cursor.edgeOf(position, index + items) === edge) items++;
    return { ways: edge === NO_EDGE ? 0n : counts.ways(counts.graph.targets[edge], 0), items };
  }
}

class PoolCursor implements IndexCursor {
  readonly indexes: Int32Array;
  length: number;
  /** The node before each position. */
  private readonly nodes: Int32Array;
  private readonly usesOfValue: Int32Array;
  private readonly usesOfLabel: Int32Array;
  private readonly graph: Graph;
  private readonly alphabet: Alphabet;
  private readonly pools: Pools;
  private readonly moves: Moves;

  constructor(
    { counts, alphabet, pools, moves }: PoolWalker,
    private block: number,
  ) {
    this.graph = counts.graph;
    this.alphabet = alphabet;
    this.pools = pools;
    this.moves = moves;
    this.length = alphabet.minSize + block;
    this.indexes = new Int32Array(alphabet.maxSize);
    this.nodes = new Int32Array(alphabet.maxSize + 1);
    this.nodes[0] = this.graph.roots[block];
    this.usesOfValue = new Int32Array(pools.values);
    this.usesOfLabel = new Int32Array(alphabet.size);
  }

  next(): number {
    for (let position = this.length - 1; position >= 0; position--) {
      this.count(position, -1);
      if (!this.takeFirst(position, this.indexes[position] + 1)) continue;
      for (let later = position + 1; later < this.length; later++) this.takeFirst(later, 0);
      return position;
    }
    const { roots } = this.graph;
    do {
      if (this.block + 1 === roots.length) return DONE;
    } while (roots[++this.block] === NOWHERE);
    this.length = this.alphabet.minSize + this.block;
    this.nodes[0] = roots[this.block];
    for (let position = 0; position < this.length; position++) this.takeFirst(position, 0);
    return 0;
  }

  /** False if the item cannot stand there. */
  take(position: number, index: number): boolean {
    const edge = this.edgeOf(position, index);
    if (edge === NO_EDGE) return false;
    this.indexes[position] = index;
    this.nodes[position + 1] = this.graph.targets[edge];
    this.count(position, 1);
    return true;
  }

  edgeOf(position: number, index: number): number {
    const { pools, moves } = this;
    const label = this.labelOf(position, index);
    const { capacity, depletes, runs } = pools.pools[pools.poolOfLabel[label]];
    if (depletes && this.usesOfLabel[label] > 0) return NO_EDGE;
    const value = pools.valueOfLabel[label];
    const isPrevious =
      runs &&
      position > 0 &&
      pools.valueOfLabel[this.labelOf(position - 1, this.indexes[position - 1])] === value;
    const standing = standingOf(
      capacity === Number.POSITIVE_INFINITY ? 0 : this.usesOfValue[value],
      isPrevious,
    );

    const { firstEdge, labels } = this.graph;
    const leader = pools.leaders[label];
    const end = firstEdge[this.nodes[position] + 1];
    let edge = firstEdge[this.nodes[position]];
    for (let high = end; edge < high; ) {
      const middle = (edge + high) >>> 1;
      if (moves.leaders[labels[middle]] < leader) edge = middle + 1;
      else high = middle;
    }
    for (; edge < end && moves.leaders[labels[edge]] === leader; edge++) {
      if (moves.standings[labels[edge]] === standing) return edge;
    }
    return NO_EDGE;
  }

  private takeFirst(position: number, from: number): boolean {
    const { alphabet } = this;
    const items = alphabet.lists[alphabet.listAt(position)].length;
    let index = from;
    while (index < items && !this.take(position, index)) index++;
    charge(2 * (index - from));
    return index < items;
  }

  private count(position: number, change: number): void {
    const label = this.labelOf(position, this.indexes[position]);
    this.usesOfLabel[label] += change;
    this.usesOfValue[this.pools.valueOfLabel[label]] += change;
  }

  private labelOf(position: number, index: number): number {
    return this.alphabet.starts[this.alphabet.listAt(position)] + index;
  }
}
