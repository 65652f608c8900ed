import type { Bar } from "./bar.js";

/** The bar is set this much lower, so that bounds which differ only by rounding pass together. */
const MARGIN = 2 ** -47;

/** After starting over, the bar first lets in this share of the branches that a round looked at. */
const FIRST_SHARE = 1 / 32;

/** Chooses the bar's height for each round, so that a round costs a few times the last. Only speed depends on it. */
export class Heights {
  next = Number.POSITIVE_INFINITY;
  /** About the best score that is not yet sent. */
  private ceiling = Number.POSITIVE_INFINITY;
  /** The bound on the whole space. */
  private top: number | undefined;
  /** How many of a round's misses the next round lets in. */
  private admitted = 1;
  /** How many bounds the last round tested. */
  private asked = Number.POSITIVE_INFINITY;

  /** Keeps the bar where it is, since the shortlist had no room for all the tuples above it. */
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
    // Where there were too few misses to go by, the bar's distance from the top doubles.
    const height = bar.heightFor(this.admitted) ?? Math.min(bar.lowest, 2 * bar.height - this.top);
    this.next = height - Math.abs(height) * MARGIN;
  }

  /** Raises the bar to halfway between this score and the ceiling. False if that would change nothing. */
  raiseAbove(score: number): boolean {
    const halfway = (score + this.ceiling) / 2;
    if (!(halfway > Math.max(score, this.next) && halfway < this.ceiling)) return false;
    this.next = halfway;
    this.admitted = 1;
    return true;
  }
}
