// Evaluates a term one label at a time, by partial evaluation. What is left of the term is its residual:
// that of `a + b < c` after a = 2 is `2 + b < c`. Unless the term reads positions, the labels may come in any order.
import { type Datum, keyOfDatum, NAN } from "./datum.js";
import { operate } from "./operators.js";
import { ONE, type Ratio } from "./ratio.js";
import { rewriting } from "./rewriting.js";
import { simplified } from "./simplify.js";
import {
  type Accumulator,
  accumulator,
  constant,
  isOpen,
  type Lookup,
  lookup,
  type Operation,
  operation,
  type Term,
} from "./term.js";

/** The residual once this label is added to the tuple. */
export function after(term: Term, label: number): Term {
  if (label < term.lowest || label > term.highest || term.kind === "constant") return term;
  if (term.kind === "lookup") return lookupAfter(term, label);
  if (term.kind === "operation") return withOperands(term, (operand) => after(operand, label));
  const { cells } = term;
  const come: number[] = [];
  for (let cell = cells.firstOf(label); cells.labels[cell] === label; cell++) come.push(cell);
  return accumulated(term, after(term.body, label), come);
}

/** The value if no more labels come. */
export function valueAtEnd(term: Term): Datum {
  return valueAtCell(ended(term), -1);
}

/** Applies `change` to each operand. If none changes, it returns the term itself, which callers test for. */
export function withOperands(term: Operation, change: (operand: Term) => Term): Term {
  const { operands } = term;
  rewriting.cost += 1 + operands.length;
  let changed: Term[] | null = null;
  for (let i = 0; i < operands.length; i++) {
    const operand = change(operands[i]);
    if (operand === operands[i]) continue;
    changed ??= operands.slice();
    changed[i] = operand;
  }
  return changed ? simplified(term.operator, changed) : term;
}

/** A copy of a term without accumulators, in which each lookup is replaced. */
export function withLookups(term: Term, change: (lookup: Lookup) => Term): Term {
  if (term.kind !== "operation") return term.kind === "lookup" ? change(term) : term;
  return operation(
    term.operator,
    term.operands.map((operand) => withLookups(operand, change)),
  );
}

function lookupAfter(term: Lookup, label: number): Term {
  const { cells, results } = term;
  let { skip } = term;
  for (let cell = cells.firstOf(label); cells.labels[cell] === label; cell++)
    if (skip-- === 0) return constant(results[cell]);
  return skip === term.skip ? term : lookup(cells, skip, results, term.otherwise);
}

/** The residual if the tuple ends here. It is a constant, except that an aggregate's body may still read `it`. */
export function ended(term: Term): Term {
  if (term.kind === "constant" || !isOpen(term)) return term;
  if (term.kind === "lookup") return constant(term.otherwise);
  if (term.kind === "operation") return withOperands(term, ended);
  return constant(accumulated(term, ended(term.body), []).value ?? NAN);
}

/** The value of a term that is not open, where `it` is this cell. */
export function valueAtCell(term: Term, cell: number): Datum {
  if (term.kind === "lookup") return term.results[cell];
  if (term.kind !== "operation") return term.value;
  rewriting.cost += 15;
  return operate(
    term.operator,
    term.operands.map((operand) => valueAtCell(operand, cell)),
  );
}

function accumulated(term: Accumulator, body: Term, come: readonly number[]): Accumulator {
  if (body === term.body && come.length === 0) return term;
  const cells = term.waiting.length === 0 ? come : [...term.waiting, ...come].sort((a, b) => a - b);
  let { value, seen } = term;
  if (isOpen(body)) return accumulator(term, body, value, seen, cells);
  for (const cell of cells) {
    const next = valueAtCell(body, cell);
    if (term.fold !== "distinct") value = operate(term.fold, [value === null ? next : value, next]);
    else if (!seen.includes(keyOfDatum(next))) {
      seen = [...seen, keyOfDatum(next)].sort();
      value = (value as Ratio).plus(ONE);
    }
  }
  return accumulator(term, body, value, seen);
}
