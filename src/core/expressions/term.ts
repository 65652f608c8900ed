// An expression bound to the labels of a space. Terms never change: putting a label into one gives
// another, which is what is left of the expression (residual.ts).
import type { Fold } from "./aggregates.js";
import type { Cells } from "./cells.js";
import { costOfDatum, type Datum, NAN } from "./datum.js";
import { effort } from "./effort.js";
import { isCondition, type Operator } from "./operators.js";
import { ONE, ZERO } from "./ratio.js";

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

/** Depends on one value of the tuple, as `os == "mac"` and `$[2].price * 2` do. */
export interface Lookup extends Extent {
  readonly kind: "lookup";
  readonly cells: Cells;
  /** It reads the first of these cells in the tuple after skipping so many; or `EACH`. */
  readonly skip: number;
  /** The result for each cell, and for a tuple that has too few of them. */
  readonly results: readonly Datum[];
  readonly otherwise: Datum;
}

/** In an aggregate's body, the lookup reads `it`. */
export const EACH = -1;

/** An aggregate under way. `count` is a sum of ones, and `mean` a sum over a count. */
export interface Tally extends Extent {
  readonly kind: "tally";
  readonly fold: Fold;
  readonly cells: Cells;
  readonly body: Term;
  /** The result so far; null for the min or max of nothing. */
  readonly value: Datum;
  /** For `distinct`, the keys of the values so far, sorted. */
  readonly seen: readonly string[];
  /** Cells that came while the body was still open, as in `count(it > mean(it))`; sorted. */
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

export type Term = Constant | Lookup | Tally | Operation;

const NO_LABEL = 2 ** 30;

export function constant(value: Datum): Constant {
  effort.spent += costOfDatum(value);
  return { kind: "constant", lowest: NO_LABEL, highest: -1, size: 1, value };
}

export const TRUE = constant(true);
export const FALSE = constant(false);

export function lookup(cells: Cells, skip: number, results: readonly Datum[], otherwise: Datum): Term {
  if (cells.length === 0) return constant(otherwise);
  effort.spent += 5;
  const lowest = skip === EACH ? NO_LABEL : cells.labels[0];
  const highest = skip === EACH ? -1 : cells.labels[cells.length - 1];
  return { kind: "lookup", lowest, highest, size: 1, cells, skip, results, otherwise };
}

export function tally(
  { fold, cells }: Pick<Tally, "fold" | "cells">,
  body: Term,
  value: Datum,
  seen: readonly string[] = [],
  waiting: readonly number[] = [],
): Tally {
  const lowest = Math.min(cells.labels[0], body.lowest);
  const highest = Math.max(cells.labels[cells.length - 1], body.highest);
  effort.spent += 5 + costOfDatum(value) + seen.length + waiting.length;
  const size = 1 + body.size + seen.length + waiting.length;
  return { kind: "tally", lowest, highest, size, fold, cells, body, value, seen, waiting };
}

/** How many of these cells a tuple has. There is at least one to have. */
export function countOf(cells: Cells): Tally {
  return tally({ fold: "add", cells }, constant(ONE), ZERO);
}

/** As given. `simplified` is the usual way to make one. */
export function operation(operator: Operator, operands: readonly Term[]): Operation {
  effort.spent += 8 + 2 * operands.length;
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

/** It still depends on the tuple. */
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

/** It is sure to give true or false. */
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

/** The lookups and tallies that read the tuple, those in the bodies of tallies too. */
export function leavesOf(term: Term, into: (Lookup | Tally)[] = []): (Lookup | Tally)[] {
  if (term.kind === "constant" || !isOpen(term)) return into;
  if (term.kind === "operation") for (const operand of term.operands) leavesOf(operand, into);
  else into.push(term);
  return term.kind === "tally" ? leavesOf(term.body, into) : into;
}
