// Adds notes on expressions that are valid but probably not what the user meant.
import type { InputPath } from "../ground/errors.js";
import { addNote, MOST_SEARCHED, type Notes, noItemEquals } from "../ground/notes.js";
import { due, type Work } from "../ground/work.js";
import {
  Compound,
  type Datum,
  DatumSet,
  datumOf,
  isList,
  NAN,
  numberOf,
  plainValueOf,
  shown,
  Text,
} from "./datum.js";
import { isArithmetic, type Operator } from "./operators.js";
import { type Expression, placeIn, type Syntax } from "./syntax.js";
import { isBoolean, type Term } from "./term.js";

const sets = new WeakMap<readonly Datum[], DatumSet>();

export class Hints {
  constructor(
    private readonly expression: Expression,
    private readonly path: InputPath,
    private readonly notes: Notes,
  ) {}

  note({ at }: Syntax, textOf: () => string): void {
    addNote(this.notes, this.path, () => `${textOf()} ${placeIn(this.expression.text, at)}`);
  }

  *operation(operator: Operator, nodes: readonly Syntax[], terms: readonly Term[]): Work<void> {
    if (operator === "equal" || operator === "in") yield* this.sought(operator, nodes[0], terms[0], nodes[1]);
    if (operator === "equal") yield* this.sought(operator, nodes[1], terms[1], nodes[0]);
    if ((operator === "less" || operator === "atMost") && terms.some(isBoolean))
      this.note(
        nodes[terms.findIndex(isBoolean)],
        () => "true and false have no order; for a < b < c, write a < b && b < c",
      );
    if (isArithmetic(operator))
      for (const [i, term] of terms.entries())
        yield* this.operand(nodes[i], term, (value) => numberOf(value) !== null, "arithmetic needs numbers");
    if (operator === "split")
      for (const [i, term] of terms.entries())
        yield* this.operand(nodes[i], term, (value) => value instanceof Text, "split needs text");
    if (operator === "in") yield* this.operand(nodes[1], terms[1], isList, '"in" needs a list');
    const conditions = operator === "if" ? 1 : ["and", "or", "not"].includes(operator) ? nodes.length : 0;
    for (let i = 0; i < conditions; i++) this.condition(nodes[i], terms[i]);
  }

  /** Notes a condition that is never true, such as the "linux" in `os == "mac" || "linux"`. */
  condition(node: Syntax, term: Term): void {
    const isOther = (value: Datum): boolean => typeof value !== "boolean";
    const isNeverTrue =
      term.kind === "lookup"
        ? term.results.every(isOther)
        : term.kind === "operation"
          ? isArithmetic(term.operator)
          : isOther(term.value) && (node.kind !== "name" || term.kind === "accumulator");
    if (isNeverTrue)
      this.note(node, () => "this is never true, since only true counts as true; compare it with a value");
  }

  /** Notes an operand of which no value suits the operator, as in `price * 2` where the prices are "$4.50". */
  private *operand(node: Syntax, term: Term, suits: (value: Datum) => boolean, need: string): Work<void> {
    const values = term.kind === "lookup" ? term.results : term.kind === "constant" ? [term.value] : [];
    let example: Datum = NAN;
    for (const value of values) {
      if (suits(value)) return;
      if (example === NAN) example = value;
      if (due(5)) yield;
    }
    if (example !== NAN) this.note(node, () => `${need}, and finds only values such as ${shown(example)}`);
  }

  /** Notes a literal that no item equals, as in `os == "Mac"` where the item is "mac". */
  private *sought(operator: "equal" | "in", node: Syntax, read: Term, other: Syntax): Work<void> {
    if (read.kind !== "lookup" || !["name", "place", "field"].includes(node.kind) || other.kind !== "literal")
      return;
    const { results } = read;
    const known = sets.get(results) ?? new DatumSet(results);
    sets.set(results, known);
    const list =
      operator === "in" && other.value instanceof Compound ? (other.value.value as unknown[]) : null;
    for (const value of list?.map((member) => datumOf(member)) ?? [other.value]) {
      if (known.has(value)) continue;
      const items = () =>
        results
          .slice(0, MOST_SEARCHED)
          .filter((result) => result !== NAN)
          .map(plainValueOf);
      this.note(other, () => noItemEquals(plainValueOf(value), items()));
      if (due(20)) yield;
    }
  }
}
