import type { Work } from "../../ground/work.js";
import { AGGREGATES, type Aggregate, type Fold } from "../aggregates.js";
import type { Cells } from "../cells.js";
import { NAN, numberOf } from "../datum.js";
import { operate } from "../operators.js";
import { ONE, ratioOfCount, ZERO } from "../ratio.js";
import { valueAtCell } from "../residual.js";
import { simplified } from "../simplify.js";
import { foldOf, lengthOf, type Slot } from "../slots.js";
import { type AggregateSyntax, readsTuple, type Syntax } from "../syntax.js";
import { accumulator, constant, isOpen, knownValuesOf, type Term, TRUE } from "../term.js";

import type { Binder, Scope } from "./binder.js";

/** Gives an accumulator; or, where order is read or the tuple is a row of slots, one operand for each slot. */
export function* bindAggregate(
  binder: Binder,
  { aggregate, operands: [node] }: AggregateSyntax,
  scope: Scope,
): Work<Term> {
  const { fold, isAveraged } = AGGREGATES[aggregate];
  const readsNext = yield* binder.reads(node, "$next");
  if (!scope.slots && !readsNext && !(yield* binder.reads(node, "$index"))) {
    const cells = yield* binder.cells(scope);
    const body = yield* operandOf(binder, aggregate, node, yield* binder.anyValue(scope));
    if (!scope.isChecked && !isOpen(body)) yield* requireNumbers(binder, aggregate, node, body, cells);
    const total = accumulatorOf(binder, fold, cells, body, scope);
    return isAveraged ? quotient(total, accumulatorOf(binder, "add", cells, constant(ONE), scope)) : total;
  }
  if (!scope.isChecked) yield* operandOf(binder, aggregate, node, yield* binder.anyValue(scope));
  const slots = yield* binder.slots(scope);
  const bodies = yield* binder.forEachSlot(slots, scope, (inner) =>
    operandOf(binder, aggregate, node, inner),
  );
  for (const body of scope.isChecked || readsNext || readsTuple(node) ? [] : bodies)
    if (body.kind === "lookup") yield* requireNumbers(binder, aggregate, node, body, body.cells);
  // With `$next`, a value counts only if the slot after it is filled.
  const counted = slots.slice(readsNext ? 1 : 0).map(({ isFilled }, i) => ({ isFilled, value: bodies[i] }));
  return yield* folded(binder, aggregate, counted);
}

export function* bindListed(
  binder: Binder,
  { aggregate, operands }: AggregateSyntax,
  scope: Scope,
): Work<Term> {
  const slots: Slot[] = [];
  for (const node of operands) {
    const value = yield* operandOf(binder, aggregate, node, scope);
    const isChecked = scope.isChecked || AGGREGATES[aggregate].reads !== "number";
    const odd = isChecked ? NAN : knownValuesOf(value).find((known) => !numberOf(known));
    if (odd !== NAN) throw binder.complaints.noNumber(node, aggregate, odd, odd);
    slots.push({ value, isFilled: TRUE });
  }
  return yield* folded(binder, aggregate, slots);
}

/** An operand of an aggregate, as it is folded. */
function* operandOf(binder: Binder, aggregate: Aggregate, node: Syntax, scope: Scope): Work<Term> {
  if (AGGREGATES[aggregate].reads !== "condition") return yield* binder.term(node, scope);
  return yield* binder.tables.apply("if", [
    yield* binder.condition(node, scope),
    constant(ONE),
    constant(ZERO),
  ]);
}

function* requireNumbers(
  binder: Binder,
  aggregate: Aggregate,
  node: Syntax,
  body: Term,
  cells: Cells,
): Work<void> {
  for (let cell = 0; cell < cells.length && AGGREGATES[aggregate].reads === "number"; cell++) {
    const value = valueAtCell(body, cell);
    if (!numberOf(value)) throw binder.complaints.noNumber(node, aggregate, value, cells.values[cell]);
    if (binder.vocabulary.meter.due(30)) yield;
  }
}

function* folded(binder: Binder, aggregate: Aggregate, slots: readonly Slot[]): Work<Term> {
  const { fold, isAveraged } = AGGREGATES[aggregate];
  const total = yield* foldOf(fold, slots, binder.tables);
  return isAveraged ? quotient(total, yield* lengthOf(slots, binder.tables)) : total;
}

function accumulatorOf(binder: Binder, fold: Fold, cells: Cells, body: Term, { part }: Scope): Term {
  if (cells.length === 0) return constant(operate(fold, []));
  const length = part ? null : binder.vocabulary.fixedLength;
  if (fold === "add" && body.kind === "constant" && length !== null)
    return simplified("multiply", [body, constant(ratioOfCount(length))]);
  return accumulator({ fold, cells }, body, operate(fold, []) ?? null);
}

function quotient(top: Term, bottom: Term): Term {
  return simplified("multiply", [top, simplified("invert", [bottom])]);
}
