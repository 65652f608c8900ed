// A cursor for permutations with a sum. For each position it keeps the table of the items not used before it,
// which says whether an item there can still lead to a tuple.

import { COST_BETWEEN_YIELDS, charge, type Work } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";
import type { IndexCursor } from "../../../spaces/family.js";
import { DONE, REOPEN } from "../../../spaces/source.js";
import type { Ring } from "./ring.js";
import type { Scale } from "./scale.js";
import { cellsOf, type SumTable } from "./sum-table.js";

/** A cursor keeps no larger table, and makes it again on the rare step that needs it. */
const MOST_KEPT_CELLS = 1 << 16;
/** Up to here, looking at every pair for the last two positions is quicker than making a table. */
const FEW_ITEMS = 200;
/**
 * A step may make tables for as long as this many yields would take, a few milliseconds. After that it asks for a
 * seek.
 */
const MOST_STRETCHES = 8;

export interface Summed {
  /** The table before any item is used. */
  readonly table: SumTable;
  readonly scale: Scale;
  readonly ring: Ring;
  readonly caps: Int32Array;
  readonly alphabet: Alphabet;
}

export class SummedCursor implements IndexCursor {
  readonly indexes: Int32Array;
  /** For each position: the total before it, and how many copies its item had. */
  private readonly totals: Float64Array;
  private readonly copies: Int32Array;
  /** For each position, the table of the items not used before it. */
  private readonly tables: (SumTable | undefined)[];
  private readonly left: Int32Array;
  /** How many more stretches this step may spend on tables; negative once it has given up. */
  private stretchesLeft = 0;
  private readonly scale: Scale;
  private readonly ring: Ring;

  constructor(
    family: Summed,
    public length: number,
  ) {
    const { maxSize } = family.alphabet;
    this.scale = family.scale;
    this.ring = family.ring;
    this.indexes = new Int32Array(maxSize);
    this.totals = new Float64Array(maxSize + 1);
    this.copies = new Int32Array(maxSize);
    this.tables = [family.table];
    this.left = family.caps.slice();
  }

  next(): number {
    this.stretchesLeft = Number.POSITIVE_INFINITY;
    return this.step();
  }

  tryNext(): number {
    this.stretchesLeft = MOST_STRETCHES;
    const changed = this.step();
    // Making tables took time, so the reader should yield next.
    if (this.stretchesLeft < MOST_STRETCHES) charge(COST_BETWEEN_YIELDS);
    return this.stretchesLeft < 0 ? REOPEN : changed;
  }

  take(position: number, item: number): void {
    this.indexes[position] = item;
    this.copies[position] = this.left[item]--;
    this.totals[position + 1] = this.totals[position] + this.scale.weights[item];
    this.tables[position + 1] = undefined;
  }

  ways(table: SumTable, position: number, item: number): bigint {
    return this.ring.sequences(this.length - position - 1, (m) => this.residue(table, m, position, item));
  }

  *tableAt(position: number): Work<SumTable> {
    const { scale, tables, length } = this;
    let known = position;
    while (!tables[known]) known--;
    let table = tables[known] as SumTable;
    for (; known < position; known++) {
      const longest = length - known - 2;
      const width = scale.widthFor(longest, scale.max(length) - this.totals[known + 1]);
      const extent = { longest, width, moduli: this.ring.moduli.slice(0, this.ring.primes[longest]) };
      table = yield* table.without(scale.weights[this.indexes[known]], this.copies[known], extent);
      tables[known + 1] = table;
    }
    return table;
  }

  dropLargeTables(before: number): void {
    for (let position = 1; position < before; position++) {
      const table = this.tables[position];
      if (table && cellsOf(table.extent) > MOST_KEPT_CELLS) this.tables[position] = undefined;
    }
  }

  private step(): number {
    for (let position = this.length - 1; position >= 0 && this.stretchesLeft >= 0; position--) {
      this.left[this.indexes[position]]++;
      if (this.fillFrom(position, this.indexes[position] + 1)) return position;
    }
    while (this.length < this.indexes.length && this.stretchesLeft >= 0) {
      this.length++;
      if (this.fillFrom(0, 0)) return 0;
    }
    return DONE;
  }

  /** Null if the step runs out of time. */
  private tableInTime(position: number): SumTable | null {
    const work = this.tableAt(position);
    for (; this.stretchesLeft >= 0; this.stretchesLeft--) {
      const step = work.next();
      if (step.done) return step.value;
    }
    return null;
  }

  /** Takes the first item from `item` on that leads to a tuple, and the first items after it. */
  private fillFrom(position: number, item: number): boolean {
    if (!this.takeFirst(position, item)) return false;
    for (let later = position + 1; later < this.length; later++) if (!this.takeFirst(later, 0)) return false;
    if (position < this.length - 2) this.dropLargeTables(this.length - 2);
    return true;
  }

  private takeFirst(position: number, from: number): boolean {
    const { scale, left, length } = this;
    const after = length - position - 1;
    const needsTable = after > 1 || (after === 1 && left.length > FEW_ITEMS);
    const table = needsTable ? (this.tables[position] ?? this.tableInTime(position)) : null;
    if (needsTable && !table) return false;
    const min = scale.min(length) - this.totals[position];
    const max = scale.max(length) - this.totals[position];
    charge(left.length - from + (table ? table.cells.length >> 3 : 0));
    for (let item = from; item < left.length; item++) {
      const weight = scale.weights[item];
      if (left[item] === 0 || weight > max) continue;
      const leadsOn = table
        ? this.leadsOn(table, position, item)
        : after === 0
          ? weight >= min
          : this.hasPartner(item, min - weight, max - weight);
      if (!leadsOn) continue;
      this.take(position, item);
      return true;
    }
    return false;
  }

  private hasPartner(item: number, min: number, max: number): boolean {
    const { left } = this;
    const { weights } = this.scale;
    for (let other = 0; other < left.length; other++) {
      if (weights[other] <= max && weights[other] >= min && left[other] > (other === item ? 1 : 0))
        return true;
    }
    return false;
  }

  private leadsOn(table: SumTable, position: number, item: number): boolean {
    for (let m = 0; m < table.extent.moduli.length; m++)
      if (this.residue(table, m, position, item) !== 0) return true;
    return false;
  }

  private residue(table: SumTable, m: number, position: number, item: number): number {
    const { scale, length, left } = this;
    if (left[item] === 0) return 0;
    const weight = scale.weights[item];
    const total = this.totals[position] + weight;
    const [min, max] = [scale.min(length) - total, scale.max(length) - total];
    return table.residueWithout(m, length - position - 1, min, max, weight, left[item]);
  }
}
