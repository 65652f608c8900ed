// Tests whether a tuple is the least of its rotations and reversals, and drops a prefix that cannot begin one.
// Rotations follow Fredricksen, Kessler and Maiorana: after "abab", which has period 2, the next item is "a",
// which keeps the period, or a higher one, which makes the whole prefix the period.
import type { Tracker } from "../../../pruned/tracker.js";

export interface Symmetries {
  readonly rotates: boolean;
  readonly reverses: boolean;
}

export class LeastTracker implements Tracker {
  private size = 0;
  private readonly tuple: number[] = [];
  /** For each index, the copies of it and of all higher ones. */
  private readonly supply: number[] = [];
  /** After each position: the period, the unused items above the first, and those that a reversal lets come last. */
  private readonly periods: number[] = [];
  private readonly higher: number[] = [];
  private readonly endings: number[] = [];

  constructor(
    private readonly symmetries: Symmetries,
    caps: Int32Array,
  ) {
    this.supply.push(caps.reduce((sum, cap) => sum + cap, 0));
    for (const [index, cap] of caps.entries()) this.supply.push(this.supply[index] - cap);
  }

  begin(size: number): void {
    this.size = size;
  }

  lowestFrom(index: number, position: number): number {
    const { tuple, periods } = this;
    const { rotates, reverses } = this.symmetries;
    const mirror = rotates ? 1 : 0;
    const floor = rotates && position > 0 ? tuple[position - periods[position - 1]] : 0;
    return Math.max(
      index,
      floor,
      reverses && position === this.size - 1 && position > mirror ? tuple[mirror] : 0,
    );
  }

  push(index: number, position: number): boolean {
    const { tuple, supply, periods, higher, endings, size } = this;
    const { rotates, reverses } = this.symmetries;
    const isLast = position === size - 1;
    tuple[position] = index;
    if (rotates && position === 0) {
      periods[0] = 1;
      higher[0] = supply[index + 1];
      return supply[index] >= size;
    }
    if (rotates) {
      const period = periods[position - 1];
      if (index < tuple[position - period]) return false;
      periods[position] = index === tuple[position - period] ? period : position + 1;
      higher[position] = higher[position - 1] - (index > tuple[0] ? 1 : 0);
      // "aba" turns into "aab", so only a tuple of equal items ends as it begins.
      if (higher[position] === 0 && periods[position] > 1 && !isLast) return false;
    }
    if (!reverses) return true;
    // The last item is no lower than the one that a reversal swaps it with: the first, or on a circle the second.
    const mirror = rotates ? 1 : 0;
    endings[position] =
      position === mirror ? supply[index] - 1 : endings[position - 1] - (index >= tuple[mirror] ? 1 : 0);
    return isLast ? index >= tuple[mirror] : endings[position] > 0;
  }

  pop(): void {}

  passes(): boolean {
    const { tuple, size } = this;
    const { rotates, reverses } = this.symmetries;
    if (!rotates || size === 0) return !reverses || this.isNoLaterThanBackFrom(size - 1);
    const period = this.periods[size - 1];
    if (size % period !== 0) return false;
    // Read backwards, a circle can only be lower from the end of a run of its first item.
    for (let start = 0; reverses && start < period - 1; start++) {
      const endsRun = tuple[start] === tuple[0] && tuple[start + 1] !== tuple[0];
      if (endsRun && !this.isNoLaterThanBackFrom(start)) return false;
    }
    return true;
  }

  private isNoLaterThanBackFrom(start: number): boolean {
    const { tuple, size } = this;
    let order = 0;
    for (let i = 0; order === 0 && i < size; i++)
      order = tuple[i] - tuple[start - i + (i > start ? size : 0)];
    return order <= 0;
  }
}
