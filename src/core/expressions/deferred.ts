// Some parts of an expression have no term of their own: `within`, whose tuple is a list inside an item, and
// the likes of `windows(7, every(it, count() <= 2))`. Such a part becomes one operation, which waits until
// all that it reads is known and then calls the interpreter.
import { Compound, type Datum, positionOf } from "./datum.js";
import type { Input, Interpreter } from "./interpreter.js";
import { rewriting } from "./rewriting.js";
import { namesIn, type Syntax } from "./syntax.js";
import { constant, type Term } from "./term.js";

/** A name in a deferred part that means something outside it. `seesIt` is false where it can only be a column or a key. */
export interface OuterName {
  readonly node: Syntax;
  readonly seesIt: boolean;
}

/** `keys` are the names that an `every` inside the part gives to its keys. */
export function outerNamesOf(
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
export function inputOf(outer: readonly OuterName[], operands: readonly Datum[]): Input {
  const [length, ...slots] = operands.slice(outer.length);
  const given = new Map(outer.map(({ node }, i) => [node, operands[i]]));
  return { values: slots.slice(0, positionOf(length) ?? 0), given, isChecked: true };
}

/** The first operand of the operator "evaluate". */
export function procedureOf(interpreter: Interpreter, outer: readonly OuterName[]): Term {
  function evaluate(operands: readonly Datum[]): Datum {
    const result = interpreter.of(inputOf(outer, operands));
    rewriting.cost += interpreter.cost;
    return result;
  }
  return constant(new Compound(evaluate));
}
