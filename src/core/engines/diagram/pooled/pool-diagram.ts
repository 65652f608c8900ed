// A diagram over pools. Its edges are not items but moves, such as "an unused heart", each of which several
// items can make. A cursor knows which values it has used, so it can go through the items in their own order
// and look up the move of each.

import { type Graph, NOWHERE } from "../../../graph/graph.js";
import { charge } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";
import type { IndexCursor } from "../../../spaces/family.js";
import { DONE } from "../../../spaces/source.js";
import type { Counts } from "../counting/counts.js";
import { type Descent, type Diagram, PAST_ALL } from "../diagram.js";
import { BYTES_PER_POOL, type Pools } from "./pools.js";
import { type Moves, standingOf } from "./usage.js";

const NO_EDGE = -1;
const LONGEST_RUN = 4096;
/** What the lists in `Pools` take for each label. */
const BYTES_PER_LABEL = 20;

export class PoolDiagram implements Diagram {
  readonly engine = "pools";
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

  count(size: number): bigint {
    return this.counts.ways(this.counts.graph.roots[size - this.alphabet.minSize], 0);
  }

  descend(size: number): Descent {
    return new PoolDescent(this, new PoolCursor(this, size - this.alphabet.minSize));
  }
}

/** Neighbouring items that make the same move are passed over as one run, or searched by halves. */
class PoolDescent implements Descent {
  readonly indexes: Int32Array;
  position = 0;
  pivot = 0;
  /** The run in question, and the ways to finish after each of its items. */
  private first = 0;
  private end = 0;
  private ways = 0n;
  private isInRun = false;

  constructor(
    private readonly diagram: PoolDiagram,
    private readonly placed: PoolCursor,
  ) {
    this.indexes = placed.indexes;
  }

  waysBelow(): bigint {
    if (this.isInRun) this.pivot = (this.first + this.end + 1) >> 1;
    else this.findRun();
    return this.pivot === this.first + 1 ? this.ways : this.ways * BigInt(this.pivot - this.first);
  }

  goBelow(): void {
    this.end = this.pivot;
    this.isInRun = this.end > this.first + 1;
    if (this.isInRun) return;
    this.placed.take(this.position++, this.first);
    this.first = 0;
  }

  goAbove(): void {
    this.first = this.pivot;
  }

  cursor(): IndexCursor {
    return this.placed;
  }

  private findRun(): void {
    const { placed, position, first } = this;
    const { counts, alphabet } = this.diagram;
    const limit = Math.min(first + LONGEST_RUN, alphabet.lists[alphabet.listAt(position)].length);
    const edge = first < limit ? placed.edgeOf(position, first) : NO_EDGE;
    let end = first + 1;
    while (end < limit && placed.edgeOf(position, end) === edge) end++;
    charge(2 * (end - first));
    this.pivot = first < limit ? end : PAST_ALL;
    this.ways = edge === NO_EDGE ? 0n : counts.ways(counts.graph.targets[edge], 0);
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
    { counts, alphabet, pools, moves }: PoolDiagram,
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
