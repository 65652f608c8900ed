import type { Ratio } from "../../../expressions/ratio.js";

/** A score with its upper bounds. They are asked after each of the guide's steps; no tuple that begins so has a higher score. */
export interface Goal {
  /** Asked before the rules are tested. It may stop at any bound that is below the floor. */
  quickBound?(floor: number): number;
  /** Asked once the rules have passed the step, which is a label or less than 0. */
  slowBound?(step: number): number;
  /** Of the guide's whole tuple; null for NaN. */
  score(): Ratio | null;
  /** No two different scores are closer than this; 0 where that is not known. */
  readonly grain: number;
}
