// Which column of numbers a question goes by. A wrong guess would give a plausible wrong answer, so few are made.
import type { Measure } from "../vocabulary.js";

/** Headings of which more is surely better. */
const MERIT = /^(ratings?|scores?|points|stars|skills?)$/i;

/** The setting `by` until the user has picked a column. */
export const UNCHOSEN = "?";

/** Undefined where the user must say. A link without `by` goes by the first column, as it did when it was shared. */
export function measureNamed(by: string | undefined, measures: readonly Measure[]): Measure | undefined {
  if (by === undefined) return measures[0];
  const merits = measures.filter(({ label }) => MERIT.test(label));
  if (by === UNCHOSEN && merits.length === 1) return merits[0];
  return measures.find(({ label }) => label.toLowerCase() === by.toLowerCase());
}
