// A layered graph in the public order, with the ways to finish from each node. A seek walks down it,
// passing over edges until the rank falls within one.

import { type Graph, SKIP } from "../../../graph/graph.js";
import { firstAbove } from "../../../ground/math/search.js";
import type { Meter } from "../../../ground/meter.js";
import { charge, type Work } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";
import type { IndexCursor, SizeUnranker } from "../../../spaces/family.js";
import { type Descent, type Diagram, PAST_ALL } from "../diagram.js";
import type { Counts } from "./counts.js";
import { type Ladder, LadderCursor, ladderOf } from "./ladder.js";
import { type CountedPaths, PathCursor, WindowCursor } from "./path-cursor.js";
import { RunningCounts } from "./running-counts.js";

/** A seek in doubles cannot pause, so it is kept to graphs where it tries no more edges than this. */
const MOST_EDGES_AT_ONCE = 2 ** 16;

export class PathDiagram implements Diagram, CountedPaths {
  readonly engine: string;
  readonly bytes: number;
  readonly paths: Counts;
  readonly firstLabels: Int32Array;
  readonly minSize: number;
  private readonly running: RunningCounts;

  private constructor(
    readonly counts: Counts,
    private readonly alphabet: Alphabet,
    private readonly ladder: Ladder | null,
  ) {
    this.engine = counts.windows ? "windows" : "layers";
    this.paths = counts;
    this.firstLabels = alphabet.firstLabels();
    this.minSize = alphabet.minSize;
    const widest = alphabet.lists.reduce((most, { length }) => Math.max(most, length), 0);
    this.running = new RunningCounts(counts, widest);
    this.bytes = counts.bytes + this.firstLabels.byteLength + (ladder?.bytes ?? 0) + this.running.bytes;
  }

  static *of(counts: Counts, alphabet: Alphabet, meter: Meter): Work<PathDiagram> {
    return new PathDiagram(counts, alphabet, yield* ladderOf(counts, meter));
  }

  count(size: number): bigint {
    return this.counts.ways(this.counts.graph.roots[size - this.minSize], 0);
  }

  descend(size: number): Descent {
    const { counts, ladder } = this;
    const block = size - this.minSize;
    const cursor = ladder
      ? new LadderCursor(this, block, ladder)
      : counts.windows
        ? new WindowCursor(this, block, counts.windows)
        : new PathCursor(this, block);
    return new PathDescent(this, counts.graph.roots[block], cursor);
  }

  unranker(): SizeUnranker | null {
    const { counts, firstLabels, minSize, alphabet, running } = this;
    const { firstEdge, labels, targets, roots } = counts.graph;
    let mostEdges = 0;
    for (let position = 0; position < alphabet.maxSize; position++)
      mostEdges += alphabet.lists[alphabet.listAt(position)].length;
    if (mostEdges > MOST_EDGES_AT_ONCE) return null;
    return (rank, size, _count, into) => {
      let tried = 0;
      for (let node = roots[size - minSize], position = 0, rest = rank, total = 0; position < size; tried++) {
        let edge = firstEdge[node];
        const totals = running.of(node);
        if (totals) {
          const passed = firstAbove(totals, 1, totals.length, rest) - 1;
          rest -= totals[passed];
          edge += passed;
        } else {
          // If the rank is within no earlier edge, it is within the last, whose ways need not be read.
          for (const last = firstEdge[node + 1] - 1; edge < last; edge++, tried++) {
            const ways = counts.waysInDoubles(targets[edge], total + counts.weightOf(labels[edge]));
            if (rest < ways) break;
            rest -= ways;
          }
        }
        const label = labels[edge];
        if (label !== SKIP) into[position] = label - firstLabels[position++];
        total += counts.weightOf(label);
        node = targets[edge];
      }
      charge(tried);
    };
  }
}

class PathDescent implements Descent {
  readonly indexes: Int32Array;
  position = 0;
  pivot = 0;
  private readonly graph: Graph;
  /** The edge in question, the end of its node's edges, and the windowed sum so far. */
  private edge = 0;
  private end = 0;
  private total = 0;

  constructor(
    private readonly paths: CountedPaths,
    root: number,
    private readonly placed: PathCursor,
  ) {
    this.indexes = placed.indexes;
    this.graph = paths.counts.graph;
    this.enter(root);
  }

  waysBelow(): bigint {
    const { labels, targets } = this.graph;
    const { counts, firstLabels } = this.paths;
    if (this.edge === this.end) {
      this.pivot = PAST_ALL;
      return 0n;
    }
    if (labels[this.edge] === SKIP) this.enter(targets[this.edge]);
    const label = labels[this.edge];
    this.pivot = label - firstLabels[this.position] + 1;
    return counts.ways(targets[this.edge], this.total + counts.weightOf(label));
  }

  goBelow(): void {
    const { edge } = this;
    this.placed.takeFirst(this.position++, edge, this.end);
    this.total += this.paths.counts.weightOf(this.graph.labels[edge]);
    this.enter(this.graph.targets[edge]);
  }

  goAbove(): void {
    this.edge++;
  }

  cursor(): IndexCursor {
    return this.placed;
  }

  private enter(node: number): void {
    this.edge = this.graph.firstEdge[node];
    this.end = this.graph.firstEdge[node + 1];
  }
}
