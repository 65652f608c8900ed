// The coefficients of 1 / ((1 − x)…(1 − x^i) × (1 − x)…(1 − x^j)): the ways to split an amount between
// a partition into at most i parts and one into at most j. Along each residue modulo lcm(1, …, max(i, j))
// they are a polynomial of degree below i + j, so a few periods are stored and the rest extrapolated.
import { bytesForBits } from "../../../ground/math/estimates.js";
import { due, type Work } from "../../../ground/work.js";

/** lcm(1, …, n). Longer periods would not fit any budget. */
const PERIODS = [1, 1, 2, 6, 12, 60, 60, 420, 840, 2520, 2520, 27_720, 27_720, 360_360];
const BYTES_PER_SERIES = 100;
/** About one addition of table entries, in the units of `due`. */
export const ADDITION_COST = 10;

const periodOf = (i: number, j: number): number => PERIODS[Math.max(i, j)] ?? Number.POSITIVE_INFINITY;

/** `highest` is the last coefficient that will be asked for. */
function storedLength(i: number, j: number, highest: number): number {
  return Math.min(highest + 1, (i + j) * periodOf(i, j));
}

/** The memory of `length` counts of partitions into at most `parts` parts. There are under 2^(3.71 √n) of n. */
export function partitionRowBytes(length: number, parts: number): number {
  const bits = Math.min(3 * Math.sqrt(length), parts * Math.log2(length + 1));
  return BYTES_PER_SERIES + length * bytesForBits(bits);
}

export class PartitionSeries {
  static readonly ONE = new PartitionSeries(0, 0, [1n]);

  private constructor(
    private readonly i: number,
    private readonly j: number,
    private readonly stored: readonly bigint[],
  ) {}

  static bytes(i: number, j: number, highest: number): number {
    return partitionRowBytes(i > highest ? 0 : storedLength(i, j, highest), i + j);
  }

  /** The series for one more `i` or `j` than this one's, up to an amount that is no higher. */
  *grown(i: number, j: number, highest: number): Work<PartitionSeries> {
    // More parts than the highest amount change nothing.
    if (i + j === 0 || i > highest) return this;
    const length = storedLength(i, j, highest);
    const base = length <= this.stored.length ? this : PartitionSeries.ONE;
    const stored: bigint[] = [];
    for (let amount = 0; amount < length; amount++) {
      stored.push(base.stored[amount] ?? 0n);
      if (due(2)) yield;
    }
    for (let part = base.i + 1; part <= i; part++) yield* allowPart(stored, part);
    for (let part = base.j + 1; part <= j; part++) yield* allowPart(stored, part);
    return new PartitionSeries(i, j, stored);
  }

  /** About what `at` costs for this amount. */
  costAt(amount: number): number {
    return ADDITION_COST * (amount < this.stored.length ? 1 : 1 + (this.i + this.j) ** 2);
  }

  at(amount: number): bigint {
    const { i, j, stored } = this;
    if (amount < stored.length) return stored[amount];
    // Newton's forward differences.
    const period = periodOf(i, j);
    const steps = Math.floor(amount / period);
    const differences = Array.from({ length: i + j }, (_, step) => stored[(amount % period) + step * period]);
    let value = 0n;
    for (let order = 0, weight = 1n; order < i + j; order++) {
      value += weight * differences[0];
      weight = (weight * BigInt(steps - order)) / BigInt(order + 1);
      for (let at = 1; at < i + j - order; at++) differences[at - 1] = differences[at] - differences[at - 1];
    }
    return value;
  }
}

/** Divides by 1 − x^part. */
function* allowPart(series: bigint[], part: number): Work<void> {
  for (let amount = part; amount < series.length; amount++) {
    series[amount] += series[amount - part];
    if (due(ADDITION_COST)) yield;
  }
}
