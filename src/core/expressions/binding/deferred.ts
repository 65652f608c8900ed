import type { Work } from "../../ground/work.js";
import { Compound, type Datum, isList, positionOf } from "../datum.js";
import type { Input } from "../interpreter.js";
import { Interpreter } from "../interpreter.js";
import { rewriting } from "../rewriting.js";
import { lengthOf, type Slot } from "../slots.js";
import { type Branch, namesIn, type Syntax } from "../syntax.js";
import { constant, knownValuesOf, type Term } from "../term.js";
import type { Binder, Scope } from "./binder.js";

export function* bindWithin(binder: Binder, node: Branch, scope: Scope): Work<Term> {
  const [listNode, body] = node.operands;
  const list = yield* binder.term(listNode, scope);
  const outer = [{ node: listNode, seesIt: true }, ...outerNamesOf(body)];
  if (!scope.isChecked && list.kind !== "operation") {
    // A trial on each list finds misspelt fields, and words where numbers are needed.
    const [values, interpreter] = [knownValuesOf(list), yield* interpreterOf(binder, node)];
    if (values.length > 0 && !values.some(isList)) throw binder.complaints.noList(listNode, values[0]);
    for (const value of values) {
      interpreter.of(inputOf(outer, [value]));
      if (binder.vocabulary.meter.due(interpreter.cost)) yield;
    }
    interpreter.refuseMissingFields();
  }
  return yield* bindDeferred(binder, node, scope, outer, []);
}

/** One operation on all that the node reads, which calls the interpreter. */
export function* bindDeferred(
  binder: Binder,
  node: Branch,
  scope: Scope,
  outer = outerNamesOf(node),
  given?: readonly Slot[],
): Work<Term> {
  const interpreter = yield* interpreterOf(binder, node);
  const slots = given ?? (yield* binder.slots(scope));
  const operands: Term[] = [procedureOf(interpreter, outer)];
  for (const name of outer)
    operands.push(yield* binder.term(name.node, name.seesIt ? scope : { keys: scope.keys }));
  operands.push(yield* lengthOf(slots, binder.tables));
  return yield* binder.tables.apply("evaluate", operands.concat(slots.map(({ value }) => value)));
}

function* interpreterOf(binder: Binder, node: Syntax): Work<Interpreter> {
  const fields = new Set<string>();
  for (const name of ["$index", "$next"] as const)
    if (!(yield* binder.reads({ kind: "name", at: node.at, name }, name))) fields.add(name);
  return new Interpreter(node, [], binder.complaints, (name) => fields.has(name));
}

/** A name in a deferred part that means something outside it. `seesIt` is false where it can only be a column or a key. */
interface OuterName {
  readonly node: Syntax;
  readonly seesIt: boolean;
}

/** `keys` are the names that an `every` inside the part gives to its keys. */
function outerNamesOf(
  node: Syntax,
  names: ReturnType<typeof namesIn> = "outer",
  keys: readonly string[] = [],
): OuterName[] {
  if (!("operands" in node)) {
    const isColumn = node.kind === "place" && typeof node.place === "string";
    const isOuter = node.kind === "name" && names !== "value" && !keys.includes(node.name);
    return isColumn || isOuter ? [{ node, seesIt: names === "outer" }] : [];
  }
  const [key] = node.operands;
  const inner = node.kind === "every" && key.kind === "name" ? [...keys, key.name] : keys;
  return node.operands.flatMap((operand, i) =>
    outerNamesOf(operand, namesIn(node, i) === "outer" ? names : namesIn(node, i), inner),
  );
}

/** The operands of a deferred part are the values of its outer names, then the tuple's length, then its slots. */
function inputOf(outer: readonly OuterName[], operands: readonly Datum[]): Input {
  const [length, ...slots] = operands.slice(outer.length);
  const given = new Map(outer.map(({ node }, i) => [node, operands[i]]));
  return { values: slots.slice(0, positionOf(length) ?? 0), given, isChecked: true };
}

/** The first operand of the operator "evaluate". */
function procedureOf(interpreter: Interpreter, outer: readonly OuterName[]): Term {
  function evaluate(operands: readonly Datum[]): Datum {
    const result = interpreter.of(inputOf(outer, operands));
    rewriting.cost += interpreter.cost;
    return result;
  }
  return constant(new Compound(evaluate));
}
