// The best way to fill the open positions with unused items, where a score weighs an item by its position:
// the Hungarian method. Fixing a position frees at most one other, so each step repairs the matching before
// it with one shortest augmenting path, as in Murty's method. Spare items go to positions that weigh nothing.
import type { Base } from "../../../constraints/base.js";
import { charge, type Work } from "../../../ground/work.js";
import type { Guide, Weights } from "../guides/guide.js";
import type { SearchMeter } from "../search-meter.js";
import { largestOf } from "./prices.js";

const FREE = -1;
/** The most items. One repair takes up to their square in steps, and cannot be paused. */
const MOST_ASSIGNED = 600;

/** A heaviest matching of rows (positions) to columns (copies of items), and its dual solution. */
interface Matching {
  readonly rowOf: Int32Array;
  readonly rowWorth: Float64Array;
  readonly columnWorth: Float64Array;
  /** The columns that are still unused. */
  open: number[];
  /** The weight of the open rows. */
  ahead: number;
}

export class Assignment {
  /** The best matching for each length of the tuple so far, so that backtracking costs nothing. */
  private readonly matchings: Matching[];
  private readonly slack: Float64Array;
  private readonly cameFrom: Int32Array;

  private constructor(
    private readonly guide: Guide,
    private readonly weights: Weights,
    private readonly labelOf: readonly number[],
    meter: SearchMeter,
  ) {
    const n = labelOf.length;
    meter.hold(8 * n * guide.labels.length);
    this.matchings = Array.from({ length: guide.labels.length + 1 }, () => ({
      rowOf: meter.ints(n).fill(FREE),
      rowWorth: meter.doubles(n),
      columnWorth: meter.doubles(n),
      open: [],
      ahead: 0,
    }));
    this.slack = meter.doubles(n);
    this.cameFrom = meter.ints(n);
  }

  static suits({ base, countsUses }: Guide, { stride }: Weights): boolean {
    const copies = copiesOf(base).reduce((sum, cap) => sum + cap, 0);
    const isByPosition =
      base.kind === "custom" ? stride > 0 || base.alphabet.isProduct : stride > 0 && countsUses;
    return isByPosition && copies <= MOST_ASSIGNED && copies >= base.alphabet.maxSize;
  }

  static *of(guide: Guide, { values }: Weights, meter: SearchMeter): Work<Assignment> {
    const caps = copiesOf(guide.base);
    const labelOf = [...caps].flatMap((cap, label) => new Array<number>(cap).fill(label));
    const copies = labelOf.length;
    // A barred pair weighs so little that any matching without one is better, if doubles can hold that.
    const { barred } = guide.base;
    const penalty = Math.min(2 * guide.labels.length * largestOf(values) + 1, 2 ** 50 / (copies + 1));
    const weights = {
      values: values.map((weight, at) => weight - (barred?.[at] ? Math.floor(penalty) : 0)),
      stride: caps.length,
    };
    const assignment = new Assignment(guide, weights, labelOf, meter);
    const [whole] = assignment.matchings;
    whole.open = [...labelOf.keys()];
    for (let row = 0; row < copies; row++) if (meter.due(assignment.match(row, whole))) yield;
    whole.ahead = worthOf(whole, 0);
    return assignment;
  }

  /** An upper bound on what the open positions can add, from the matching before the last label. */
  roughlyAhead(): number {
    const { length, labels } = this.guide;
    if (length === 0) return this.matchings[0].ahead;
    const before = this.matchings[length - 1];
    return (
      before.ahead -
      before.rowWorth[length - 1] -
      before.columnWorth[this.columnOf(labels[length - 1], before)]
    );
  }

  /** The most that the open positions can add. It must be asked at each length on the way. */
  ahead(): number {
    const { length, labels } = this.guide;
    const now = this.matchings[length];
    if (length === 0) return now.ahead;
    const before = this.matchings[length - 1];
    const taken = this.columnOf(labels[length - 1], before);
    const displaced = before.rowOf[taken];
    now.rowOf.set(before.rowOf);
    now.rowWorth.set(before.rowWorth);
    now.columnWorth.set(before.columnWorth);
    now.open = before.open.filter((column) => column !== taken);
    charge(2 * before.open.length);
    if (displaced !== length - 1) {
      now.rowOf[now.open.find((column) => now.rowOf[column] === length - 1) as number] = FREE;
      charge(this.match(displaced, now));
    }
    now.ahead = worthOf(now, length);
    return now.ahead;
  }

  private columnOf(label: number, { open }: Matching): number {
    return open.find((column) => this.labelOf[column] === label % this.weights.stride) as number;
  }

  /** Matches a free row by Dijkstra's algorithm over the slack of each pair, and returns what that cost. */
  private match(free: number, { rowOf, rowWorth, columnWorth, open }: Matching): number {
    const { slack, cameFrom, labelOf } = this;
    const { values, stride } = this.weights;
    const waiting = open.slice();
    const reached: number[] = [];
    for (const column of open) slack[column] = Number.POSITIVE_INFINITY;
    let [column, distance] = [FREE, 0];
    for (let row = free; row !== FREE; row = rowOf[column]) {
      const isSpare = row >= this.guide.labels.length;
      let nearest = 0;
      for (let i = 0; i < waiting.length; i++) {
        const other = waiting[i];
        const weight = isSpare ? 0 : values[stride * row + labelOf[other]];
        const through = distance + rowWorth[row] + columnWorth[other] - weight;
        if (through < slack[other]) [slack[other], cameFrom[other]] = [through, column];
        const lead = slack[waiting[nearest]] - slack[other];
        if (lead > 0 || (lead === 0 && rowOf[other] === FREE)) nearest = i;
      }
      column = waiting[nearest];
      distance = slack[column];
      waiting[nearest] = waiting[waiting.length - 1];
      waiting.pop();
      reached.push(column);
    }
    rowWorth[free] -= distance;
    for (const other of reached.slice(0, -1)) {
      columnWorth[other] += distance - slack[other];
      rowWorth[rowOf[other]] -= distance - slack[other];
    }
    for (; cameFrom[column] !== FREE; column = cameFrom[column]) rowOf[column] = rowOf[cameFrom[column]];
    rowOf[column] = free;
    return 10 + (reached.length * open.length) / 2;
  }
}

function worthOf({ rowWorth, columnWorth, open }: Matching, firstRow: number): number {
  return open.reduce((sum, column, i) => sum + columnWorth[column] + rowWorth[firstRow + i], 0);
}

/** How often each item may be used. A named draw repeats its items for each position, so the first run is enough. */
function copiesOf({ caps, alphabet }: Base): Int32Array {
  return caps.subarray(0, alphabet.starts[1]);
}
