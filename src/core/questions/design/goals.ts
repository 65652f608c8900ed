// How often a design should hold each interaction: the mean, rounded down and up. In a product, the interactions of
// the same columns share one mean. With shares, that of "cap and red" goes by the cap's share times red's.
import { Interactions } from "../../engines/local/interactions.js";
import { symbolsOf } from "../../engines/local/row-graph.js";
import { type Goal, MAX_ROWS, type Tally } from "../../engines/local/tally.js";
import { badInput, type InputPath, listing, quoted } from "../../ground/errors.js";
import { type DecimalInput, formatDecimal, requireDecimal } from "../../ground/math/decimal.js";
import { due, type Work } from "../../ground/work.js";
import type { RowFamily } from "../../ruled/rows/family.js";
import type { Matrix } from "../../ruled/rows/matrix.js";
import type { Level } from "./levels.js";

/** A weight for each item of a product's column, in order; or, with neither `column` nor `position`, of combinations. */
export interface Share {
  readonly column?: string;
  readonly position?: number;
  readonly weights: readonly DecimalInput[];
}

/** A mean this near to a whole number is that number. */
const ROUNDING = 1e-9;

/** `start` has counted some rows, which tells how many interactions there are to share out. */
export function* goalOf(
  { interactions, marks }: Level,
  start: Tally,
  family: RowFamily,
  weights?: Float64Array,
): Work<Goal> {
  const { strength, symbols, outer } = interactions;
  const isByColumns = family.kind === "product" || family.kind === "subsets";
  const sets = new Interactions(symbolsOf(new Array(isByColumns ? symbols.columns : 0).fill(1)), strength);
  const [held, weighed] = [new Float64Array(sets.count + 1), new Float64Array(sets.count + 1)];
  const goal = { least: new Uint16Array(marks.length), most: new Uint16Array(marks.length) };
  const own = new Int32Array(strength);
  for (const isSummed of [false, true]) {
    for (let interaction = 0; interaction < marks.length; interaction++) {
      if (due(5 * strength)) yield;
      if (marks[interaction] === 0) continue;
      interactions.decode(interaction, own);
      let [set, weight] = [0, 1];
      for (let place = 0; place < strength; place++) {
        if (isByColumns) set += sets.offsets[place * sets.stride + symbols.columnOf[own[place]]];
        if (weights) weight *= weights[outer[own[place]]];
      }
      if (isSummed) {
        const mean = weight && Math.min(MAX_ROWS, (held[set] * weight) / weighed[set]);
        goal.least[interaction] = Math.floor(mean + ROUNDING);
        goal.most[interaction] = Math.ceil(mean - ROUNDING);
      } else {
        held[set] += start.countOf(interaction);
        weighed[set] += weight;
      }
    }
  }
  return goal;
}

/** A weight for each symbol of the rows, and a product's columns that have shares. Equal items of a column add up. */
export function quotasOf(
  shares: readonly Share[],
  { matrix }: RowFamily,
  note: (text: string) => void,
): { weights: Float64Array; columns?: Set<number> } | null {
  if (shares.length === 0) return null;
  if (!matrix || matrix.kind === "subsets")
    throw badInput("shares are for the columns of a product, or the items of combinations", ["shares"]);
  const weights = new Float64Array(matrix.rows.columnOf.length).fill(1);
  const weighed = new Set<number | null>();
  for (const [index, share] of shares.entries()) {
    const path = ["shares", index];
    const position = positionOf(share, matrix, path);
    if (weighed.has(position)) throw badInput("an earlier share is for the same items; leave one out", path);
    weighed.add(position);
    const column = position === null ? null : matrix.columns[position];
    const items = column?.items ?? matrix.items;
    const given = numbersOf(share.weights, items.length, [...path, "weights"]);
    if (column) weights.fill(0, column.start, column.start + column.values.length);
    for (const [i, item] of items.entries()) {
      const value = column?.indexOf(item);
      if (!column) weights[matrix.columns[i].start] = given[i];
      else if (value !== undefined) weights[column.start + value] += given[i];
      else if (given[i] > 0)
        note(
          `no tuple has ${quoted(item)} for ${quoted(column.name ?? position)}, so the other values have its share`,
        );
    }
  }
  return { weights, columns: weighed.has(null) ? undefined : (weighed as Set<number>) };
}

/** Null for the items of combinations. */
function positionOf({ column, position }: Share, { kind, columns }: Matrix, path: InputPath): number | null {
  const given = Number(column != null) + Number(position != null);
  if (kind !== "product" && given === 0) return null;
  if (kind !== "product")
    throw badInput("combinations have no columns; give only the weights of their items", path);
  if (given !== 1) throw badInput("give either column or position", path);
  const found = position ?? columns.findIndex(({ name }) => name === column);
  if (Number.isInteger(found) && columns[found]) return found;
  const names = columns.flatMap(({ name }) => name ?? []);
  if (column == null)
    throw badInput(`expected 0 to ${columns.length - 1}, found ${quoted(position)}`, [...path, "position"]);
  const advice = names.length > 0 ? `the columns are ${listing(names)}` : "give a position";
  throw badInput(`there is no column ${quoted(column)}; ${advice}`, [...path, "column"]);
}

/** Scaled so that the largest is 1, which keeps their products finite. */
function numbersOf(weights: readonly DecimalInput[], count: number, path: InputPath): number[] {
  if (weights.length !== count)
    throw badInput(`expected ${count} weights, one for each item, found ${weights.length}`, path);
  const numbers = weights.map((weight, i) => {
    const number = Number(formatDecimal(requireDecimal(weight, [...path, i])));
    if (number >= 0 && Number.isFinite(number)) return number;
    throw badInput(`expected a weight of 0 or more, found ${quoted(weight)}`, [...path, i]);
  });
  const largest = numbers.reduce((most, number) => Math.max(most, number), 0);
  if (largest === 0) throw badInput("some weight must be above 0", path);
  return numbers.map((number) => number / largest);
}
