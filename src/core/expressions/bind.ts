// Gives the names of an expression their meaning in one space, and refuses those that have none.
import type { InputPath } from "../ground/errors.js";
import type { Work } from "../ground/work.js";
import { bindAggregate, bindListed } from "./binding/aggregates.js";
import { Binder, type Scope } from "./binding/binder.js";
import { bindWithin } from "./binding/deferred.js";
import { bindFills } from "./binding/fills.js";
import { bindEvery, bindWindows } from "./binding/parts.js";
import { NAN, positionOf, Text } from "./datum.js";
import { ratioOfCount } from "./ratio.js";
import { lengthOf, valueAt } from "./slots.js";
import type { Branch, Expression, Syntax } from "./syntax.js";
import { constant, knownValuesOf, lookup, type Term } from "./term.js";
import type { Vocabulary } from "./vocabulary.js";

/** Errors and notes name `path` as their place in the input. */
export function bind(expression: Expression, vocabulary: Vocabulary, path: InputPath): Work<Term> {
  return new TermBinder(expression, vocabulary, path).term(expression.root, {});
}

/** The same for an expression that should give true or false. */
export function bindCondition(expression: Expression, vocabulary: Vocabulary, path: InputPath): Work<Term> {
  return new TermBinder(expression, vocabulary, path).condition(expression.root, {});
}

class TermBinder extends Binder {
  /** There is one Text for each field's name, since tables are shared by the identity of their operands. */
  private readonly fieldNames = new Map<string, Term>();

  *term(node: Syntax, scope: Scope): Work<Term> {
    switch (node.kind) {
      case "literal":
        return constant(node.value);
      case "name":
        return yield* this.name(node, node.name, scope);
      case "place":
        if (typeof node.place === "string") return yield* this.column(node, node.place);
        return yield* this.position(node, node.place, scope);
      case "position":
        return yield* this.computedPosition(node, scope);
      case "field":
        return yield* this.field(node, yield* this.term(node.operands[0], scope), node.field, scope);
      case "operation": {
        const operands: Term[] = [];
        for (const operand of node.operands) operands.push(yield* this.term(operand, scope));
        if (!scope.isChecked) yield* this.hints.operation(node.operator, node.operands, operands);
        return yield* this.tables.apply(node.operator, operands);
      }
      case "aggregate":
        return yield* bindAggregate(this, node, scope);
      case "listed":
        return yield* bindListed(this, node, scope);
      case "every":
        return yield* bindEvery(this, node, scope);
      case "windows":
        return yield* bindWindows(this, node, scope);
      case "fills":
        return yield* bindFills(this, node, scope);
      case "within":
        return yield* bindWithin(this, node, scope);
    }
  }

  private *name(node: Syntax, name: string, scope: Scope): Work<Term> {
    const { it } = scope;
    if (!it) return scope.keys?.get(name) ?? (yield* this.column(node, name));
    if (name === "it") return it.value;
    if (yield* this.reads(node, "$index")) return constant(ratioOfCount(it.index));
    return (yield* this.reads(node, "$next")) ? it.next : yield* this.field(node, it.value, name, scope);
  }

  private *column(node: Syntax, name: string): Work<Term> {
    const { vocabulary } = this;
    const column = yield* vocabulary.column(name);
    if (column) return column;
    throw this.complaints.noColumn(node, name, vocabulary.columnNames, (yield* vocabulary.cells()).values);
  }

  private *position(node: Syntax, position: number, scope: Scope): Work<Term> {
    const { fixedLength } = this.vocabulary;
    if (scope.slots || (position < 0 && (scope.part || fixedLength === null)))
      return valueAt(yield* this.slots(scope), position);
    if (scope.part) return lookup(scope.part, position, scope.part.values, NAN);
    const fromStart = position < 0 ? position + (fixedLength as number) : position;
    const term = fromStart < 0 ? null : yield* this.vocabulary.position(fromStart);
    if (!term && !scope.isChecked)
      this.hints.note(node, () => `no tuple has a position ${position}; they count from 0`);
    return term ?? constant(NAN);
  }

  private *computedPosition(node: Branch, scope: Scope): Work<Term> {
    const term = yield* this.term(node.operands[0], scope);
    const known = scope.isChecked ? [] : knownValuesOf(term);
    if (known.length > 0 && known.every((value) => positionOf(value) === null))
      throw this.complaints.at(
        node.operands[0],
        "expected a quoted name, or a position, which is a whole number",
      );
    if (term.kind !== "constant") {
      const slots = yield* this.slots(scope);
      const length = yield* lengthOf(slots, this.tables);
      return yield* this.tables.apply("at", [term, length, ...slots.map(({ value }) => value)]);
    }
    const position = positionOf(term.value);
    return position === null ? constant(NAN) : yield* this.position(node, position, scope);
  }

  private *field(node: Syntax, of: Term, name: string, scope: Scope): Work<Term> {
    if (of.kind === "operation" && of.operator === "if") {
      const [test, yes, no] = of.operands;
      const read = (branch: Term) => this.field(node, branch, name, { isChecked: true });
      const term = yield* this.tables.apply("if", [test, yield* read(yes), yield* read(no)]);
      return scope.isChecked ? term : this.somewhere(term, node, of, name);
    }
    if (!this.fieldNames.has(name)) this.fieldNames.set(name, constant(new Text(name)));
    const term = yield* this.tables.apply("field", [of, this.fieldNames.get(name) as Term]);
    return scope.isChecked ? term : this.somewhere(term, node, of, name);
  }

  /** A field that no item has is taken to be misspelt. */
  private somewhere(field: Term, node: Syntax, of: Term, name: string): Term {
    const owners = knownValuesOf(of);
    if (owners.length === 0 || knownValuesOf(field).length > 0) return field;
    const isColumn = node.kind === "name" && this.vocabulary.columnNames.includes(name);
    throw this.complaints.noField(node, name, owners, isColumn);
  }
}
