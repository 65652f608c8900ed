// The runs of a product of spaces: whatever its first factors hold, its last ones go through the same tuples.

import type { Work } from "../../ground/work.js";
import type { Run } from "../runs.js";
import type { Source } from "../source.js";
import type { Slot } from "./factors.js";

/** A run takes whole factors, so its size may miss the wanted one by up to this factor, in either direction. */
const LEEWAY = 16n;

export function* productRun(
  product: Source,
  slots: readonly Slot[],
  rank: bigint,
  wanted: bigint,
): Work<Run | null> {
  let [kept, size, width] = [slots.length, 1n, 0];
  while (kept > 1 && size < wanted) {
    const { source, nested } = slots[kept - 1];
    const slotWidth = nested ? 1 : source.shape.width;
    if (slotWidth === null || size * source.count > LEEWAY * wanted) break;
    [kept, size, width] = [kept - 1, size * source.count, width + slotWidth];
  }
  if (width === 0 || size * LEEWAY < wanted) return null;
  const { values } = yield* product.open(rank);
  return { head: values.slice(0, -width), key: kept, size, offset: rank % size };
}
