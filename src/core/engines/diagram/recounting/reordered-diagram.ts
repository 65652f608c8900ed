// A layered graph in an order of its own, for a selection or with windows. A seek goes through the positions
// in the public order all the same: for each question it cuts the graph down to the tuples still in
// question, and counts those. The graph shrinks quickly as the prefix grows.

import { inDoubles, type SmallTotal } from "../../../constraints/reading/totals.js";
import type { Graph } from "../../../graph/graph.js";
import { refine } from "../../../graph/refine.js";
import { Budget } from "../../../ground/budget.js";
import { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";
import { Counts } from "../counting/counts.js";
import { estimateCounts } from "../counting/estimate.js";
import { windowsOf } from "../counting/windows.js";
import { type Descent, type Diagram, PAST_ALL } from "../diagram.js";
import type { Layered } from "../layered.js";
import { PrefixMachine } from "./prefix-machine.js";

export class ReorderedDiagram implements Diagram {
  readonly engine: string;
  readonly bytes: number;

  private constructor(
    readonly paths: Counts,
    private readonly total: SmallTotal | undefined,
    private readonly alphabet: Alphabet,
    readonly seekCost: number,
  ) {
    this.engine = total ? "reordered windows" : "reordered items";
    this.bytes = paths.bytes;
  }

  static *of(estimate: Layered, alphabet: Alphabet, meter: Meter): Work<ReorderedDiagram> {
    const seekCost = alphabet.maxSize * (10_000 + estimate.cost + 20 * estimate.graph.labels.length);
    return new ReorderedDiagram(
      yield* Counts.of(estimate, meter),
      estimate.total && inDoubles(estimate.total),
      alphabet,
      seekCost,
    );
  }

  count(size: number): bigint {
    return this.paths.ways(this.paths.graph.roots[size - this.alphabet.minSize], 0);
  }

  descend(size: number): Descent {
    const { graph } = this.paths;
    const ofSize = { ...graph, roots: Int32Array.of(graph.roots[size - this.alphabet.minSize]) };
    return new ReorderedDescent({ graph: ofSize, ways: this.count(size) }, size, this.total, this.alphabet);
  }
}

interface Cut {
  readonly graph: Graph;
  readonly ways: bigint;
}

class ReorderedDescent implements Descent {
  readonly indexes: Int32Array;
  position = 0;
  pivot = 0;
  /** The indexes in question at this position, and the number of tuples that have one of them. */
  private low = 0;
  private high = 0;
  private ways: bigint;
  /**
   * How far above `low` the next pivot may be. It doubles after each miss, as in a galloping search, since the next
   * item is mostly near.
   */
  private stride = 0;
  /** The tuples with this prefix whose next index is at least the pivot. */
  private fromPivot: Cut;

  /** `fromLow` counts the tuples with this prefix whose next index is at least `low`. Its graph may hold others too. */
  constructor(
    private fromLow: Cut,
    size: number,
    private readonly total: SmallTotal | undefined,
    private readonly alphabet: Alphabet,
  ) {
    this.indexes = new Int32Array(size);
    this.fromPivot = fromLow;
    this.ways = fromLow.ways;
    this.enter();
  }

  waysBelow(): bigint | Work<bigint> {
    const isLast = this.high - this.low === 1 || this.ways === 0n;
    this.pivot = isLast ? PAST_ALL : this.low + Math.min(this.stride, (this.high - this.low) >> 1);
    return isLast ? this.ways : this.recount();
  }

  goBelow(): void {
    if (this.pivot !== PAST_ALL) {
      this.high = this.pivot;
      this.ways = this.fromLow.ways - this.fromPivot.ways;
    }
    if (this.high - this.low > 1) return;
    this.indexes[this.position++] = this.low;
    this.fromLow = { graph: this.fromLow.graph, ways: this.ways };
    if (this.position < this.indexes.length) this.enter();
  }

  goAbove(): void {
    this.ways -= this.fromLow.ways - this.fromPivot.ways;
    this.low = this.pivot;
    this.fromLow = this.fromPivot;
    this.stride *= 2;
  }

  private enter(): void {
    const { alphabet, position } = this;
    // The items of a selection ascend, so there `low` carries over.
    if (alphabet.isProduct) this.low = 0;
    this.high = alphabet.lists[alphabet.listAt(position)].length;
    this.stride = Math.ceil(
      (this.high - this.low) / (alphabet.isProduct ? 1 : this.indexes.length - position),
    );
  }

  private *recount(): Work<bigint> {
    // No cut is larger than the diagram, which has been paid for.
    const meter = new Meter(new Budget({ maxStates: Number.POSITIVE_INFINITY }));
    const { alphabet, position, total } = this;
    const firstLabels = alphabet.firstLabels();
    const prefix = Array.from(this.indexes.subarray(0, position), (index, at) => firstLabels[at] + index);
    const machine = PrefixMachine.of(prefix, firstLabels[position] + this.pivot, this.fromLow.graph);
    const graph = yield* refine(this.fromLow.graph, machine, meter);
    const windows = total && (yield* windowsOf(graph, total, meter));
    const counts = yield* Counts.of(yield* estimateCounts({ graph, windows }, meter), meter);
    this.fromPivot = { graph, ways: counts.ways(graph.roots[0], 0) };
    return this.fromLow.ways - this.fromPivot.ways;
  }
}
