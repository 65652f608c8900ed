// A cover (a covering array with constraints): few tuples of a product, such that whatever values any `strength`
// columns hold together in some tuple, they hold in one of these. The graph tells which interactions are possible, a
// greedy pass covers them, and a local search removes rows until it meets the lower bound or its work is spent.

import { Interactions } from "../../engines/local/interactions.js";
import { EMPTY } from "../../engines/local/row-graph.js";
import { Mixer } from "../../ground/math/mixer.js";
import { sortedBy } from "../../ground/math/sort.js";
import { due, type Work } from "../../ground/work.js";
import type { Tuple } from "../../labels/columns.js";
import { readRow } from "../../ruled/rows/include.js";
import type { Matrix } from "../../ruled/rows/matrix.js";
import { possibleInteractions } from "../../ruled/rows/possible.js";
import { Allowance } from "./allowance.js";
import { censusOf } from "./census.js";
import { GreedyRows } from "./greedy.js";
import { MarkedNeeds } from "./needs.js";
import { type CoverRequest, checked } from "./request.js";
import { shrink } from "./shrink.js";

const SCANNED_AT_ONCE = 1 << 16;

export interface Cover {
  readonly tuples: Tuple[];
  readonly interactions: bigint;
  /** Of any cover, with or without the rows of `include`. */
  readonly lowerBound: number;
}

export function* coverOf(matrix: Matrix, request: CoverRequest): Work<Cover> {
  const { strength, include, seed, effort, onMisfit, onProgress, reserve } = checked(request, matrix);
  if (strength === 0) return yield* trivialCover(matrix, include, onMisfit);

  const { rows } = matrix;
  const allowance = new Allowance(matrix, strength, reserve);
  const interactions = new Interactions(rows, strength);
  const possible = yield* possibleInteractions(rows, interactions);
  const census = yield* censusOf(possible, interactions);
  allowance.expectRows(census.fullest + include.length);
  allowance.holdRows(census.fullest + include.length);

  // A tuple with too few columns to hold an interaction is still worth a row, so there a gap counts as a value.
  const marks =
    matrix.narrowest < strength
      ? yield* possibleInteractions({ ...rows, isGap: new Uint8Array(rows.isGap.length) }, interactions)
      : possible;
  const { bySymbol } = marks === possible ? census : yield* censusOf(marks, interactions);
  const random = new Mixer().absorbText(seed);
  const greedy = new GreedyRows(rows, interactions, new MarkedNeeds(interactions, marks, bySymbol), random);

  // Whole rows are settled now. Those with open cells go through the search, which may change only those.
  const given: Int32Array[] = [];
  for (const [index, one] of include.entries()) {
    const row = yield* readRow(one, matrix, (cells) => greedy.admits(cells));
    if (typeof row === "string") onMisfit(index, row);
    else given.push(row.includes(EMPTY) ? row : yield* greedy.complete(row));
  }
  const needed = marks.slice();
  const left = given.length === 0 && marks === possible ? census : yield* censusOf(needed, interactions);
  const pinned = given.filter((row) => row.includes(EMPTY));
  let cover: Int32Array[] = [];
  for (const row of pinned) cover.push(yield* greedy.complete(row.slice()));
  for (
    let next = yield* markedUpTo(marks.length - 1, marks);
    next >= 0;
    next = yield* markedUpTo(next, marks)
  ) {
    if (cover.length >= census.fullest + include.length) allowance.holdRows(1);
    cover.push(yield* greedy.rowWith(next));
    onProgress(given.length - pinned.length + cover.length, null);
  }

  const fewest = Math.max(left.fullest, pinned.length);
  const limits = cover.length > fewest ? allowance.forSearch(cover.length, left.total, effort) : null;
  if (limits) {
    const report = (size: number, share: number): void =>
      onProgress(given.length - pinned.length + size, share);
    cover = yield* shrink(cover, { rows, interactions, needed, pinned, fewest, random, report, ...limits });
  }

  const filled = cover.splice(0, pinned.length).reverse();
  const first = given.map((row) => (row.includes(EMPTY) ? (filled.pop() as Int32Array) : row));
  const tuples: Tuple[] = [];
  for (const row of [...first, ...(yield* sortedBy(cover, inItemOrder))]) {
    tuples.push(matrix.tupleOf(row));
    if (due(30 * row.length)) yield;
  }
  return { tuples, interactions: BigInt(census.total), lowerBound: census.fullest };
}

function* trivialCover(
  matrix: Matrix,
  include: readonly unknown[],
  onMisfit: (index: number, reason: string) => void,
): Work<Cover> {
  const tuples = matrix.source.count === 0n ? [] : [matrix.tupleOf(new Int32Array(0))];
  for (const [index, row] of include.entries()) {
    if (tuples.length === 0) onMisfit(index, "the space is empty");
    else if (Object.keys(row ?? [0]).length > 0) onMisfit(index, "the space has no columns");
  }
  return { tuples, interactions: 0n, lowerBound: 0 };
}

/** The last marked interaction that is not after this one; −1 if there is none. */
function* markedUpTo(last: number, marks: Uint8Array): Work<number> {
  for (let end = last + 1; end > 0; end -= SCANNED_AT_ONCE) {
    const start = Math.max(0, end - SCANNED_AT_ONCE);
    const found = marks.subarray(start, end).lastIndexOf(1);
    if (found >= 0) return start + found;
    if (due(SCANNED_AT_ONCE >> 2)) yield;
  }
  return -1;
}

function inItemOrder(a: Int32Array, b: Int32Array): number {
  for (let column = 0; column < a.length; column++) if (a[column] !== b[column]) return a[column] - b[column];
  return 0;
}
