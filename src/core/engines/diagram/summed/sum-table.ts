// An exponential generating function, as a table: for each length r and total x, the number of sequences of r
// unused items whose total is at most x, divided by r!. It is the product, over the items, of 1 + z + z²/2! +
// … up to their copies, where z adds one to the length and the item's weight to the total. So using an item
// divides its factor out again.
import { due, type Work } from "../../../ground/work.js";
import { type Modulus, reduced } from "./residues.js";

export const CELLS_PER_COST = 4;
const BLOCK = 1 << 15;

export interface Extent {
  readonly longest: number;
  /** Totals run from 0 to one less than this; no sequence in the table has a higher one that matters. */
  readonly width: number;
  readonly moduli: readonly Modulus[];
}

export function cellsOf({ longest, width, moduli }: Extent): number {
  return (longest + 1) * width * moduli.length;
}

export class SumTable {
  readonly cells: Int32Array;

  private constructor(readonly extent: Extent) {
    this.cells = new Int32Array(cellsOf(extent));
  }

  static *of(weights: Float64Array, caps: Int32Array, extent: Extent): Work<SumTable> {
    const table = new SumTable(extent);
    for (let m = 0; m < extent.moduli.length; m++) {
      table.row(m, 0).fill(1);
      for (let item = 0; item < weights.length; item++) yield* table.apply(m, weights[item], caps[item], 1);
    }
    return table;
  }

  /** The table, cut down to an extent, after one use of an item that has this many copies left. */
  *without(weight: number, copies: number, extent: Extent): Work<SumTable> {
    const table = new SumTable(extent);
    for (let m = 0; m < extent.moduli.length; m++) {
      for (let length = 0; length <= extent.longest; length++) {
        table.row(m, length).set(this.row(m, length).subarray(0, extent.width));
        if (due(20 + extent.width / 16)) yield;
      }
      yield* table.apply(m, weight, copies, -1);
      yield* table.apply(m, weight, copies - 1, 1);
    }
    return table;
  }

  /** What `residue` would give on the result of `without`, but without making that table. */
  residueWithout(
    m: number,
    length: number,
    min: number,
    max: number,
    weight: number,
    copies: number,
  ): number {
    const modulus = this.extent.moduli[m];
    const series = modulus.oneCopyFewer(copies);
    let sum = 0;
    for (let t = 0; t <= length && t * weight <= max; t++) {
      const ways = this.residue(m, length - t, min - t * weight, max - t * weight);
      sum = reduced(sum + series[t] * ways, modulus.prime);
    }
    return sum;
  }

  /** The count, modulo prime number `m`, of the sequences of this length with a total from `min` to `max`. */
  residue(m: number, length: number, min: number, max: number): number {
    const { width, longest } = this.extent;
    const row = (m * (longest + 1) + length) * width;
    if (max < 0 || max < min) return 0;
    const below = min > 0 ? this.cells[row + Math.min(min, width) - 1] : 0;
    return this.cells[row + Math.min(max, width - 1)] - below;
  }

  private row(m: number, length: number): Int32Array {
    const { width, longest } = this.extent;
    const start = (m * (longest + 1) + length) * width;
    return this.cells.subarray(start, start + width);
  }

  /** Multiplies by an item's factor, from the longest row down; or, with sign -1, divides, from the shortest up. */
  private *apply(m: number, weight: number, copies: number, sign: 1 | -1): Work<void> {
    const { longest, width, moduli } = this.extent;
    const { prime, inverseFactorials } = moduli[m];
    const first = m * (longest + 1) * width;
    for (let step = 0; step < longest; step++) {
      const length = sign > 0 ? longest - step : step + 1;
      for (let used = 1; used <= Math.min(copies, length); used++) {
        const row = first + length * width;
        const back = used * (width + weight);
        for (let start = row + used * weight; start < row + width; start += BLOCK) {
          const end = Math.min(row + width, start + BLOCK);
          addMultiple(this.cells, start | 0, end | 0, back | 0, sign * inverseFactorials[used], prime);
          if (due(5 + (end - start) / CELLS_PER_COST)) yield;
        }
      }
    }
    if (due(5 + longest)) yield;
  }
}

function addMultiple(
  cells: Int32Array,
  start: number,
  end: number,
  back: number,
  times: number,
  prime: number,
): void {
  if (times === 1 || times === -1) {
    const excess = times === 1 ? prime : 0;
    for (let at = start; at < end; at++) {
      const sum = cells[at] + times * cells[at - back] - excess;
      cells[at] = sum + ((sum >> 31) & prime);
    }
  } else
    for (let at = start; at < end; at++) cells[at] = reduced(cells[at] + times * cells[at - back], prime);
}
