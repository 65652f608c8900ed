// A label is the number of an item (labels/alphabet.ts), and a cell is one value that a label puts into a tuple.
// Most labels have one cell. Where a factor is itself a space, a label stands for one of its tuples, and has
// a cell for each value of that. An expression reads a tuple through tables with one entry for each cell.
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
    /** If these cells are a column of a product, the index of its list of items; each item has one cell. */
    readonly list: number | null = null,
  ) {}

  get length(): number {
    return this.labels.length;
  }

  /** The index of the label's first cell. If it has none, the index at which it would stand. */
  firstOf(label: number): number {
    const { labels } = this;
    const guess = label - labels[0];
    if (labels[guess] === label && labels[guess - 1] !== label) return guess;
    return firstAbove(labels, 0, labels.length, label - 1);
  }
}

export interface KeyedCells {
  readonly key: Datum;
  readonly cells: Cells;
}

/** Sorts cells into sets with equal keys, as `every(team, …)` sorts players into teams. */
export function* cellsByKey(
  { labels, values }: Cells,
  keyAt: (cell: number) => Datum,
  meter: Meter,
): Work<KeyedCells[]> {
  const members = new Map<string, number[]>();
  for (let cell = 0; cell < labels.length; cell++) {
    const name = keyOfDatum(keyAt(cell));
    if (!members.get(name)?.push(cell)) members.set(name, [cell]);
    if (meter.due(20 + name.length)) yield;
  }
  const parts: KeyedCells[] = [];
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
