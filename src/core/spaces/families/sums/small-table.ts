// Seeks in doubles, for shuffles and samples. A table holds the number of sums of `left` in `parts` parts that
// start with `floor` or more: those that start with more than `floor`, and those that start with just that.
import { due, type Work } from "../../../ground/work.js";
import { ANY, RisingParts, type Sum } from "./parts.js";

export class SmallTable {
  readonly cells: number;
  /** Set where only the amount above the least sum matters: 20 in 3 parts from 5 up is like 8 in 3 parts from 1 up. */
  private readonly uncapped: RisingParts | null;
  private readonly floors: number;
  private counts = new Float64Array(0);

  constructor(private readonly sum: Sum) {
    const { total, size, rule } = sum;
    this.uncapped = size !== ANY && rule instanceof RisingParts && rule.max === total ? rule : null;
    this.floors = this.uncapped ? 1 : rule.max - rule.min + 1;
    this.cells = (size === ANY ? 1 : size) * (total + 1) * this.floors;
  }

  /** Gives a filled copy, so that work which is dropped halfway leaves nothing behind. */
  *filled(): Work<SmallTable> {
    const { total, size, rule } = this.sum;
    const table = new SmallTable(this.sum);
    table.counts = new Float64Array(this.cells);
    for (const parts of size === ANY ? [ANY] : Array.from({ length: size }, (_, fewer) => fewer + 1)) {
      for (let left = 0; left <= total; left++) {
        for (let floor = Math.min(left, rule.min + this.floors - 1); floor >= rule.min; floor--) {
          const sums =
            table.sums(left, parts, floor + 1) + table.sums(left - floor, parts - 1, rule.floorAfter(floor));
          const cell = table.cellOf(left, parts, floor);
          if (cell >= 0) table.counts[cell] = sums;
        }
        if (due(2 * this.floors)) yield;
      }
    }
    return table;
  }

  /** The parts of a sum, where the last of all sums is 1 from the end. */
  partsAt(fromEnd: number): number[] {
    const { total, size, rule } = this.sum;
    const values: number[] = [];
    for (
      let left = total, part = rule.min, rest = fromEnd;
      size === ANY ? left > 0 : values.length < size;
    ) {
      const parts = size - values.length;
      // The stride doubles while the part can rise by it, and then halves.
      let stride = 1;
      for (; this.sums(left, parts, part + stride) >= rest; stride *= 2) part += stride;
      for (stride >>= 1; stride > 0; stride >>= 1)
        if (this.sums(left, parts, part + stride) >= rest) part += stride;
      rest -= this.sums(left, parts, part + 1);
      values.push(part);
      left -= part;
      part = rule.floorAfter(part);
    }
    return values;
  }

  private sums(left: number, parts: number, floor: number): number {
    if (parts === 0 || (parts === ANY && left === 0)) return left === 0 ? 1 : 0;
    const cell = this.cellOf(left, parts, floor);
    return cell < 0 ? 0 : this.counts[cell];
  }

  /** Negative where there is no such sum. */
  private cellOf(left: number, parts: number, floor: number): number {
    const { total, rule } = this.sum;
    const amount = this.uncapped ? left - this.uncapped.leastSum(parts, floor) : left;
    if (amount < 0 || floor > rule.max) return -1;
    const row = (parts === ANY ? 0 : parts - 1) * (total + 1) + amount;
    return this.uncapped ? row : row * this.floors + floor - rule.min;
  }
}
