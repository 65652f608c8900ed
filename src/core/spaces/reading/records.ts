import { minBig } from "../../ground/math/bigint.js";
import type { Work } from "../../ground/work.js";
import { lowestRank, ordersOf, type Source } from "../source.js";

/** The lowest rank whose tuple has these columns and values. Parts of a chain may each have their own columns. */
export function* rankOfRecord(source: Source, record: Record<string, unknown>): Work<bigint | null> {
  let lowest: bigint | null = null;
  for (const columns of ordersOf(source.shape, Object.keys(record))) {
    const values = columns.map((name) => record[name]);
    let rank = yield* lowestRank(source, values);
    while (rank !== null && !source.shape.columns) {
      const found = (yield* source.open(rank)).layout.columns ?? [];
      if (JSON.stringify(found) === JSON.stringify(columns)) break;
      rank = rank + 1n < source.count ? yield* source.find(values, rank + 1n, false) : null;
    }
    if (rank !== null) lowest = minBig(lowest ?? rank, rank);
  }
  return lowest;
}
