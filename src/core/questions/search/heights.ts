import type { Bar } from "./bar.js";

/** Bounds that differ only by rounding pass together. */
const MARGIN = 2 ** -47;

/** After starting over, the bar first lets in this share of the branches that a round looked at. */
const FIRST_SHARE = 1 / 32;

/** Chooses the height of the bar. Any choice gives the same tuples, at a different cost. */
export class Heights {
  next = Number.POSITIVE_INFINITY;
  /** About the best score that is left, and the best that was ever thought possible. */
  private ceiling = Number.POSITIVE_INFINITY;
  private top: number | undefined;
  /** How many of a round's misses the next lets in, and the size of the last round. */
  private admitted = 1;
  private asked = Number.POSITIVE_INFINITY;

  /** The shortlist was too short for all that is above the bar. */
  keep(lastScore: number): void {
    this.ceiling = lastScore;
    this.next = Math.min(this.next, lastScore);
  }

  /** The bounds fell, so what earlier rounds cost says little. The next round finds out what is left at this score. */
  startOver(lastScore: number): void {
    this.next = this.ceiling = this.top = lastScore;
    this.admitted = 0;
  }

  lowerAfter(bar: Bar): void {
    const growth = bar.asked / this.asked;
    this.asked = bar.asked;
    this.ceiling = bar.highestMiss;
    if (this.top === undefined) {
      this.top = this.next = bar.highestMiss;
      return;
    }
    const factor = growth < 1.5 ? 4 : growth < 3 ? 3 : growth < 6 ? 2 : 1;
    this.admitted = Math.min(bar.asked, this.admitted * factor || bar.asked * FIRST_SHARE);
    // With few misses to go by, the distance from the top doubles.
    const height = bar.heightFor(this.admitted) ?? Math.min(bar.lowest, 2 * bar.height - this.top);
    this.next = height - Math.abs(height) * MARGIN;
  }

  /** Halfway from this score to the ceiling. False if that would change nothing. */
  raiseAbove(score: number): boolean {
    const halfway = (score + this.ceiling) / 2;
    if (!(halfway > Math.max(score, this.next) && halfway < this.ceiling)) return false;
    this.next = halfway;
    this.admitted = 1;
    return true;
  }
}
