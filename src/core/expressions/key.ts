// Gives each term a key, so that a machine can tell when two residuals are one state. A table is named by its
// identity and not its contents, which is enough because a residual shares the tables of the term that it came from.
import { keyOfDatum } from "./datum.js";
import { rewriting } from "./rewriting.js";
import type { Term } from "./term.js";

const numbers = new WeakMap<object, number>();
let issued = 0;

/** A number that no other object has. */
export function identityOf(table: object): number {
  let number = numbers.get(table);
  if (number === undefined) {
    number = issued++;
    numbers.set(table, number);
  }
  return number;
}

export function keyOfTerm(term: Term): string {
  rewriting.cost += term.kind === "operation" && term.key !== "" ? 1 : 8;
  switch (term.kind) {
    case "constant":
      return keyOfDatum(term.value);
    case "lookup":
      return `L${identityOf(term.results)}.${identityOf(term.cells)}.${term.skip}`;
    case "accumulator":
      rewriting.cost += 2 * (term.seen.length + term.waiting.length);
      return `${term.fold}${identityOf(term.cells)}(${keyOfTerm(term.body)};${term.value};${term.seen};${term.waiting})`;
    case "operation":
      return term.key || `${term.operator}(${term.operands.map(keyOfTerm)})`;
  }
}

/** Gives each operation in a term a short key, so that a residual's key spells out only what has changed. */
export function abbreviate(term: Term): void {
  if (term.kind !== "operation" || term.key !== "") return;
  term.key = `#${issued++}`;
  for (const operand of term.operands) abbreviate(operand);
}
