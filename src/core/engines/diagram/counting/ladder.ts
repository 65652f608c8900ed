// A cursor for a windowed sum with only an upper bound, as in a budget. Each edge has a limit: the most that
// may have been spent before it. Each also points to the next edge with a higher limit (a "next greater
// element" list, the ladder). So with 3.00 left, a step jumps over all the items that cost more.

import { SKIP } from "../../../graph/graph.js";
import type { Meter } from "../../../ground/meter.js";
import { charge, type Work } from "../../../ground/work.js";
import type { Counts } from "./counts.js";
import { type CountedPaths, PathCursor } from "./path-cursor.js";

const NO_EDGE = -1;
const BYTES_PER_EDGE = 24;
/** Building a ladder is given up once it takes this many jumps for each edge. */
const MOST_LEAPS = 8;
/** A search of up to this many jumps is too short to be worth a call of `charge`. */
const LONG_CLIMB = 32;

/**
 * Each array has an entry for each edge. `following` is the next item's edge, past any SKIP; `looser` is the
 * first such edge with a higher limit.
 */
export interface Ladder {
  readonly weights: Float64Array;
  readonly limits: Float64Array;
  readonly following: Int32Array;
  readonly looser: Int32Array;
  readonly bytes: number;
}

/**
 * Null unless the sum has only an upper bound. A ladder only speeds up steps, so it is also left out if the budget is
 * short.
 */
export function* ladderOf(counts: Counts, meter: Meter): Work<Ladder | null> {
  const { graph, windows } = counts;
  const { nodes, firstEdge, labels, targets } = graph;
  const edges = firstEdge[nodes];
  const bytes = BYTES_PER_EDGE * edges;
  if (!windows?.isOpenBelow || !meter.affords(bytes, (MOST_LEAPS + 4) * edges)) return null;
  const [weights, limits] = [meter.doubles(edges), meter.doubles(edges)];
  const [following, looser] = [meter.ints(edges), meter.ints(edges)];
  let leaps = 0;
  for (let node = 1; node < nodes; node++) {
    for (let edge = firstEdge[node + 1] - 1, after = NO_EDGE; edge >= firstEdge[node]; edge--) {
      if (labels[edge] === SKIP) {
        after = firstEdge[targets[edge]];
        continue;
      }
      weights[edge] = windows.weights[labels[edge]];
      limits[edge] = windows.high[targets[edge]] - weights[edge];
      following[edge] = after;
      const before = leaps;
      for (; after !== NO_EDGE && limits[after] <= limits[edge]; after = looser[after]) leaps++;
      if (leaps > MOST_LEAPS * edges) return null;
      looser[edge] = after;
      after = edge;
      if (meter.due(3 + leaps - before)) yield;
    }
  }
  return { weights, limits, following, looser, bytes };
}

export class LadderCursor extends PathCursor {
  /** The total before each position. */
  private readonly totals = new Float64Array(this.indexes.length + 1);

  constructor(
    paths: CountedPaths,
    block: number,
    private readonly ladder: Ladder,
  ) {
    super(paths, block);
  }

  override next(): number {
    const { edges, length } = this;
    const { following } = this.ladder;
    for (let position = length - 1; position >= 0; position--) {
      if (!this.takeFirst(position, following[edges[position]])) continue;
      if (position + 1 < length) this.descend(position + 1, this.targets[edges[position]]);
      return position;
    }
    return this.nextSize();
  }

  override takeFirst(position: number, from: number): boolean {
    const { weights, limits, looser } = this.ladder;
    const before = this.totals[position];
    let edge = from;
    let leaps = 0;
    for (; edge !== NO_EDGE && before > limits[edge]; edge = looser[edge]) leaps++;
    if (leaps > LONG_CLIMB) charge(leaps);
    if (edge === NO_EDGE) return false;
    this.edges[position] = edge;
    this.totals[position + 1] = before + weights[edge];
    this.indexes[position] = this.labels[edge] - this.firstLabels[position];
    return true;
  }
}
