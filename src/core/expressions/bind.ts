// Gives the names of an expression their meaning in one space, and refuses those that have none.
import type { InputPath } from "../ground/errors.js";
import type { Work } from "../ground/work.js";
import { AGGREGATES, type Aggregate, type Fold } from "./aggregates.js";
import { type Cells, partsOf } from "./cells.js";
import { Complaints } from "./complaints.js";
import { type Datum, NAN, numberOf, Text } from "./datum.js";
import { Hints } from "./hints.js";
import { type Operator, operate } from "./operators.js";
import { ONE, Ratio, ZERO } from "./ratio.js";
import { valueAtCell, valueAtEnd } from "./residual.js";
import { negation, simplified } from "./simplify.js";
import type { Expression, Syntax } from "./syntax.js";
import { tabulated } from "./tabulate.js";
import { constant, countOf, EACH, isOpen, leavesOf, lookup, type Term, tally } from "./term.js";
import type { Vocabulary } from "./vocabulary.js";

interface Scope {
  /** Inside `every`, the cells that stand for the tuple. */
  readonly part?: Cells;
  /** Inside `every(team, …)`, the name `team` is the part's key. */
  readonly keys?: ReadonlyMap<string, Term>;
  /** Inside an aggregate. */
  readonly it?: Term;
  /** The text was checked against all items; one part alone may well lack a field. */
  readonly isChecked?: boolean;
}

/** `path` is where errors and notes are said to be. */
export function bind(expression: Expression, vocabulary: Vocabulary, path: InputPath): Work<Term> {
  return new Binder(expression, vocabulary, path).term(expression.root, {});
}

/** The same for an expression that should give true or false. */
export function bindCondition(expression: Expression, vocabulary: Vocabulary, path: InputPath): Work<Term> {
  return new Binder(expression, vocabulary, path).condition(expression.root, {});
}

class Binder {
  private readonly complaints: Complaints;
  private readonly hints: Hints;

  constructor(
    expression: Expression,
    private readonly vocabulary: Vocabulary,
    path: InputPath,
  ) {
    this.complaints = new Complaints(expression, path);
    this.hints = new Hints(expression, path, vocabulary.meter.budget.notes);
  }

  *condition(node: Syntax, scope: Scope): Work<Term> {
    const term = yield* this.term(node, scope);
    if (!scope.isChecked) this.hints.condition(node, term);
    return term;
  }

  *term(node: Syntax, scope: Scope): Work<Term> {
    switch (node.kind) {
      case "literal":
        return constant(node.value);
      case "name":
        if (scope.it)
          return node.name === "it" ? scope.it : yield* this.field(node, scope.it, node.name, scope);
        return scope.keys?.get(node.name) ?? (yield* this.column(node, node.name));
      case "place":
        if (typeof node.place === "string") return yield* this.column(node, node.place);
        if (scope.part) return lookup(scope.part, node.place, scope.part.values, NAN);
        return yield* this.position(node, node.place);
      case "field":
        return yield* this.field(node, yield* this.term(node.of, scope), node.field, scope);
      case "operation": {
        const operands: Term[] = [];
        for (const operand of node.operands) operands.push(yield* this.term(operand, scope));
        if (!scope.isChecked) yield* this.hints.operation(node.operator, node.operands, operands);
        return yield* this.apply(node.operator, operands);
      }
      case "aggregate":
        return yield* this.aggregate(node.aggregate, node.body, scope);
      case "every":
        return yield* this.every(node.key, node.condition, scope);
    }
  }

  private apply(operator: Operator, operands: readonly Term[]): Work<Term> {
    return tabulated(operator, operands, this.vocabulary.meter);
  }

  private *column(node: Syntax, name: string): Work<Term> {
    const { vocabulary } = this;
    const column = yield* vocabulary.column(name);
    if (column) return column;
    throw this.complaints.noColumn(node, name, vocabulary.columnNames, (yield* vocabulary.cells()).values);
  }

  private *position(node: Syntax, position: number): Work<Term> {
    const term = yield* this.vocabulary.position(position);
    if (!term) this.hints.note(node, () => `no tuple has a position ${position}; they count from 0`);
    return term ?? constant(NAN);
  }

  private *field(node: Syntax, of: Term, name: string, scope: Scope): Work<Term> {
    if (of.kind === "operation" && of.operator === "if") {
      const [test, yes, no] = of.operands;
      const read = (branch: Term) => this.field(node, branch, name, { isChecked: true });
      const term = yield* this.apply("if", [test, yield* read(yes), yield* read(no)]);
      return scope.isChecked ? term : this.somewhere(term, node, of, name);
    }
    const term = yield* this.apply("field", [of, constant(new Text(name))]);
    return scope.isChecked ? term : this.somewhere(term, node, of, name);
  }

  /** A field that no item has is taken to be misspelt. */
  private somewhere(field: Term, node: Syntax, of: Term, name: string): Term {
    const owners = knownValuesOf(of);
    if (owners.length === 0 || knownValuesOf(field).length > 0) return field;
    const isColumn = node.kind === "name" && this.vocabulary.columnNames.includes(name);
    throw this.complaints.noField(node, name, owners, isColumn);
  }

  private *aggregate(aggregate: Aggregate, node: Syntax, scope: Scope): Work<Term> {
    const cells = scope.part ?? (yield* this.vocabulary.cells());
    const inner = { ...scope, it: lookup(cells, EACH, cells.values, NAN) };
    const { reads, fold, isAveraged } = AGGREGATES[aggregate];
    const body = yield* reads === "condition" ? this.condition(node, inner) : this.term(node, inner);
    if (reads === "condition")
      return this.tally(fold, cells, yield* this.apply("if", [body, constant(ONE), constant(ZERO)]), scope);
    if (reads === "number" && !isOpen(body) && !scope.isChecked) {
      for (let cell = 0; cell < cells.length; cell++) {
        const value = valueAtCell(body, cell);
        if (!numberOf(value)) throw this.complaints.noNumber(node, aggregate, value, cells.values[cell]);
        if (this.vocabulary.meter.due(30)) yield;
      }
    }
    const total = this.tally(fold, cells, body, scope);
    if (!isAveraged) return total;
    return simplified("multiply", [
      total,
      simplified("invert", [this.tally("add", cells, constant(ONE), scope)]),
    ]);
  }

  private tally(fold: Fold, cells: Cells, body: Term, { part }: Scope): Term {
    if (cells.length === 0) return constant(operate(fold, []));
    const length = part ? null : this.vocabulary.fixedLength;
    if (fold === "add" && body.kind === "constant" && length !== null)
      return simplified("multiply", [body, constant(Ratio.of(BigInt(length)))]);
    return tally({ fold, cells }, body, operate(fold, []) ?? null);
  }

  /** One condition for each key that the items have: the part is empty, or it passes. */
  private *every(keyNode: Syntax, condition: Syntax, scope: Scope): Work<Term> {
    const { meter } = this.vocabulary;
    const cells = scope.part ?? (yield* this.vocabulary.cells());
    const key = yield* this.term(keyNode, { ...scope, it: lookup(cells, EACH, cells.values, NAN) });
    if (isOpen(key))
      throw this.complaints.at(
        keyNode,
        "the key of every must depend on each value alone, not on the rest of the tuple",
      );
    const keysWith = (value: Term) =>
      keyNode.kind === "name" ? new Map(scope.keys).set(keyNode.name, value) : scope.keys;
    if (!scope.isChecked) {
      const anyKey = key.kind === "lookup" ? lookup(cells, 0, key.results, NAN) : key;
      yield* this.condition(condition, { part: cells, keys: keysWith(anyKey) });
    }
    const conditions: Term[] = [];
    for (const { key: value, cells: part } of yield* partsOf(
      cells,
      (cell) => valueAtCell(key, cell),
      meter,
    )) {
      const inner = { part, keys: keysWith(constant(value)), isChecked: true };
      const holds = yield* this.term(condition, inner);
      const isTaken = simplified("less", [constant(ZERO), countOf(part)]);
      const holdsIfEmpty =
        !leavesOf(holds).some(({ cells }) => cells.list !== null) && valueAtEnd(holds) === true;
      conditions.push(holdsIfEmpty ? holds : simplified("or", [negation(isTaken), holds]));
      meter.hold(100 * holds.size);
      if (meter.due(100 + 10 * holds.size)) yield;
    }
    return simplified("and", conditions);
  }
}

/** What a lookup, a constant or a choice between such can give, NAN aside. */
function knownValuesOf(term: Term): Datum[] {
  if (term.kind === "lookup") return term.results.filter((result) => result !== NAN);
  if (term.kind === "constant") return term.value === NAN ? [] : [term.value];
  return term.kind === "operation" && term.operator === "if"
    ? term.operands.slice(1).flatMap(knownValuesOf)
    : [ZERO];
}
