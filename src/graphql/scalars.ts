// Scalars check only the form of a value. Its size is checked where the limits are known.
import { Kind, type ValueNode } from "graphql";
import { badInput, quoted } from "../core/ground/errors.js";
import { recordOf } from "../core/ground/values.js";
import { due, finish, type Work } from "../core/ground/work.js";
import { builder } from "./builder.js";
import { coded } from "./errors.js";
import { wouldRound } from "./numbers.js";

const VALUE_COST = 10;

function refuse(reason: string, node?: ValueNode): never {
  throw coded(badInput(reason), node);
}

function refuseRounded(node?: ValueNode): never {
  const number = node && "value" in node ? quoted(node.value).replaceAll('"', "") : "this number";
  return refuse(`${number} is too large to be exact as a number; quote it as a string`, node);
}

function parseBigInt(value: unknown, node?: ValueNode): string | number {
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) refuseRounded(node);
  if (Number.isInteger(value) || (typeof value === "string" && /^-?\d+$/.test(value))) {
    return value as string | number;
  }
  return refuse(
    `expected a whole number, as digits in a string or as a number, found ${quoted(value)}`,
    node,
  );
}

function parseDecimal(value: unknown, node?: ValueNode): string | number {
  if (typeof value === "number" && !Number.isFinite(value)) refuseRounded(node);
  if (typeof value === "number" || typeof value === "string") return value;
  return refuse(`expected a number or a decimal string such as "19.99", found ${quoted(value)}`, node);
}

/** In the JSON of a request, an integer that was rounded has been replaced by Infinity. */
export function* checkValue(value: unknown): Work<unknown> {
  for (const pending = [value]; pending.length > 0; ) {
    const next = pending.pop();
    if (typeof next === "number" && !Number.isFinite(next)) refuseRounded();
    if (due(VALUE_COST)) yield;
    if (typeof next !== "object" || next === null) continue;
    for (const inner of Array.isArray(next) ? next : Object.values(next)) pending.push(inner);
  }
  return value;
}

function parseValue(value: unknown): unknown {
  return typeof value === "string" ? value : finish(checkValue(value));
}

/** A bare word is a string. A variable that was not given is null in a list, and absent in an object. */
function valueOfLiteral(node: ValueNode, variables?: Readonly<Record<string, unknown>> | null): unknown {
  switch (node.kind) {
    case Kind.NULL:
      return null;
    case Kind.INT:
      return wouldRound(node.value) ? refuseRounded(node) : Number(node.value);
    case Kind.FLOAT:
      return Number.isFinite(Number(node.value)) ? Number(node.value) : refuseRounded(node);
    case Kind.LIST:
      return node.values.map((item) => valueOfLiteral(item, variables) ?? null);
    case Kind.OBJECT: {
      const given = node.fields
        .map(({ name, value }) => ({ name: name.value, value: valueOfLiteral(value, variables) }))
        .filter(({ value }) => value !== undefined);
      return recordOf(
        given.map(({ value }) => value),
        given.map(({ name }) => name),
      );
    }
    case Kind.VARIABLE:
      return variables && Object.hasOwn(variables, node.name.value) ? variables[node.name.value] : undefined;
    default:
      return node.value;
  }
}

builder.scalarType("BigInt", {
  description: "An integer of any size. Sent as a decimal string; accepted as one, or as a safe integer.",
  extensions: { codegenScalarType: "string" },
  // The only numbers that come this way are defaults, which the SDL shows unquoted.
  serialize: (value) => (typeof value === "bigint" ? value.toString() : value),
  parseValue: (value) => parseBigInt(value),
  parseLiteral: (node) => parseBigInt(valueOfLiteral(node), node),
});

builder.scalarType("Decimal", {
  description: "An exact decimal, as a number or a string. The number 0.1 means one tenth.",
  extensions: { codegenScalarType: "string | number" },
  serialize: (value) => value,
  parseValue: (value) => parseDecimal(value),
  // The digits as written, so that no double comes between.
  parseLiteral: (node) =>
    node.kind === Kind.INT || node.kind === Kind.FLOAT
      ? node.value
      : parseDecimal(valueOfLiteral(node), node),
});

builder.scalarType("Value", {
  description:
    'Any JSON value; it comes back as it went in. Values are equal when their JSON is, whatever\nthe order of keys: 1 and "1" differ.',
  extensions: { codegenScalarType: "unknown" },
  serialize: (value) => value,
  parseValue,
  parseLiteral: valueOfLiteral,
});
