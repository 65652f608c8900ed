// Counts partitions. Large parts are few, so they are counted by size; small parts are added to that
// with one table row for each. The threshold is put where it takes least memory: near √total as a rule,
// which makes total^1.5 entries in place of total².
import { type Budget, BYTES_PER_STATE } from "../../../ground/budget.js";
import { due, type Work } from "../../../ground/work.js";
import { ADDITION_COST, partitionRowBytes } from "./partition-series.js";
import { PartitionsBySize } from "./partitions-by-size.js";
import { ANY, type RisingParts, type Sum } from "./parts.js";
import type { SumCounts, SumsFrom } from "./sums.js";

export function* partitionCounts(sum: Sum<RisingParts>, budget: Budget): Work<SumCounts> {
  const { total, size, rule } = sum;
  const { threshold, bytes } = yield* cheapestThreshold(sum, budget.limits.maxStates * BYTES_PER_STATE);
  budget.keepTable(bytes, () => "Use a smaller total, a size of 10 or less, or no maxPart.");
  const bySize = yield* PartitionsBySize.of(sum, threshold);
  const rows = threshold > rule.min ? yield* rowsBelow(threshold, sum, bySize) : [];
  const sumsFrom: SumsFrom = function* (left, parts, floor) {
    return floor < threshold ? rows[threshold - floor][left] : yield* bySize.count(left, parts, floor);
  };
  return { count: yield* sumsFrom(total, size, rule.min), sumsFrom: () => sumsFrom };
}

/** The threshold is the least part that is counted by size. */
function* cheapestThreshold(
  sum: Sum<RisingParts>,
  affordable: number,
): Work<{ threshold: number; bytes: number }> {
  const { total, size, rule } = sum;
  const rowBytes = partitionRowBytes(total + 1, rule.max - rule.min + 1);
  let best = { threshold: rule.min, bytes: Number.POSITIVE_INFINITY };
  // Few rows leave many sizes, which are slow to estimate. So they come last, when the best so far can cut them short.
  for (let rows = size === ANY ? rule.max - rule.min + 1 : 0; ; rows = Math.floor(rows * 0.7)) {
    const threshold = rule.min + rows;
    const tableBytes = rows === 0 ? 0 : (rows + 1) * rowBytes;
    const enough = Math.min(best.bytes, affordable) - tableBytes;
    const bytes = tableBytes + (yield* PartitionsBySize.bytes(sum, threshold, enough));
    if (bytes < best.bytes) best = { threshold, bytes };
    if (rows === 0) return best;
  }
}

/** Row r has, for each amount, its partitions into parts of `threshold − r` or more. */
function* rowsBelow(
  threshold: number,
  { total, rule }: Sum<RisingParts>,
  bySize: PartitionsBySize,
): Work<bigint[][]> {
  const rows: bigint[][] = [[]];
  for (let amount = 0; amount <= total; amount++) {
    rows[0].push(yield* bySize.count(amount, ANY, threshold));
    if (due(ADDITION_COST)) yield;
  }
  for (let part = threshold - 1; part >= rule.min; part--) {
    const without = rows[rows.length - 1];
    const row: bigint[] = [];
    const afterPart = rule.gap === 0 ? row : without;
    for (let amount = 0; amount <= total; amount++) {
      row.push(amount < part ? without[amount] : without[amount] + afterPart[amount - part]);
      if (due(ADDITION_COST)) yield;
    }
    rows.push(row);
  }
  return rows;
}
