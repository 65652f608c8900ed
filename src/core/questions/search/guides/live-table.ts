import type { Lists } from "../../../constraints/clauses/formula.js";
import { DirtyNodes } from "../../../graph/dirty-nodes.js";
import { downwards } from "../../../graph/evaluators.js";
import type { Graph } from "../../../graph/graph.js";
import { NOWHERE, PART } from "../../../graph/graph.js";
import { LongestPaths } from "../../../graph/longest-paths.js";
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
  /** The memory of the table, and of the log of changes that lets it be rewound. */
  readonly bytes: number;
  private readonly paths: LongestPaths;
  private readonly most: Float64Array;
  /**
   * For each label, the weight of the heaviest tuple that holds it. A label that is in no good tuple is never ruled
   * out, which saves most updates.
   */
  private readonly bestWith: Float64Array;
  /** The weights, with minus infinity for each label that the tuple so far rules out. */
  private readonly liveWeights: Float64Array;
  private readonly dirty: DirtyNodes;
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
    this.bytes = 24 * nodes + 16 * weights.length;
    meter.hold(this.bytes);
    this.liveWeights = weights.slice();
    this.paths = new LongestPaths(guide.graph, this.liveWeights);
    this.most = this.paths.most;
    this.bestWith = new Float64Array(weights.length).fill(Number.NEGATIVE_INFINITY);
    this.dirty = new DirtyNodes(nodes);
  }

  static *of(guide: PartsGuide, weights: Float64Array, meter: SearchMeter): Work<LiveTable> {
    const table = new LiveTable(guide, weights, meter);
    yield* table.paths.fill((edges) => meter.due(edges));
    return table;
  }

  /** Fills `bestWith` in one pass down from the root, which finds the heaviest tuple through each node. */
  *weighLabels(meter: SearchMeter): Work<void> {
    const { most, bestWith, paths } = this;
    const { nodes, labels, targets, roots } = this.guide.graph;
    const through = new Float64Array(nodes).fill(Number.NEGATIVE_INFINITY);
    if (roots[0] !== NOWHERE) through[roots[0]] = most[roots[0]];
    yield* downwards(this.guide.graph, meter, (node, first, end) => {
      for (let edge = first; edge < end; edge++) {
        const best = through[node] - (labels[edge] === PART ? 0 : most[node] - paths.along(node, edge));
        if (best > through[targets[edge]]) through[targets[edge]] = best;
        if (labels[edge] >= 0 && best > bestWith[labels[edge]]) bestWith[labels[edge]] = best;
      }
      return 2 * (end - first);
    });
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
      for (let label = starts[marks.length]; label < starts[marks.length + 1]; label++)
        this.liveWeights[label] = this.weights[label];
    }
  }

  heaviest(): number[] | null {
    const [root] = this.guide.graph.roots;
    return root === NOWHERE ? null : this.paths.labelsFrom(root);
  }

  private fixNextColumn(floor: number): void {
    const { guide } = this;
    const { starts } = guide.base.alphabet;
    const column = this.marks.push(this.changed.length) - 1;
    const chosen = guide.labels[column];
    let isDirty = false;
    for (let label = starts[column]; label < starts[column + 1]; label++) {
      if (label === chosen || this.bestWith[label] < floor) continue;
      isDirty = true;
      this.liveWeights[label] = Number.NEGATIVE_INFINITY;
      this.markDirty(guide.above.label, label);
    }
    if (isDirty) this.mend();
  }

  private mend(): void {
    const { most, dirty, guide } = this;
    let cost = 0;
    for (let node = dirty.take(); node !== NOWHERE; node = dirty.take()) {
      const longest = this.paths.from(node);
      cost += 1 + ((guide.graph.firstEdge[node + 1] - guide.graph.firstEdge[node]) >> 1);
      if (longest === most[node]) continue;
      this.changed.push(node);
      this.before.push(most[node]);
      most[node] = longest;
      cost += this.markDirty(guide.above.node, node);
    }
    charge(cost);
  }

  /** Returns what that cost. */
  private markDirty({ starts, entries }: Lists, list: number): number {
    for (let at = starts[list]; at < starts[list + 1]; at++) this.dirty.add(entries[at]);
    return 2 + ((starts[list + 1] - starts[list]) >> 2);
  }
}
