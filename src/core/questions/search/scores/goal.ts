import type { Ratio } from "../../../expressions/ratio.js";

/** A score with its upper bounds: no tuple that begins with the guide's labels scores more. The tree asks after each step. */
export interface Goal {
  /** Moves the guide past items that cannot lead to `floor`, and returns a bound on the tuples that it left out. */
  skipPoor?(floor: number): number;
  /** The tree asks this before it tests the rules. Any bound below `floor` cuts the branch, so it may return the first. */
  quickBound?(floor: number): number;
  /** The tree asks this only if the rules pass. `step` is the label that was appended, or negative if none was. */
  slowBound?(step: number): number;
  /** The exact score of the guide's tuple, once that is whole; null for NaN. */
  score(): Ratio | null;
  /** No two different scores are closer than this; 0 where that is not known. */
  readonly grain: number;
}
