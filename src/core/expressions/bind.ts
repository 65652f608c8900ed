// Gives the names of an expression their meaning in one space, and refuses those that have none.
import type { InputPath } from "../ground/errors.js";
import type { Work } from "../ground/work.js";
import { AGGREGATES, type Aggregate, type Fold } from "./aggregates.js";
import { type Cells, cellsByKey } from "./cells.js";
import { Complaints } from "./complaints.js";
import { isList, keyOfDatum, NAN, numberOf, positionOf, Text } from "./datum.js";
import { inputOf, outerNamesOf, procedureOf } from "./deferred.js";
import { demandsOf } from "./fills.js";
import { Hints } from "./hints.js";
import { Interpreter } from "./interpreter.js";
import { hasDatumField, type Operator, operate } from "./operators.js";
import { ONE, ratioOfCount, ZERO } from "./ratio.js";
import { valueAtCell, valueAtEnd } from "./residual.js";
import { negation, simplified } from "./simplify.js";
import { BYTES_PER_NODE, foldOf, ifFilled, lengthOf, type Slot, slotsOf, valueAt } from "./slots.js";
import {
  type AggregateSyntax,
  type Branch,
  type Expression,
  mentions,
  readsTuple,
  type Syntax,
} from "./syntax.js";
import { Tabulator } from "./tabulate.js";
import {
  accumulator,
  constant,
  countOf,
  EACH,
  isOpen,
  knownValuesOf,
  leavesOf,
  lookup,
  type Term,
  TRUE,
} from "./term.js";
import type { Vocabulary } from "./vocabulary.js";

interface Scope {
  /** Inside `every(team, …)`, the cells that stand for the tuple. */
  readonly part?: Cells;
  /** Inside `windows`, and inside an `every` that splits by position, the slots that stand for the tuple. */
  readonly slots?: readonly Slot[];
  /** Inside `every(team, …)`, the name `team` is the part's key. */
  readonly keys?: ReadonlyMap<string, Term>;
  /** What `it`, `$index` and `$next` mean inside an aggregate. */
  readonly it?: { readonly value: Term; readonly index: number; readonly next: Term };
  /** The text was checked against all items, and is not checked again: one part may well lack a field. */
  readonly isChecked?: boolean;
}

/** Errors and notes name `path` as their place in the input. */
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
  private readonly tables: Tabulator;
  /** One Text for each field's name, since tables are shared by the identity of their operands. */
  private readonly fieldNames = new Map<string, Term>();
  private readonly hiddenByFields = new Map<string, boolean>();

  constructor(
    expression: Expression,
    private readonly vocabulary: Vocabulary,
    path: InputPath,
  ) {
    this.complaints = new Complaints(expression, path);
    this.tables = new Tabulator(vocabulary.meter);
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
        return yield* this.apply(node.operator, operands);
      }
      case "aggregate":
      case "listed":
        return yield* this[node.kind](node, scope);
      default:
        return yield* this[node.kind](node, scope);
    }
  }

  private apply(operator: Operator, operands: readonly Term[]): Work<Term> {
    return this.tables.apply(operator, operands);
  }

  private *name(node: Syntax, name: string, scope: Scope): Work<Term> {
    const { it } = scope;
    if (!it) return scope.keys?.get(name) ?? (yield* this.column(node, name));
    if (name === "it") return it.value;
    if (yield* this.reads(node, "$index")) return constant(ratioOfCount(it.index));
    return (yield* this.reads(node, "$next")) ? it.next : yield* this.field(node, it.value, name, scope);
  }

  /** Where an item has a field called `$index` or `$next`, the name means that field, as any other name does. */
  private *reads(node: Syntax, name: "$index" | "$next"): Work<boolean> {
    if (!mentions(node, name)) return false;
    const { values } = yield* this.vocabulary.cells();
    const isHidden = this.hiddenByFields.get(name) ?? values.some((value) => hasDatumField(value, name));
    this.hiddenByFields.set(name, isHidden);
    return !isHidden;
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
    if (term.kind !== "constant") return yield* this.deferred(node, scope);
    const position = positionOf(term.value);
    return position === null ? constant(NAN) : yield* this.position(node, position, scope);
  }

  private *field(node: Syntax, of: Term, name: string, scope: Scope): Work<Term> {
    if (of.kind === "operation" && of.operator === "if") {
      const [test, yes, no] = of.operands;
      const read = (branch: Term) => this.field(node, branch, name, { isChecked: true });
      const term = yield* this.apply("if", [test, yield* read(yes), yield* read(no)]);
      return scope.isChecked ? term : this.somewhere(term, node, of, name);
    }
    if (!this.fieldNames.has(name)) this.fieldNames.set(name, constant(new Text(name)));
    const term = yield* this.apply("field", [of, this.fieldNames.get(name) as Term]);
    return scope.isChecked ? term : this.somewhere(term, node, of, name);
  }

  /** A field that no item has is taken to be misspelt. */
  private somewhere(field: Term, node: Syntax, of: Term, name: string): Term {
    const owners = knownValuesOf(of);
    if (owners.length === 0 || knownValuesOf(field).length > 0) return field;
    const isColumn = node.kind === "name" && this.vocabulary.columnNames.includes(name);
    throw this.complaints.noField(node, name, owners, isColumn);
  }

  private *cells({ part }: Scope): Work<Cells> {
    return part ?? (yield* this.vocabulary.cells());
  }

  private *slots({ slots, part }: Scope): Work<readonly Slot[]> {
    return slots ?? (yield* slotsOf(this.vocabulary, part));
  }

  /** The scope in which `it` is any value. `$index` and `$next` are only samples, to check the text with. */
  private *anyValue(scope: Scope): Work<Scope> {
    const cells = yield* this.cells(scope);
    const [value, next] = [EACH, 1].map((skip) => lookup(cells, skip, cells.values, NAN));
    return { ...scope, it: { value, index: 0, next } };
  }

  /** Binds a node that has been checked once for each slot as `it`. */
  private *forEachSlot(
    slots: readonly Slot[],
    scope: Scope,
    bind: (inner: Scope) => Work<Term>,
  ): Work<Term[]> {
    const terms: Term[] = [];
    for (const [index, { value }] of slots.entries()) {
      const it = { value, index, next: valueAt(slots, index + 1) };
      terms.push(yield* this.paidFor(yield* bind({ ...scope, it, isChecked: true })));
    }
    return terms;
  }

  /** Charges the budget for a term that is one of many copies. */
  private *paidFor(term: Term): Work<Term> {
    const { meter } = this.vocabulary;
    meter.hold(BYTES_PER_NODE * term.size);
    if (meter.due(100 + 10 * term.size)) yield;
    return term;
  }

  /** An operand of an aggregate, as it is folded. */
  private *operand(aggregate: Aggregate, node: Syntax, scope: Scope): Work<Term> {
    if (AGGREGATES[aggregate].reads !== "condition") return yield* this.term(node, scope);
    return yield* this.apply("if", [yield* this.condition(node, scope), constant(ONE), constant(ZERO)]);
  }

  /** Gives an accumulator; or, where order is read or the tuple is a row of slots, one operand for each slot. */
  private *aggregate({ aggregate, operands: [node] }: AggregateSyntax, scope: Scope): Work<Term> {
    const { fold, isAveraged } = AGGREGATES[aggregate];
    const readsNext = yield* this.reads(node, "$next");
    if (!scope.slots && !readsNext && !(yield* this.reads(node, "$index"))) {
      const cells = yield* this.cells(scope);
      const body = yield* this.operand(aggregate, node, yield* this.anyValue(scope));
      if (!scope.isChecked && !isOpen(body)) yield* this.requireNumbers(aggregate, node, body, cells);
      const total = this.accumulator(fold, cells, body, scope);
      return isAveraged ? quotient(total, this.accumulator("add", cells, constant(ONE), scope)) : total;
    }
    if (!scope.isChecked) yield* this.operand(aggregate, node, yield* this.anyValue(scope));
    const slots = yield* this.slots(scope);
    const bodies = yield* this.forEachSlot(slots, scope, (inner) => this.operand(aggregate, node, inner));
    for (const body of scope.isChecked || readsNext || readsTuple(node) ? [] : bodies)
      if (body.kind === "lookup") yield* this.requireNumbers(aggregate, node, body, body.cells);
    // With `$next`, a value counts only if the slot after it is filled.
    const counted = slots.slice(readsNext ? 1 : 0).map(({ isFilled }, i) => ({ isFilled, value: bodies[i] }));
    return yield* this.folded(aggregate, counted);
  }

  private *listed({ aggregate, operands }: AggregateSyntax, scope: Scope): Work<Term> {
    const slots: Slot[] = [];
    for (const node of operands) {
      const value = yield* this.operand(aggregate, node, scope);
      const isChecked = scope.isChecked || AGGREGATES[aggregate].reads !== "number";
      const odd = isChecked ? NAN : knownValuesOf(value).find((known) => !numberOf(known));
      if (odd !== NAN) throw this.complaints.noNumber(node, aggregate, odd, odd);
      slots.push({ value, isFilled: TRUE });
    }
    return yield* this.folded(aggregate, slots);
  }

  private *requireNumbers(aggregate: Aggregate, node: Syntax, body: Term, cells: Cells): Work<void> {
    for (let cell = 0; cell < cells.length && AGGREGATES[aggregate].reads === "number"; cell++) {
      const value = valueAtCell(body, cell);
      if (!numberOf(value)) throw this.complaints.noNumber(node, aggregate, value, cells.values[cell]);
      if (this.vocabulary.meter.due(30)) yield;
    }
  }

  private *folded(aggregate: Aggregate, slots: readonly Slot[]): Work<Term> {
    const { fold, isAveraged } = AGGREGATES[aggregate];
    const total = yield* foldOf(fold, slots, this.tables);
    return isAveraged ? quotient(total, yield* lengthOf(slots, this.tables)) : total;
  }

  private accumulator(fold: Fold, cells: Cells, body: Term, { part }: Scope): Term {
    if (cells.length === 0) return constant(operate(fold, []));
    const length = part ? null : this.vocabulary.fixedLength;
    if (fold === "add" && body.kind === "constant" && length !== null)
      return simplified("multiply", [body, constant(ratioOfCount(length))]);
    return accumulator({ fold, cells }, body, operate(fold, []) ?? null);
  }

  /** One condition for each key that the items have: the part is empty, or it passes. */
  private *every(node: Branch, scope: Scope): Work<Term> {
    const [keyNode, condition] = node.operands;
    const cells = yield* this.cells(scope);
    const key = yield* this.term(keyNode, yield* this.anyValue(scope));
    if ((scope.slots ? readsTuple(keyNode) : isOpen(key)) || (yield* this.reads(keyNode, "$next")))
      throw this.complaints.keyReadsTuple(keyNode);
    if (!scope.isChecked) {
      const anyKey = key.kind === "lookup" ? lookup(cells, 0, key.results, NAN) : key;
      yield* this.condition(condition, { part: cells, keys: keysWith(keyNode, anyKey, scope) });
    }
    if (scope.slots || (yield* this.reads(keyNode, "$index")))
      return yield* meansAlone(condition)
        ? this.term(allDifferent(keyNode), { ...scope, isChecked: true })
        : this.everyBySlot(node, scope);
    const conditions: Term[] = [];
    for (const part of yield* cellsByKey(cells, (cell) => valueAtCell(key, cell), this.vocabulary.meter)) {
      const keys = keysWith(keyNode, constant(part.key), scope);
      const holds = yield* this.paidFor(
        yield* this.term(condition, { part: part.cells, keys, isChecked: true }),
      );
      const isTaken = simplified("less", [constant(ZERO), countOf(part.cells)]);
      const holdsIfEmpty =
        !leavesOf(holds).some(({ cells }) => cells.list !== null) && valueAtEnd(holds) === true;
      conditions.push(holdsIfEmpty ? holds : simplified("or", [negation(isTaken), holds]));
    }
    return simplified("and", conditions);
  }

  /** Where each slot's key is known beforehand, as that of `$index % 4` is, so are the parts. */
  private *everyBySlot(node: Branch, scope: Scope): Work<Term> {
    const [keyNode, condition] = node.operands;
    const slots = yield* this.slots(scope);
    const parts = new Map<string, { key: Term; slots: Slot[] }>();
    for (const [i, key] of (yield* this.forEachSlot(slots, scope, (inner) =>
      this.term(keyNode, inner),
    )).entries()) {
      if (key.kind !== "constant") return yield* this.deferred(node, scope);
      const name = keyOfDatum(key.value);
      if (!parts.get(name)?.slots.push(slots[i])) parts.set(name, { key, slots: [slots[i]] });
    }
    const conditions: Term[] = [];
    for (const part of parts.values()) {
      const inner = { slots: part.slots, keys: keysWith(keyNode, part.key, scope), isChecked: true };
      conditions.push(ifFilled(part.slots[0], yield* this.paidFor(yield* this.term(condition, inner))));
    }
    return simplified("and", conditions);
  }

  private *windows({ operands: [length, condition] }: Branch, scope: Scope): Work<Term> {
    const { keys } = scope;
    if (!scope.isChecked) yield* this.condition(condition, { part: yield* this.cells(scope), keys });
    const size = positionOf(valueAtEnd(yield* this.term(length, scope))) as number;
    const all = yield* this.slots(scope);
    const conditions: Term[] = [];
    for (let end = size; end <= all.length; end++) {
      const slots = all.slice(end - size, end).map(({ value }) => ({ value, isFilled: TRUE }));
      const holds = yield* this.term(condition, { slots, keys, isChecked: true });
      conditions.push(ifFilled(all[end - 1], yield* this.paidFor(holds)));
      if (this.vocabulary.meter.due(size)) yield;
    }
    return simplified("and", conditions);
  }

  /** Where each condition reads only `it`, `fills` becomes lower bounds on counts (fills.ts). */
  private *fills(node: Branch, scope: Scope): Work<Term> {
    const { at, operands } = node;
    const { values } = yield* this.cells(scope);
    const meets: boolean[][] = [];
    for (const operand of operands) {
      const term = yield* this.condition(operand, yield* this.anyValue(scope));
      const readsOrder = (yield* this.reads(operand, "$index")) || (yield* this.reads(operand, "$next"));
      if (!isOpen(term) && !readsOrder) meets.push(values.map((_, cell) => valueAtCell(term, cell) === true));
      this.vocabulary.meter.hold(8 * values.length);
      if (this.vocabulary.meter.due(values.length)) yield;
    }
    const demands = meets.length === operands.length && (yield* demandsOf(meets, this.vocabulary.meter));
    if (!demands) return yield* this.deferred(node, scope);
    const conditions: Term[] = [];
    for (const demand of demands) {
      const some: Syntax = {
        kind: "operation",
        at,
        operator: "or",
        operands: demand.conditions.map((i) => operands[i]),
      };
      const counting: Syntax = { kind: "aggregate", at, aggregate: "count", operands: [some] };
      const count = yield* this.term(counting, { ...scope, isChecked: true });
      conditions.push(
        yield* this.paidFor(simplified("atMost", [constant(ratioOfCount(demand.least)), count])),
      );
    }
    return simplified("and", conditions);
  }

  private *within(node: Branch, scope: Scope): Work<Term> {
    const [listNode, body] = node.operands;
    const list = yield* this.term(listNode, scope);
    const outer = [{ node: listNode, seesIt: true }, ...outerNamesOf(body)];
    if (!scope.isChecked && list.kind !== "operation") {
      // A trial on each list finds misspelt fields, and words where numbers are needed.
      const [values, interpreter] = [knownValuesOf(list), yield* this.interpreter(node)];
      if (values.length > 0 && !values.some(isList)) throw this.complaints.noList(listNode, values[0]);
      for (const value of values) {
        interpreter.of(inputOf(outer, [value]));
        if (this.vocabulary.meter.due(interpreter.cost)) yield;
      }
      interpreter.refuseMissingFields();
    }
    return yield* this.deferred(node, scope, outer, []);
  }

  /** One operation on all that the node reads, which calls the interpreter. */
  private *deferred(
    node: Branch,
    scope: Scope,
    outer = outerNamesOf(node),
    given?: readonly Slot[],
  ): Work<Term> {
    const interpreter = yield* this.interpreter(node);
    const slots = given ?? (yield* this.slots(scope));
    const operands: Term[] = [procedureOf(interpreter, outer)];
    for (const name of outer)
      operands.push(yield* this.term(name.node, name.seesIt ? scope : { keys: scope.keys }));
    operands.push(yield* lengthOf(slots, this.tables));
    return yield* this.apply("evaluate", operands.concat(slots.map(({ value }) => value)));
  }

  private *interpreter(node: Syntax): Work<Interpreter> {
    const fields = new Set<string>();
    for (const name of ["$index", "$next"] as const)
      if (!(yield* this.reads({ kind: "name", at: node.at, name }, name))) fields.add(name);
    return new Interpreter(node, [], this.complaints, (name) => fields.has(name));
  }
}

const isCount = (node: Syntax): boolean =>
  node.kind === "aggregate" &&
  node.aggregate === "count" &&
  node.operands[0].kind === "literal" &&
  node.operands[0].value === true;

/** Whether a condition says that a part has just one value, as `count() <= 1` does. */
function meansAlone(node: Syntax): boolean {
  if (node.kind !== "operation" || !["equal", "less", "atMost"].includes(node.operator)) return false;
  if (!node.operands.every((side) => side.kind === "literal" || isCount(side))) return false;
  const holdsFor = (count: number) =>
    operate(
      node.operator,
      node.operands.map((side) => (side.kind === "literal" ? side.value : ratioOfCount(count))),
    );
  return holdsFor(1) === true && holdsFor(2) === false;
}

/** `distinct(key) == count()`, which prunes far better than `every(key, count() == 1)` would. */
function allDifferent(key: Syntax): Syntax {
  const { at } = key;
  const over = (aggregate: Aggregate, body: Syntax): Syntax => ({
    kind: "aggregate",
    at,
    aggregate,
    operands: [body],
  });
  const operands = [over("distinct", key), over("count", { kind: "literal", at, value: true })];
  return { kind: "operation", at, operator: "equal", operands };
}

function quotient(top: Term, bottom: Term): Term {
  return simplified("multiply", [top, simplified("invert", [bottom])]);
}

function keysWith(keyNode: Syntax, key: Term, { keys }: Scope): Scope["keys"] {
  return keyNode.kind === "name" ? new Map(keys).set(keyNode.name, key) : keys;
}
