// For each node, the most that the weights of the rest of a tuple can add up to. A choice takes the best of its
// edges, and parts add up. A label that weighs minus infinity is ruled out.
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { END, type Graph, PART } from "./graph.js";

const EDGES_AT_ONCE = 10_000;

export class LongestPaths {
  readonly most: Float64Array;
  private readonly firstEdge: Int32Array;
  private readonly labels: Int32Array;
  private readonly targets: Int32Array;

  /** With `offsets`, the labels at a node have their weights from that node's offset on. */
  constructor(
    { nodes, firstEdge, labels, targets }: Graph,
    private readonly weights: Float64Array,
    private readonly offsets: Int32Array | null = null,
  ) {
    this.most = new Float64Array(nodes);
    this.firstEdge = firstEdge;
    this.labels = labels;
    this.targets = targets;
  }

  static *of(graph: Graph, weights: Float64Array, meter: Meter, offsets?: Int32Array): Work<LongestPaths> {
    meter.hold(8 * graph.nodes);
    const paths = new LongestPaths(graph, weights, offsets);
    yield* paths.fill((edges) => meter.due(edges / 2));
    return paths;
  }

  /** Works out `most` from the weights as they are now. `isDue` is told of the edges done, and asks for a pause. */
  *fill(isDue: (edges: number) => boolean): Work<void> {
    const { most, firstEdge, labels } = this;
    const atOnce = Math.ceil((EDGES_AT_ONCE * most.length) / (labels.length + 1));
    for (let from = END + 1; from < most.length; from += atOnce) {
      const end = Math.min(most.length, from + atOnce);
      this.fillRange(from, end);
      if (isDue(firstEdge[end] - firstEdge[from])) yield;
    }
  }

  /** What `most` should hold for a node, given what it holds for the node's targets. */
  from(node: number): number {
    const { most, firstEdge, labels, targets } = this;
    const end = firstEdge[node + 1];
    let edge = firstEdge[node];
    let longest = labels[edge] === PART ? 0 : Number.NEGATIVE_INFINITY;
    if (longest === 0) for (; edge < end; edge++) longest += most[targets[edge]];
    for (; edge < end; edge++) {
      const length = this.along(node, edge);
      if (length > longest) longest = length;
    }
    return longest;
  }

  /** The longest path that leaves a node by this edge. */
  along(node: number, edge: number): number {
    const label = this.labels[edge];
    const rest = this.most[this.targets[edge]];
    return label < 0 ? rest : this.weights[this.offsets ? this.offsets[node] + label : label] + rest;
  }

  /** The labels of a heaviest tuple that begins at this root. */
  labelsFrom(root: number): number[] {
    const { most, firstEdge, labels, targets } = this;
    const tuple: number[] = [];
    for (const pending = [root]; pending.length > 0; ) {
      const node = pending.pop() as number;
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        if (labels[edge] !== PART && this.along(node, edge) !== most[node]) continue;
        pending.push(targets[edge]);
        if (labels[edge] >= 0) tuple.push(labels[edge]);
        if (labels[edge] !== PART) break;
      }
    }
    return tuple;
  }

  private fillRange(from: number, end: number): void {
    for (let node = from; node < end; node++) this.most[node] = this.from(node);
  }
}

/** The least and the most of some quantity, for each node. */
export interface Extremes {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/** What the rest of a tuple can add to a sum. The shortest path is the longest one with the weights negated. */
export function* sumsAhead(graph: Graph, weights: Float64Array, meter: Meter): Work<Extremes> {
  const { most } = yield* LongestPaths.of(graph, weights, meter);
  const { most: least } = yield* LongestPaths.of(
    graph,
    weights.map((weight) => -weight),
    meter,
  );
  for (let node = END + 1; node < least.length; node++) least[node] = 0 - least[node];
  return { least, most };
}
