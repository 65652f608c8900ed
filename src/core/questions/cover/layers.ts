// What a cover must hold. A layer is the interactions of one strength among some columns: there is one for the
// cover's own strength, and one for each entry of `stronger`.
import { Interactions, waysToTake } from "../../engines/local/interactions.js";
import { due, type Work } from "../../ground/work.js";
import type { Matrix } from "../../ruled/rows/matrix.js";
import { possibleInteractions } from "../../ruled/rows/possible.js";
import { type Census, censusOf } from "./census.js";
import { MarkedNeeds, type Needs, SCANNED_AT_ONCE } from "./needs.js";
import type { RowsMeter } from "./rows-meter.js";

export interface Layer extends Census {
  readonly interactions: Interactions;
  /** A 1 for each interaction that is wanted. */
  readonly marks: Uint8Array;
}

/** A layer while rows are built. */
export interface OpenLayer {
  readonly interactions: Interactions;
  needs: Needs;
}

/** Each has a byte in two tables of marks, and four in each of the tally's counts and weights. */
const BYTES_PER_INTERACTION = 10;

/** The possible interactions, strongest first. One that two entries ask for is in the first of their layers. */
export function* layersOf(
  matrix: Matrix,
  entries: readonly { strength: number; among?: ReadonlySet<number> }[],
  meter: RowsMeter,
): Work<Layer[]> {
  const all: Interactions[] = [];
  for (const { strength, among } of entries.toSorted((a, b) => b.strength - a.strength)) {
    meter.hold(4 * (strength + 8) * matrix.rows.columnOf.length);
    const interactions = matrix.interactionsOf(strength, among);
    meter.holdInteractions(interactions.count, BYTES_PER_INTERACTION);
    meter.expectPasses(matrix, interactions);
    all.push(interactions);
    if (due(20 * matrix.rows.columnOf.length)) yield;
  }
  const layers: Layer[] = [];
  for (const interactions of all) {
    const marks = yield* possibleInteractions(matrix.rows, interactions);
    for (const earlier of layers) yield* unmark(marks, interactions, earlier.interactions);
    layers.push(yield* layerOf(interactions, marks));
  }
  return layers;
}

/** The same as a layer of all columns, but a gap counts as a value. */
export function* layerWithGaps({ rows }: Matrix, strength: number, meter: RowsMeter): Work<Layer> {
  const interactions = new Interactions(rows, strength);
  meter.hold(BYTES_PER_INTERACTION * interactions.count);
  return yield* layerOf(interactions, yield* possibleInteractions(rows, interactions));
}

export function* layerOf(interactions: Interactions, marks: Uint8Array): Work<Layer> {
  return { interactions, marks, ...(yield* censusOf(marks, interactions)) };
}

/** Copies, from which rows can take what they hold. */
export function* opened(layers: readonly Layer[]): Work<OpenLayer[]> {
  const open: OpenLayer[] = [];
  for (const { interactions, marks, bySymbol } of layers) {
    const copy = yield* copyInto(new Uint8Array(marks.length), marks);
    open.push({ interactions, needs: new MarkedNeeds(interactions, copy, bySymbol.slice()) });
  }
  return open;
}

export function* copyInto<Copy extends Uint8Array | Int32Array>(copy: Copy, marks: Uint8Array): Work<Copy> {
  for (let from = 0; from < marks.length; from += SCANNED_AT_ONCE) {
    copy.set(marks.subarray(from, from + SCANNED_AT_ONCE), from);
    if (due(Math.min(SCANNED_AT_ONCE, marks.length) >> 1)) yield;
  }
  return copy;
}

/**
 * A row holds one interaction of each set of columns: three systems on four browsers need twelve rows. And an item
 * that must meet 12 others, 3 at a time, is in at least 4 rows; those rows, for all items, must fit (Schönheim).
 */
export function fewestRows(layers: readonly Layer[], { widest }: Matrix): number {
  return layers.reduce((most, { interactions, fullest, bySymbol }) => {
    const width = Math.min(widest, interactions.symbols.columns);
    if (width < interactions.strength) return most;
    const eachTime = waysToTake(new Array(width - 1).fill(1), interactions.strength - 1);
    const cells = bySymbol.reduce((sum, count) => sum + Math.ceil(count / eachTime), 0);
    return Math.max(most, fullest, Math.ceil(cells / width));
  }, 0);
}

/** Takes the mark from each interaction that the other layer has too. */
function* unmark(marks: Uint8Array, interactions: Interactions, other: Interactions): Work<void> {
  const { strength, outer, cellOf } = interactions;
  if (due(5 * outer.length)) yield;
  const isShared = (symbol: number): boolean => other.inner[outer[symbol]] >= 0;
  if (other.strength !== strength || new Set(cellOf.filter((_, symbol) => isShared(symbol))).size < strength)
    return;
  const symbols = new Int32Array(strength);
  for (let interaction = 0; interaction < marks.length; interaction++) {
    interactions.decode(interaction, symbols);
    if (symbols.every(isShared)) marks[interaction] = 0;
    if (due(5 * strength)) yield;
  }
}
