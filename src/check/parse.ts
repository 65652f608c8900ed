// Translates the text of a check or a score into the core's own syntax. Whatever is not listed here is refused,
// and nothing is ever run as code.

import type jsep from "jsep";
import { AGGREGATES, type Aggregate } from "../core/expressions/aggregates.js";
import { Compound, type Datum, datumOf, positionOf, Text } from "../core/expressions/datum.js";
import type { Operator } from "../core/expressions/operators.js";
import { isOperator } from "../core/expressions/operators.js";
import { Ratio } from "../core/expressions/ratio.js";
import type { Expression, Syntax } from "../core/expressions/syntax.js";
import { badInput, type InputPath, quoted } from "../core/ground/errors.js";
import { requireDecimal } from "../core/ground/math/decimal.js";
import { nearest } from "../core/ground/nearest.js";
import { MAX_DEPTH, type Node, syntaxError, tooDeep, treeOf } from "./tree.js";

/** Errors name `path` as their place in the input. */
export function parseExpression(text: unknown, path: InputPath = []): Expression {
  if (typeof text !== "string")
    throw badInput(`expected an expression in a string, found ${quoted(text)}`, path);
  return { text, root: new Translator(text, path).syntax(treeOf(text, path), 0) };
}

/** The functions other than aggregates: how many arguments each takes, and what to say of another number. */
const USAGES = {
  every: [2, "a key and a condition, as in every(team, count() <= 3)"],
  windows: [2, "a length and a condition, as in windows(5, distinct(artist) == 5)"],
  within: [2, "a list and what to read from it, as in within(extras, sum(price))"],
  fills: [null, 'one or more conditions, as in fills(role == "cook", role == "driver")'],
  split: [2, 'a text and a separator, as in split(roles, "/")'],
  abs: [1, "one argument"],
  floor: [1, "one argument"],
} as const;
const FUNCTIONS = [...Object.keys(AGGREGATES), ...Object.keys(USAGES)];
/** The operators that take any number of operands. A second entry wraps the right side: `a - b` is `a + negate(b)`. */
const SERIES = new Map<string, readonly [Operator, Operator?]>([
  ["&&", ["and"]],
  ["||", ["or"]],
  ["+", ["add"]],
  ["-", ["add", "negate"]],
  ["*", ["multiply"]],
  ["/", ["multiply", "invert"]],
]);
const INSTEAD = new Map([
  ["&", "; write &&"],
  ["|", "; write ||"],
  ["^", "; write != for either but not both, and x * x for a power"],
  ["**", "; write x * x"],
]);

function operation(operator: Operator, ...operands: Syntax[]): Syntax {
  return { kind: "operation", at: operands[0].at, operator, operands };
}

class Translator {
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly path: InputPath,
  ) {}

  /** `near` is the offset to report for a node that jsep gave none. */
  syntax(given: jsep.Expression, near: number): Syntax {
    if (++this.depth > MAX_DEPTH) throw tooDeep(this.path);
    const node = given as Node;
    const syntax = this.translated(node, node.at ?? near);
    this.depth--;
    return syntax;
  }

  private translated(node: Node, at: number): Syntax {
    switch (node.type) {
      case "Literal":
        return { kind: "literal", at, value: this.literal(node, at) };
      case "Identifier":
        if (node.name === "$") throw this.error(at, 'write $[0] for a position, or $["name"] for a column');
        return { kind: "name", at, name: node.name };
      case "ThisExpression":
        return { kind: "name", at, name: "this" };
      case "ArrayExpression":
        return { kind: "literal", at, value: this.list(this.members(node, at), false) };
      case "MemberExpression":
        return this.member(node, at);
      case "CallExpression":
        return this.call(node, at);
      case "UnaryExpression": {
        if (node.operator !== "!" && node.operator !== "-")
          throw this.error(at, `${node.operator} cannot begin a value`);
        const operand = this.syntax(node.argument, at);
        if (node.operator === "-" && operand.kind === "literal" && operand.value instanceof Ratio)
          return { kind: "literal", at, value: operand.value.negated() };
        return { ...operation(node.operator === "!" ? "not" : "negate", operand), at };
      }
      case "BinaryExpression":
        return SERIES.has(node.operator) ? this.series(node, at) : this.binary(node, at);
      case "ConditionalExpression":
        return operation(
          "if",
          ...[node.test, node.consequent, node.alternate].map((part) => this.syntax(part, at)),
        );
      default:
        throw this.error(at, "expected one expression; a list is written [1, 2]");
    }
  }

  private literal({ value, raw }: jsep.Literal, at: number): Datum {
    if (typeof value === "number") return Ratio.ofDecimal(this.decimal(raw, at));
    if (typeof value !== "string") return datumOf(value);
    // jsep knows only the escapes of one letter.
    const text = raw.slice(1, -1).replace(/\\(u\{\w+\}|u\w{4}|x\w{2}|.)/gs, (_, code: string) => {
      if (!/^[ux]/.test(code)) return "\n\r\t\b\f\v\0"["nrtbfv0".indexOf(code)] ?? code;
      const point = Number(`0x${code.replace(/^.\{?|\}$/g, "")}`);
      if (point <= 0x10ffff) return String.fromCodePoint(point);
      throw this.error(at, "this text has a bad escape; write \\\\ for a backslash");
    });
    return new Text(text);
  }

  private decimal(raw: string, at: number) {
    if (!/^\.?\d/.test(raw)) throw this.error(at, "expected a number");
    return requireDecimal(raw, this.path);
  }

  private members({ elements }: jsep.ArrayExpression, at: number): Syntax[] {
    return elements.map((element) => {
      if (element) return this.syntax(element, at);
      throw this.error(at, "this list has a comma too many");
    });
  }

  /** The members of a list after `in` keep every digit; any other list is compared as JSON. */
  private list(members: readonly Syntax[], isExact: boolean): Compound {
    const values = members.map((member) => {
      if (member.kind !== "literal")
        throw this.error(member.at, "only a list after in can hold names and operators");
      const { value } = member;
      if (value instanceof Ratio) return isExact ? value : value.toNumber();
      return value instanceof Text || value instanceof Compound ? value.value : value;
    });
    return new Compound(values);
  }

  private member(node: jsep.MemberExpression, at: number): Syntax {
    const [object, property] = [node.object as Node, node.property as Node];
    if (node.optional)
      throw this.error(at, "write . for ?. since a missing field is no error, and 0.5 for .5 after ?");
    const given = node.computed ? this.syntax(property, at) : null;
    const value = given?.kind === "literal" ? given.value : null;
    const isIndex = value instanceof Ratio && value.denominator === 1n && value.numerator >= 0n;
    const isTuple = object.type === "Identifier" && object.name === "$";
    if (given && !isIndex && !(value instanceof Text)) {
      if (given.kind === "literal" && !(isTuple && value instanceof Ratio && value.denominator === 1n))
        throw this.error(given.at, "expected a quoted name, or a position from 0");
      return isTuple
        ? { kind: "position", at, operands: [given] }
        : operation("field", this.syntax(object, at), given);
    }
    const key = value instanceof Text ? value.value : isIndex ? value.toNumber() : String(property.name);
    if (isTuple) return { kind: "place", at, place: key };
    return { kind: "field", at: given?.at ?? at, operands: [this.syntax(object, at)], field: String(key) };
  }

  private call(node: jsep.CallExpression, at: number): Syntax {
    const name = node.callee.type === "Identifier" ? String(node.callee.name) : "";
    if (!FUNCTIONS.includes(name) || node.optional) {
      const near = /^(avg|average)$/i.test(name) ? "mean" : nearest(name, FUNCTIONS);
      const advice = near ? `did you mean ${near}?` : `the functions are ${FUNCTIONS.join(", ")}`;
      throw this.error(
        at,
        `${name ? `there is no function ${quoted(name)}` : "this cannot be called"}; ${advice}`,
      );
    }
    const operands = node.arguments.map((argument) => this.syntax(argument, at));
    if (name === "count" && operands.length === 0) operands.push({ kind: "literal", at, value: true });
    if (name in AGGREGATES) {
      if (operands.length === 0)
        throw this.error(
          at,
          `${name} takes what to read for each value, as in ${name}(it), or several values, as in ${name}(a, b)`,
        );
      return {
        kind: operands.length > 1 ? "listed" : "aggregate",
        at,
        aggregate: name as Aggregate,
        operands,
      };
    }
    const kind = name as keyof typeof USAGES;
    const [count, usage] = USAGES[kind];
    if (operands.length !== (count ?? Math.max(1, operands.length)))
      throw this.error(at, `${name} takes ${usage}`);
    const [first] = operands;
    if (kind === "windows" && !(first.kind === "literal" && (positionOf(first.value) ?? 0) >= 1))
      throw this.error(first.at, "the length of a window is a whole number from 1, as in windows(5, …)");
    return isOperator(kind) ? operation(kind, ...operands) : { kind, at, operands };
  }

  /** Reads `a + b + c` in a loop, so that a sum of a thousand columns does not count as deeply nested. */
  private series(last: jsep.BinaryExpression, at: number): Syntax {
    const [operator] = SERIES.get(last.operator) as [Operator];
    const operands: Syntax[] = [];
    let node = last as Node;
    for (
      ;
      node.type === "BinaryExpression" && SERIES.get(node.operator)?.[0] === operator;
      node = node.left as Node
    ) {
      const wrapper = SERIES.get(node.operator)?.[1];
      const operand = this.syntax(node.right, at);
      operands.push(wrapper ? operation(wrapper, operand) : operand);
    }
    operands.push(this.syntax(node, at));
    return {
      kind: "operation",
      at: operands[operands.length - 1].at,
      operator,
      operands: operands.reverse(),
    };
  }

  private binary({ operator, left: first, right: second }: jsep.BinaryExpression, at: number): Syntax {
    const left = this.syntax(first, at);
    if (operator === "in" && second.type === "ArrayExpression")
      return this.among(left, second as Node & jsep.ArrayExpression);
    const right = this.syntax(second, at);
    if (operator === "==" || operator === "===") return operation("equal", left, right);
    if (operator === "!=" || operator === "!==") return operation("not", operation("equal", left, right));
    if (operator === "<" || operator === "<=")
      return operation(operator === "<" ? "less" : "atMost", left, right);
    if (operator === ">" || operator === ">=")
      return { ...operation(operator === ">" ? "less" : "atMost", right, left), at: left.at };
    if (operator === "%") return operation("remainder", left, right);
    if (operator === "in" && right.kind !== "literal") return operation("in", left, right);
    const reason =
      operator === "in" ? "expected a list after in, such as [1, 2]" : `there is no operator ${operator}`;
    throw this.error(
      Math.max(0, this.text.lastIndexOf(operator, right.at - 1)),
      reason + (INSTEAD.get(operator) ?? ""),
    );
  }

  private among(value: Syntax, list: Node & jsep.ArrayExpression): Syntax {
    const at = list.at ?? value.at;
    const members = this.members(list, at);
    const literals = members.filter(({ kind }) => kind === "literal");
    const others = members.filter(({ kind }) => kind !== "literal");
    const listed: Syntax = { kind: "literal", at, value: this.list(literals, true) };
    return { kind: "operation", at: value.at, operator: "in", operands: [value, listed, ...others] };
  }

  private error(at: number, reason: string): Error {
    return syntaxError(this.text, at, reason, this.path);
  }
}
