import { edgesUpwards } from "../../../graph/evaluators.js";
import { END, type Graph, weightOf } from "../../../graph/graph.js";
import { firstAbove } from "../../../ground/math/search.js";
import type { Work } from "../../../ground/work.js";
import type { SearchMeter } from "../search-meter.js";

const MOST_RANGES = 64;

/** For each node a few ranges that hold all totals that it can add. Where there are more, the narrowest gaps close. */
export class Ranges {
  /** Each node has room for `most` ranges, ascending. */
  private readonly lows: Float64Array;
  private readonly highs: Float64Array;
  private readonly counts: Int32Array;
  /** The union that is being made. */
  private readonly newLows = new Float64Array(2 * MOST_RANGES);
  private readonly newHighs = new Float64Array(2 * MOST_RANGES);
  private readonly gaps = new Float64Array(2 * MOST_RANGES);

  private constructor(
    nodes: number,
    private readonly most: number,
    meter: SearchMeter,
  ) {
    this.lows = meter.doubles(nodes * most);
    this.highs = meter.doubles(nodes * most);
    this.counts = meter.ints(nodes);
    this.counts[END] = 1;
  }

  static *of(graph: Graph, weights: Float64Array, meter: SearchMeter): Work<Ranges> {
    const { nodes, labels } = graph;
    const most = Math.max(1, Math.min(MOST_RANGES, Math.floor(meter.room / (labels.length + 1))));
    const ranges = new Ranges(nodes, most, meter);
    yield* edgesUpwards(graph, meter, (node, label, target) => {
      const united = ranges.unite(node, target, weightOf(label, weights));
      ranges.keepWidestGaps(node, united);
      return 4 + (united > most ? 6 : 1) * united;
    });
    return ranges;
  }

  /** The limit is no lower than the node's least total. */
  atMost(node: number, limit: number): number {
    const start = node * this.most;
    return Math.min(limit, this.highs[firstAbove(this.lows, start, start + this.counts[node], limit) - 1]);
  }

  /** Returns the number of ranges in the union. */
  private unite(node: number, target: number, weight: number): number {
    const { lows, highs, counts, newLows, newHighs, most } = this;
    let [own, other, united] = [node * most, target * most, 0];
    const [ownEnd, otherEnd] = [own + counts[node], other + counts[target]];
    while (own < ownEnd || other < otherEnd) {
      const isOwn = other === otherEnd || (own < ownEnd && lows[own] <= lows[other] + weight);
      const low = isOwn ? lows[own] : lows[other] + weight;
      const high = isOwn ? highs[own++] : highs[other++] + weight;
      if (united > 0 && low <= newHighs[united - 1] + 1)
        newHighs[united - 1] = Math.max(newHighs[united - 1], high);
      else {
        newLows[united] = low;
        newHighs[united++] = high;
      }
    }
    return united;
  }

  private keepWidestGaps(node: number, united: number): void {
    const { lows, highs, newLows, newHighs, gaps, most } = this;
    for (let i = 1; i < united; i++) gaps[i - 1] = newLows[i] - newHighs[i - 1];
    const widestClosed = united > most ? gaps.subarray(0, united - 1).sort()[united - most - 1] : 0;
    let at = node * most - 1;
    for (let i = 0; i < united; i++) {
      if (i === 0 || newLows[i] - newHighs[i - 1] > widestClosed) lows[++at] = newLows[i];
      highs[at] = newHighs[i];
    }
    this.counts[node] = at + 1 - node * most;
  }
}
