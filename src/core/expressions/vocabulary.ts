// What the names and positions of an expression can refer to in one space.

import type { Meter } from "../ground/meter.js";
import type { Numerals } from "../ground/numerals.js";
import type { Work } from "../ground/work.js";
import type { Alphabet } from "../labels/alphabet.js";
import { ABSENT, type Column } from "../labels/columns.js";
import { Cells } from "./cells.js";
import { type Datum, datumOf, NAN } from "./datum.js";
import { BYTES_PER_DATUM, Tabulator } from "./tabulate.js";
import { lookup, type Term } from "./term.js";

type Read = (item: unknown, numerals?: Numerals) => Datum;

/** Reads each column once, however many expressions name it. */
export class Vocabulary {
  readonly tables: Tabulator;
  private readonly terms = new Map<Column | number, Term>();
  private everyCell: Cells | undefined;

  constructor(
    readonly alphabet: Alphabet,
    readonly meter: Meter,
  ) {
    this.tables = new Tabulator(meter);
  }

  get columnNames(): string[] {
    return this.alphabet.columns.flatMap(({ name }) => name ?? []);
  }

  /** The fewest and the most values that a tuple has. */
  get lengths(): [least: number, most: number] {
    const { minSize, maxSize, splices, positions } = this.alphabet;
    return splices
      ? [splices.widths.reduce((sum, [least]) => sum + least, 0), positions]
      : [minSize, maxSize];
  }

  /** The number of values in a tuple, where all have the same. */
  get fixedLength(): number | null {
    const [least, most] = this.lengths;
    return least === most ? most : null;
  }

  *column(name: string): Work<Term | null> {
    const column = this.alphabet.columnNamed(name);
    return column ? yield* this.termOf(column) : null;
  }

  /** Null if no tuple is that long. */
  *position(position: number): Work<Term | null> {
    if (position >= this.alphabet.positions) return null;
    const { alphabet } = this;
    return yield* this.termOf(
      alphabet.isProduct && !alphabet.hasRows ? alphabet.columns[position] : position,
    );
  }

  /** A lookup of what `read` gives for the item at a position, or of `otherwise` if the tuple is too short. */
  *reading(position: number, read: Read, otherwise: Datum): Work<Term> {
    const column = this.alphabet.columnAt(position);
    const cells = column ? yield* this.cellsOf(column, read, otherwise) : yield* this.allCells(read);
    return lookup(cells, column ? 0 : position, cells.values, otherwise);
  }

  /** The cells of every label. */
  *cells(): Work<Cells> {
    this.everyCell ??= yield* this.allCells(datumOf);
    return this.everyCell;
  }

  private *termOf(place: Column | number): Work<Term> {
    let term = this.terms.get(place);
    if (!term) {
      const column = typeof place === "number" ? this.alphabet.columnAt(place) : place;
      const cells = column ? yield* this.cellsOf(column, datumOf, NAN) : yield* this.cells();
      term = lookup(cells, column ? 0 : (place as number), cells.values, NAN);
      this.terms.set(place, term);
    }
    return term;
  }

  private *cellsOf({ list, items }: Column, read: Read, otherwise: Datum): Work<Cells> {
    const values: Datum[] = [];
    for (const item of items.values) {
      values.push(item === ABSENT ? otherwise : read(item, items.numerals));
      if (this.spend(item)) yield;
    }
    return new Cells(this.alphabet.labelsOf(list), values, list);
  }

  private *allCells(read: Read): Work<Cells> {
    const { lists, starts, splices } = this.alphabet;
    const labels: number[] = [];
    const values: Datum[] = [];
    for (const [list, { values: items, numerals }] of lists.entries()) {
      for (const [index, own] of items.entries()) {
        for (const item of splices?.rows[list]?.[index].values ?? [own]) {
          labels.push(starts[list] + index);
          values.push(read(item, numerals));
          if (this.spend(item)) yield;
        }
      }
    }
    return new Cells(Int32Array.from(labels), values);
  }

  private spend(item: unknown): boolean {
    this.meter.hold(BYTES_PER_DATUM);
    return this.meter.due(typeof item === "number" && !Number.isInteger(item) ? 80 : 10);
  }
}
