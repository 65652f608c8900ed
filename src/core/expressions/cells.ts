// A cell is one value that a label puts into a tuple. Most labels have one; a row of a factor that is
// a space has several. Whatever an expression reads from a tuple is a table over some of the cells.
import { firstAbove } from "../ground/math/search.js";
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { type Datum, keyOfDatum } from "./datum.js";

export class Cells {
  /** The table of a lookup that only asks whether the tuple reaches a position. It is set when first needed. */
  presence: readonly true[] | undefined;

  constructor(
    /** The label of each cell, ascending. */
    readonly labels: Int32Array,
    readonly values: readonly Datum[],
    /** Set if these are a column of a product: one cell for each label of this list. */
    readonly list: number | null = null,
  ) {}

  get length(): number {
    return this.labels.length;
  }

  /** Where the cells of this label begin, if it has any. */
  firstOf(label: number): number {
    const { labels } = this;
    const guess = label - labels[0];
    if (labels[guess] === label && labels[guess - 1] !== label) return guess;
    return firstAbove(labels, 0, labels.length, label - 1);
  }
}

export interface Part {
  readonly key: Datum;
  readonly cells: Cells;
}

/** Splits cells into those with equal keys. */
export function* partsOf(
  { labels, values }: Cells,
  keyAt: (cell: number) => Datum,
  meter: Meter,
): Work<Part[]> {
  const members = new Map<string, number[]>();
  for (let cell = 0; cell < labels.length; cell++) {
    const name = keyOfDatum(keyAt(cell));
    if (!members.get(name)?.push(cell)) members.set(name, [cell]);
    if (meter.due(20 + name.length)) yield;
  }
  const parts: Part[] = [];
  for (const own of members.values()) {
    meter.hold(400 + 12 * own.length);
    const cells = new Cells(
      Int32Array.from(own, (cell) => labels[cell]),
      own.map((cell) => values[cell]),
    );
    parts.push({ key: keyAt(own[0]), cells });
    if (meter.due(50 + 5 * own.length)) yield;
  }
  return parts;
}
