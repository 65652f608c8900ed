// A cover (a covering array with constraints, or a covering design): few tuples, such that every interaction that
// some tuple holds is held by one of these. The graph tells which interactions are possible, a greedy pass covers
// them, and local search removes rows until it meets the lower bound or its work is spent.
import { EMPTY } from "../../engines/local/row-graph.js";
import { MAX_ROWS } from "../../engines/local/tally.js";
import type { BudgetLimits } from "../../ground/budget.js";
import { badInput, quoted } from "../../ground/errors.js";
import { Mixer } from "../../ground/math/mixer.js";
import { sortedBy } from "../../ground/math/sort.js";
import { due, type Work } from "../../ground/work.js";
import type { Tuple } from "../../labels/columns.js";
import { coveringArray } from "../../ruled/rows/algebra/arrays.js";
import { readRow } from "../../ruled/rows/include.js";
import { Matrix } from "../../ruled/rows/matrix.js";
import type { UnheldValue } from "../../ruled/rows/pieces.js";
import { admits } from "../../ruled/rows/possible.js";
import type { Source } from "../../spaces/source.js";
import { GreedyRows } from "./greedy.js";
import { fewestRows, type Layer, layerOf, layersOf, layerWithGaps, opened } from "./layers.js";
import { checked, type RowsRequest, readStronger, type Stronger } from "./request.js";
import { RowsMeter } from "./rows-meter.js";
import { shrink } from "./shrink.js";

/** The search's work at effort 1, in the ledger's units. */
const PAIRWISE_WORK = 2.5e8;
const HIGHER_WORK = 1.2e9;
/** Without a smaller cover, the search gives up after this much for each interaction. */
const PATIENCE = 30_000;

export interface CoverRequest extends RowsRequest<Cover> {
  readonly stronger?: readonly Stronger[];
}

export interface Cover {
  readonly tuples: Tuple[];
  readonly interactions: bigint;
  /** Of any cover, with or without the rows of `include`. */
  readonly lowerBound: number;
  /** How many of the interactions the rows of `include` hold, before any of their cells is filled in. */
  readonly included: bigint;
  /** One for each of the matrix's unheld values, in their order. */
  readonly notes: readonly string[];
}

export function* matrixToCover(source: Source, limits: Partial<BudgetLimits>): Work<Matrix> {
  const matrix = yield* Matrix.of(source, limits);
  if (matrix) return matrix;
  throw badInput("a cover needs a product, combinations or subsets, and this is another kind of space");
}

function describeUnheld({ column, position, value }: UnheldValue): string {
  const place =
    column !== null ? ` for ${quoted(column)}` : position === null ? "" : ` at position ${position}`;
  return `no tuple has ${quoted(value)}${place}, so no row tests it`;
}

export function* coverOf(matrix: Matrix, request: CoverRequest): Work<Cover> {
  const { source, rows, widest } = matrix;
  const most = source.count === 0n ? (source.shape.width ?? Number.POSITIVE_INFINITY) : widest;
  const { strength, include, seed, effort, onMisfit, onProgress, onBetter } = checked(
    request,
    most,
    matrix.whyWidest,
  );
  if (widest === 0) return trivialCover(matrix, include, onMisfit);
  const stronger = readStronger(request.stronger ?? [], matrix).filter((one) => one.strength > strength);

  const meter = new RowsMeter(
    matrix.meter.budget.limits.maxStates,
    (amount) =>
      `covering ${amount} interactions of ${strength}${stronger.length > 0 ? " or more" : ""} columns`,
    "Use a lower strength, or fewer columns or values.",
  );
  meter.hold(matrix.meter.held + 40 * rows.graph.nodes);
  const possible = yield* layersOf(matrix, [...stronger, { strength }], meter);
  const lowerBound = fewestRows(possible, matrix);
  const perRow = possible.reduce((sum, { interactions }) => sum + matrix.perRow(interactions), 0);
  let expected = lowerBound + include.length;
  if (strength < rows.columns)
    meter.expectReads(
      expected *
        (rows.graph.labels.length + (perRow * possible[possible.length - 1].interactions.stride) / widest),
    );
  meter.holdRows(expected, rows.columns);

  const given: Int32Array[] = [];
  for (const [index, one] of include.entries()) {
    const row = yield* readRow(one, matrix);
    if (typeof row === "string") onMisfit(index, row);
    else given.push(row);
  }
  // Whole rows are settled now. Those with open cells go through the search, which may change only those cells.
  const pinned = given.filter((row) => row.includes(EMPTY));
  const whole = given.filter((row) => !row.includes(EMPTY));
  const included = totalOf(possible) - totalOf(yield* without(given, possible, matrix));
  // A tuple with too few columns to hold an interaction is still worth a row, so there a gap counts as a value.
  const wanted =
    matrix.narrowest < strength ? possible.with(-1, yield* layerWithGaps(matrix, strength, meter)) : possible;
  const layers = yield* without(whole, wanted, matrix);

  /** A cover that begins with the pinned rows, and then with those of `start` that can be made valid. */
  function* greedyCover(start: readonly Int32Array[], random: Mixer): Work<Int32Array[]> {
    const greedy = new GreedyRows(matrix, yield* opened(layers), random);
    const cover: Int32Array[] = [];
    for (const row of pinned) cover.push(yield* greedy.complete(row.slice()));
    for (const row of start) if (yield* admits(rows, row)) cover.push(yield* greedy.complete(row));
    yield* greedy.coverRest((row) => {
      if (cover.push(row) > expected) meter.holdRows(cover.length - expected++, rows.columns);
      onProgress(whole.length + cover.length, null);
    });
    return cover;
  }

  function* resultOf(cover: readonly Int32Array[]): Work<Cover> {
    let filled = 0;
    const first = given.map((row) => (row.includes(EMPTY) ? cover[filled++] : row));
    const tuples: Tuple[] = [];
    for (const row of [...first, ...(yield* sortedBy(cover.slice(filled), inItemOrder))]) {
      tuples.push(matrix.tupleOf(row));
      if (due(30 * row.length)) yield;
    }
    return { tuples, interactions: BigInt(totalOf(possible)), lowerBound, included: BigInt(included), notes };
  }

  const notes = matrix.unheld.map(describeUnheld);
  const random = new Mixer().absorbText(seed);
  let cover = yield* greedyCover([], random);
  const other = new Mixer().absorbText(seed);
  const array =
    matrix.kind === "combinations" ? [] : yield* coveringArray(rows, strength, cover.length, other);
  const adapted = array.length > 0 ? yield* greedyCover(array, other) : cover;
  if (adapted.length < cover.length) cover = adapted;
  const keep = (smaller: Int32Array[]): void => {
    cover = smaller;
    onBetter(() => resultOf(cover));
  };
  keep(cover);

  const fewest = Math.max(fewestRows(layers, matrix), pinned.length);
  const work = effort * (layers[0].interactions.strength <= 2 ? PAIRWISE_WORK : HIGHER_WORK);
  const patience = effort * PATIENCE * totalOf(layers);
  // The search is left out where merely tallying the rows would cost more than it may.
  if (
    cover.length > fewest &&
    cover.length <= MAX_ROWS &&
    cover.length * (perRow + widest ** 2) <= 4 * work
  ) {
    const report = (share: number): void => onProgress(whole.length + cover.length, share);
    yield* shrink(cover, { matrix, layers, pinned, fewest, work, patience, random, keep, report });
  }
  return yield* resultOf(cover);
}

/** The layers, less what these rows hold. */
function* without(rows: readonly Int32Array[], layers: Layer[], matrix: Matrix): Work<Layer[]> {
  if (rows.length === 0) return layers;
  const open = yield* opened(layers);
  const greedy = new GreedyRows(matrix, open, new Mixer());
  for (const row of rows) yield* greedy.begin(row);
  const left: Layer[] = [];
  for (const { interactions, needs } of open) left.push(yield* layerOf(interactions, needs.marks));
  return left;
}

function totalOf(layers: readonly Layer[]): number {
  return layers.reduce((sum, { total }) => sum + total, 0);
}

function trivialCover(
  { source, look }: Matrix,
  include: readonly unknown[],
  onMisfit: (index: number, reason: string) => void,
): Cover {
  const tuples = source.count === 0n ? [] : [{ values: [], layout: look }];
  for (const [index, row] of include.entries()) {
    if (tuples.length === 0) onMisfit(index, "the space is empty");
    else if (Object.keys(row ?? [0]).length > 0) onMisfit(index, "the space has no columns");
  }
  return { tuples, interactions: 0n, lowerBound: 0, included: 0n, notes: [] };
}

function inItemOrder(a: Int32Array, b: Int32Array): number {
  for (let column = 0; column < a.length; column++) if (a[column] !== b[column]) return a[column] - b[column];
  return 0;
}
