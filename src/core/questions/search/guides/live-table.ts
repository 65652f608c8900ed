import type { Lists } from "../../../constraints/clauses/formula.js";
import type { Graph } from "../../../graph/graph.js";
import { END, NOWHERE, PART } from "../../../graph/graph.js";
import { charge, type Work } from "../../../ground/work.js";
import type { SearchMeter } from "../search-meter.js";
import type { Guide } from "./guide.js";

/** For each label the nodes that have an edge with it, and for each node those that lead to it. */
export interface Above {
  readonly label: Lists;
  readonly node: Lists;
}

type PartsGuide = Guide & { readonly graph: Graph; readonly above: Above };

/** The most that each node can add, given the tuple so far. It catches up with the tuple only when asked. */
export class LiveTable {
  /** The table, and as much again for the changes that it can undo. */
  readonly bytes: number;
  private readonly most: Float64Array;
  /** For each label, the heaviest tuple that holds it. Most labels are in no good tuple, and cost no mending. */
  private readonly bestWith: Float64Array;
  private readonly isRuledOut: Uint8Array;
  /** A bit for each node that has to be worked out again. */
  private readonly stale: Int32Array;
  private readonly changed: number[] = [];
  private readonly before: number[] = [];
  /** For each column that it has caught up with: where its changes begin, and the weight before it. */
  private readonly marks: number[] = [];
  private readonly sums = [0];

  private constructor(
    private readonly guide: PartsGuide,
    private readonly weights: Float64Array,
    meter: SearchMeter,
  ) {
    const { nodes } = guide.graph;
    this.bytes = 24 * nodes + 9 * weights.length;
    meter.hold(this.bytes);
    this.most = new Float64Array(nodes);
    this.bestWith = new Float64Array(weights.length).fill(Number.NEGATIVE_INFINITY);
    this.isRuledOut = new Uint8Array(weights.length);
    this.stale = new Int32Array((nodes + 31) >> 5);
  }

  static *of(guide: PartsGuide, weights: Float64Array, meter: SearchMeter): Work<LiveTable> {
    const table = new LiveTable(guide, weights, meter);
    const { nodes, firstEdge } = guide.graph;
    for (let node = 1; node < nodes; node++) {
      table.most[node] = table.worthOf(node);
      if (meter.due(firstEdge[node + 1] - firstEdge[node])) yield;
    }
    return table;
  }

  /** One pass down from the root, with the heaviest tuple through each node. */
  *weighLabels(meter: SearchMeter): Work<void> {
    const { most, bestWith } = this;
    const { nodes, firstEdge, labels, targets, roots } = this.guide.graph;
    const through = new Float64Array(nodes).fill(Number.NEGATIVE_INFINITY);
    if (roots[0] !== NOWHERE) through[roots[0]] = most[roots[0]];
    for (let node = nodes - 1; node > 0; node--) {
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        const best = through[node] - (labels[edge] === PART ? 0 : most[node] - this.worthOfEdge(edge));
        if (best > through[targets[edge]]) through[targets[edge]] = best;
        if (labels[edge] >= 0 && best > bestWith[labels[edge]]) bestWith[labels[edge]] = best;
      }
      if (meter.due(2 * (firstEdge[node + 1] - firstEdge[node]))) yield;
    }
  }

  ahead(enough: number): number {
    const { sums, marks, weights, bestWith } = this;
    const { graph, labels, length } = this.guide;
    for (let column = marks.length; column < length; column++)
      sums[column + 1] = sums[column] + weights[labels[column]];
    const floor = enough + sums[length];
    if (length > 0 && bestWith[labels[length - 1]] < floor)
      return bestWith[labels[length - 1]] - sums[length];
    while (marks.length < length) this.fixNextColumn(floor);
    return graph.roots[0] === NOWHERE ? Number.NEGATIVE_INFINITY : this.most[graph.roots[0]] - sums[length];
  }

  rewind(length: number): void {
    const { marks, changed, before } = this;
    const { starts } = this.guide.base.alphabet;
    while (marks.length > length) {
      for (const mark = marks.pop() as number; changed.length > mark; )
        this.most[changed.pop() as number] = before.pop() as number;
      this.isRuledOut.fill(0, starts[marks.length], starts[marks.length + 1]);
    }
  }

  heaviest(): number[] | null {
    const { firstEdge, labels, targets, roots } = this.guide.graph;
    if (roots[0] === NOWHERE) return null;
    const tuple: number[] = [];
    const pending = [roots[0]];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      for (let edge = firstEdge[node]; node !== END && edge < firstEdge[node + 1]; edge++) {
        if (labels[edge] !== PART && this.worthOfEdge(edge) !== this.most[node]) continue;
        pending.push(targets[edge]);
        if (labels[edge] >= 0) tuple.push(labels[edge]);
        if (labels[edge] !== PART) break;
      }
    }
    return tuple;
  }

  private fixNextColumn(floor: number): void {
    const { guide } = this;
    const { starts } = guide.base.alphabet;
    const column = this.marks.push(this.changed.length) - 1;
    const chosen = guide.labels[column];
    let isStale = false;
    for (let label = starts[column]; label < starts[column + 1]; label++) {
      if (label === chosen || this.bestWith[label] < floor) continue;
      isStale = true;
      this.isRuledOut[label] = 1;
      this.markStale(guide.above.label, label);
    }
    if (isStale) this.mend();
  }

  private mend(): void {
    const { most, stale, guide } = this;
    // Edges lead to lower nodes, so a node is final by the time that its turn comes.
    let cost = stale.length >> 3;
    for (let word = 0; word < stale.length; word++) {
      while (stale[word] !== 0) {
        const lowest = stale[word] & -stale[word];
        const node = 32 * word + 31 - Math.clz32(lowest);
        const worth = this.worthOf(node);
        stale[word] ^= lowest;
        cost += 1 + ((guide.graph.firstEdge[node + 1] - guide.graph.firstEdge[node]) >> 1);
        if (worth === most[node]) continue;
        this.changed.push(node);
        this.before.push(most[node]);
        most[node] = worth;
        cost += this.markStale(guide.above.node, node);
      }
    }
    charge(cost);
  }

  /** Returns what that cost. */
  private markStale({ starts, entries }: Lists, list: number): number {
    for (let at = starts[list]; at < starts[list + 1]; at++) this.stale[entries[at] >> 5] |= 1 << entries[at];
    return 2 + ((starts[list + 1] - starts[list]) >> 2);
  }

  private worthOf(node: number): number {
    const { firstEdge, labels, targets } = this.guide.graph;
    const end = firstEdge[node + 1];
    let edge = firstEdge[node];
    let worth = labels[edge] === PART ? 0 : Number.NEGATIVE_INFINITY;
    if (worth === 0) for (; edge < end; edge++) worth += this.most[targets[edge]];
    for (; edge < end; edge++) worth = Math.max(worth, this.worthOfEdge(edge));
    return worth;
  }

  private worthOfEdge(edge: number): number {
    const { labels, targets } = this.guide.graph;
    const label = labels[edge];
    if (label < 0) return this.most[targets[edge]];
    return this.isRuledOut[label] ? Number.NEGATIVE_INFINITY : this.weights[label] + this.most[targets[edge]];
  }
}
