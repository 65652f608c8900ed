// Only the command's renderer divides tuples into runs. Were this a method of each family, every bundle would hold it.
import type { Affords, Family, Runs } from "../family.js";
import { derangementRuns } from "./derangements/cursor.js";
import { Derangements } from "./derangements/index.js";
import { Grid, gridRuns } from "./grid.js";
import { BySize } from "./selections/by-size.js";
import { arrangementRuns, combinationRuns } from "./selections/runs.js";

/** The runs among a family's tuples of this length; null if it has none that the reader affords. */
export function runsOf(family: Family, length: number, affords: Affords): Runs | null {
  if (family instanceof Grid) return gridRuns(family.radices, affords);
  if (family instanceof Derangements) return derangementRuns(length, affords);
  if (!(family instanceof BySize) || family.scheme.isPartial) return null;
  const { ordered, caps, maxSize } = family.selection;
  if (!ordered) return combinationRuns(caps, length, affords);
  return caps.every((cap) => cap >= maxSize)
    ? gridRuns(new Int32Array(length).fill(caps.length), affords)
    : arrangementRuns(caps, length, affords);
}
