// A product's graph in an order of its own, with or without parts. A seek fixes columns in the public
// order all the same: it rules labels out, and recounts only the nodes above them.

import { bytesOfGraph, type Graph, NOWHERE } from "../../../graph/graph.js";
import { costOf } from "../../../ground/math/bigint.js";
import type { Meter } from "../../../ground/meter.js";
import { charge, due, type Work } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";
import type { Paths } from "../counting/windows.js";
import { type Descent, type Diagram, PAST_ALL } from "../diagram.js";
import { LiveCounts, type LiveIndex, liveIndexOf } from "./live-counts.js";

export class LiveDiagram implements Diagram {
  readonly engine: string;
  readonly paths: Paths;
  readonly seekCost: number;

  private constructor(
    private readonly index: LiveIndex,
    private readonly alphabet: Alphabet,
    readonly bytes: number,
  ) {
    const { graph } = index;
    this.engine = graph.levels ? "reordered layers" : "parts";
    this.paths = { graph };
    this.seekCost = 1000 + 4 * costOf(this.count()) * graph.labels.length;
  }

  static *of(graph: Graph, alphabet: Alphabet, meter: Meter): Work<LiveDiagram> {
    const held = meter.held;
    const index = yield* liveIndexOf(graph, alphabet.size, meter);
    return new LiveDiagram(index, alphabet, bytesOfGraph(graph) + meter.held - held);
  }

  count(): bigint {
    const [root] = this.index.graph.roots;
    return root === NOWHERE ? 0n : this.index.ways[root];
  }

  descend(): Descent {
    return new LiveDescent(new LiveCounts(this.index), this.alphabet.starts);
  }
}

/** Halves the labels that a column can still hold, until one is left. */
class LiveDescent implements Descent {
  readonly indexes: Int32Array;
  position = 0;
  pivot = 0;
  /** The labels in question at this position, and how many of them are below the pivot. */
  private candidates: number[] | null = null;
  private below = 0;
  /** `goBelow` and `goAbove` cannot yield, so the next `waysBelow` keeps their trial, or swaps it for the other half. */
  private pending: "keep" | "swap" | null = null;

  constructor(
    private readonly counts: LiveCounts,
    private readonly starts: Int32Array,
  ) {
    this.indexes = new Int32Array(starts.length - 1);
  }

  waysBelow(): bigint | Work<bigint> {
    if (this.pending) return this.afterPending(this.pending);
    const { counts, starts, position } = this;
    this.candidates ??= counts.possibleLabels(starts[position], starts[position + 1]);
    charge(5);
    const { candidates } = this;
    this.below = (candidates.length + 1) >> 1;
    this.pivot = candidates.length === 1 ? PAST_ALL : candidates[this.below] - starts[position];
    return candidates.length === 1 ? counts.total : counts.tryWithout(candidates.slice(this.below));
  }

  goBelow(): void {
    const candidates = this.candidates as number[];
    if (candidates.length > 1) this.pending = "keep";
    candidates.length = this.below;
    if (candidates.length > 1) return;
    this.indexes[this.position] = candidates[0] - this.starts[this.position++];
    this.candidates = null;
  }

  goAbove(): void {
    this.pending = "swap";
  }

  private *afterPending(pending: "keep" | "swap"): Work<bigint> {
    const { counts } = this;
    this.pending = null;
    if (pending === "swap") {
      counts.undo();
      yield* counts.tryWithout((this.candidates as number[]).splice(0, this.below));
    }
    yield* counts.keep();
    if (due(10)) yield;
    const answer = this.waysBelow();
    return typeof answer === "bigint" ? answer : yield* answer;
  }
}
