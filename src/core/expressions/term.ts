// A term is an expression whose names have been bound to one space, so that it reads labels (the numbers of
// items) through tables. Terms never change: adding a label to the tuple gives a new term (residual.ts).
import type { Fold } from "./aggregates.js";
import type { Cells } from "./cells.js";
import { costOfDatum, type Datum, NAN } from "./datum.js";
import { isCondition, type Operator } from "./operators.js";
import { ONE, ZERO } from "./ratio.js";
import { rewriting } from "./rewriting.js";

interface Extent {
  /** No label outside this range can change the term. The range is empty if none can. */
  readonly lowest: number;
  readonly highest: number;
  /** The number of nodes. */
  readonly size: number;
}

export interface Constant extends Extent {
  readonly kind: "constant";
  readonly value: Datum;
}

/** A lookup depends on one value of the tuple, as `os == "mac"` and `$[2].price * 2` do. */
export interface Lookup extends Extent {
  readonly kind: "lookup";
  readonly cells: Cells;
  /** How many of its cells the tuple must hold before the one that it reads: 2 for `$[2]`. Or else `EACH`. */
  readonly skip: number;
  /** The result for each cell. `otherwise` is the result for a tuple that ends too soon. */
  readonly results: readonly Datum[];
  readonly otherwise: Datum;
}

/** The `skip` of a lookup in an aggregate's body that reads `it`. */
export const EACH = -1;

/** An aggregate with its result so far. `count` is a sum of ones, and `mean` a sum over a count. */
export interface Accumulator extends Extent {
  readonly kind: "accumulator";
  readonly fold: Fold;
  readonly cells: Cells;
  readonly body: Term;
  /** The result so far; null for the min or max of nothing. */
  readonly value: Datum;
  /** For `distinct`, the keys of the values so far, sorted. */
  readonly seen: readonly string[];
  /** The cells that cannot be judged yet, sorted. In `count(it > mean(it))` all wait until the mean is known. */
  readonly waiting: readonly number[];
}

export interface Operation extends Extent {
  readonly kind: "operation";
  readonly operator: Operator;
  readonly operands: readonly Term[];
  /** A short key, if `abbreviate` has given one. */
  key: string;
  /** Set once it is known that `settled` can never change it. */
  isSettled: boolean;
}

export type Term = Constant | Lookup | Accumulator | Operation;

const NO_LABEL = 2 ** 30;

export function constant(value: Datum): Constant {
  rewriting.cost += costOfDatum(value);
  return { kind: "constant", lowest: NO_LABEL, highest: -1, size: 1, value };
}

export const TRUE = constant(true);
export const FALSE = constant(false);

export function lookup(cells: Cells, skip: number, results: readonly Datum[], otherwise: Datum): Term {
  if (cells.length === 0) return constant(otherwise);
  rewriting.cost += 5;
  const lowest = skip === EACH ? NO_LABEL : cells.labels[0];
  const highest = skip === EACH ? -1 : cells.labels[cells.length - 1];
  return { kind: "lookup", lowest, highest, size: 1, cells, skip, results, otherwise };
}

export function accumulator(
  { fold, cells }: Pick<Accumulator, "fold" | "cells">,
  body: Term,
  value: Datum,
  seen: readonly string[] = [],
  waiting: readonly number[] = [],
): Accumulator {
  const lowest = Math.min(cells.labels[0], body.lowest);
  const highest = Math.max(cells.labels[cells.length - 1], body.highest);
  rewriting.cost += 5 + costOfDatum(value) + seen.length + waiting.length;
  const size = 1 + body.size + seen.length + waiting.length;
  return { kind: "accumulator", lowest, highest, size, fold, cells, body, value, seen, waiting };
}

/** The term for how many of these cells a tuple holds. `cells` must not be empty. */
export function countOf(cells: Cells): Accumulator {
  return accumulator({ fold: "add", cells }, constant(ONE), ZERO);
}

/** Builds an operation exactly as given. Most callers want `simplified`. */
export function operation(operator: Operator, operands: readonly Term[]): Operation {
  rewriting.cost += 8 + 2 * operands.length;
  let lowest = NO_LABEL;
  let highest = -1;
  let size = 1;
  for (const operand of operands) {
    lowest = Math.min(lowest, operand.lowest);
    highest = Math.max(highest, operand.highest);
    size += operand.size;
  }
  return { kind: "operation", lowest, highest, size, operator, operands, key: "", isSettled: false };
}

/** Whether labels that are still to come can change the term. */
export function isOpen(term: Term): boolean {
  return term.highest >= 0;
}

export function isOperation<Which extends Operator>(
  term: Term,
  operator: Which,
): term is Operation & { operator: Which } {
  return term.kind === "operation" && term.operator === operator;
}

const booleanTables = new WeakMap<readonly Datum[], boolean>();

/** Whether the term is sure to give true or false. */
export function isBoolean(term: Term): boolean {
  if (term.kind === "operation") return isCondition(term.operator);
  if (term.kind !== "lookup") return term.kind === "constant" && typeof term.value === "boolean";
  const { results, otherwise, cells } = term;
  const known = booleanTables.get(results) ?? results.every((result) => typeof result === "boolean");
  booleanTables.set(results, known);
  return known && (cells.list !== null || typeof otherwise === "boolean");
}

/** What a lookup, a constant or a choice between such can give, NAN aside. Of any other term, just 0. */
export function knownValuesOf(term: Term): Datum[] {
  if (term.kind === "lookup") return term.results.filter((result) => result !== NAN);
  if (term.kind === "constant") return term.value === NAN ? [] : [term.value];
  return isOperation(term, "if") ? term.operands.slice(1).flatMap(knownValuesOf) : [ZERO];
}

/** The lookups and accumulators that read the tuple, those in the bodies of accumulators too. */
export function leavesOf(term: Term, into: (Lookup | Accumulator)[] = []): (Lookup | Accumulator)[] {
  if (term.kind === "constant" || !isOpen(term)) return into;
  if (term.kind === "operation") for (const operand of term.operands) leavesOf(operand, into);
  else into.push(term);
  return term.kind === "accumulator" ? leavesOf(term.body, into) : into;
}
