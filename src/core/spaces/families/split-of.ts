// Only the command's renderer divides tuples into runs. Were this a method of each family, every bundle would hold it.
import type { Affords, Family, Split } from "../family.js";
import { derangementSplit } from "./derangements/cursor.js";
import { Derangements } from "./derangements/index.js";
import { Grid, gridSplit } from "./grid.js";
import { BySize } from "./selections/by-size.js";
import { arrangementSplit, combinationSplit } from "./selections/splits.js";

/** The runs among a family's tuples of this length; null if it has none that the reader affords. */
export function splitOf(family: Family, length: number, affords: Affords): Split | null {
  if (family instanceof Grid) return gridSplit(family.radices, affords);
  if (family instanceof Derangements) return derangementSplit(length, affords);
  if (!(family instanceof BySize) || family.scheme.isPartial) return null;
  const { ordered, caps, maxSize } = family.selection;
  if (!ordered) return combinationSplit(caps, length, affords);
  return caps.every((cap) => cap >= maxSize)
    ? gridSplit(new Int32Array(length).fill(caps.length), affords)
    : arrangementSplit(caps, length, affords);
}
