// Input coercion as the GraphQL specification has it. That of graphql-js cannot pause, recurses
// without bound, and prints the whole of a bad value; this one names its path.
import { getVariableValues } from "@graphql-tools/executor";
import { memoize1, type VariableValues } from "@graphql-tools/utils";
import {
  GraphQLEnumType,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLLeafType,
  getNullableType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isSpecifiedScalarType,
  type OperationDefinitionNode,
  typeFromAST,
  type VariableDefinitionNode,
  valueFromAST,
} from "graphql";
import { unknownName } from "../../core/ground/arguments.js";
import { badInput, grouped, limitExceeded, prefixed, quoted } from "../../core/ground/errors.js";
import { isPlainObject } from "../../core/ground/values.js";
import { due, type Work } from "../../core/ground/work.js";
import { requireOneOf } from "../../spec/issues.js";
import { coded, shortened } from "../errors.js";
import type { ServiceLimits } from "../limits.js";
import { ownNameOf } from "../ownership.js";
import { checkValue } from "../scalars.js";
import type { Outline } from "./outline.js";

const VALUE_COST = 20;
const MOST_ERRORS = 50;

/** Those of a host's fields are left to Yoga's own coercion, and keep its errors. */
export function* coerceVariables(
  { schema, hostVariables }: Outline,
  { variableDefinitions = [] }: OperationDefinitionNode,
  given: Readonly<Record<string, unknown>>,
  limits: ServiceLimits,
): Work<VariableValues> {
  const isHosts = ({ variable }: VariableDefinitionNode): boolean => hostVariables.has(variable.name.value);
  const hosts = getVariableValues(schema, variableDefinitions.filter(isHosts), given, {
    maxErrors: MOST_ERRORS,
  });
  if (hosts.errors) {
    for (const { extensions } of hosts.errors)
      extensions.http = { ...(extensions.http as object), status: 400 };
    throw new AggregateError(hosts.errors);
  }
  const coercion = new Coercion(limits);
  const variables: Record<string, unknown> = Object.assign(Object.create(null), hosts.variableValues.coerced);
  for (const node of variableDefinitions) {
    if (isHosts(node)) continue;
    const { variable, type: typeNode, defaultValue } = node;
    const name = variable.name.value;
    const type = typeFromAST(schema, typeNode) as GraphQLInputType;
    const value = Object.hasOwn(given, name) ? given[name] : undefined;
    if (value === undefined && defaultValue) variables[name] = valueFromAST(defaultValue, type);
    else if (value !== undefined || isNonNullType(type)) {
      try {
        variables[name] = yield* coercion.coerce(value, type, 0);
      } catch (error) {
        throw coded(prefixed([name.slice(0, 100)], error), node);
      }
    }
  }
  return { coerced: variables, sources: hosts.variableValues.sources };
}

class Coercion {
  constructor(private readonly limits: ServiceLimits) {}

  *coerce(value: unknown, expected: GraphQLInputType, depth: number): Work<unknown> {
    if (value == null) {
      if (!isNonNullType(expected)) return null;
      throw badInput(`expected ${expected}, ${value === null ? "found null" : "but it is missing"}`);
    }
    const { maxNesting } = this.limits;
    if (depth > maxNesting) throw limitExceeded("maxNesting", maxNesting, "inputs nest too deeply");
    if (due(10 * VALUE_COST)) yield;
    const type = getNullableType(expected);
    if (isListType(type)) return yield* this.coerceList(value, type.ofType, depth + 1);
    if (isInputObjectType(type)) return yield* this.coerceObject(value, type, depth + 1);
    if (ownNameOf(type) === "Value" && typeof value === "object") return yield* coerceItem(value);
    return coerceLeaf(value, type as GraphQLLeafType);
  }

  private *coerceList(value: unknown, itemType: GraphQLInputType, depth: number): Work<unknown[]> {
    if (!Array.isArray(value)) return [yield* this.coerce(value, itemType, depth)];
    const { maxItems, maxParts, maxPageSize } = this.limits;
    // Only what no field would take is refused here, since each has a limit of its own.
    if (value.length > Math.max(maxItems, maxParts, maxPageSize)) {
      throw limitExceeded("maxItems", maxItems, `${grouped(value.length)} items in a list`);
    }
    const leafType = isLeafType(itemType) ? itemType : undefined;
    const list: unknown[] = [];
    try {
      for (const item of value) {
        const isPlain = leafType && item != null && typeof item !== "object";
        list.push(isPlain ? coerceLeaf(item, leafType) : yield* this.coerce(item, itemType, depth));
        if (due(VALUE_COST)) yield;
      }
    } catch (error) {
      throw prefixed([list.length], error);
    }
    return list;
  }

  private *coerceObject(value: unknown, type: GraphQLInputObjectType, depth: number): Work<object> {
    if (!isPlainObject(value)) throw badInput(`expected a ${type.name} object, found ${quoted(value)}`);
    const fields = type.getFields();
    const { names, implied } = fieldNamesOf(type);
    const givenNames = Object.keys(value);
    const unknown = givenNames.find((name) => !(name in fields));
    if (unknown !== undefined) throw badInput(unknownName(unknown, names));
    if (type.isOneOf) {
      requireOneOf(names, givenNames);
      if (value[givenNames[0]] === null) throw badInput("expected a value, found null", givenNames);
    }
    const coerced: Record<string, unknown> = {};
    for (const name of names) {
      if (!givenNames.includes(name) && !implied.includes(name)) continue;
      const { defaultValue, type: expected } = fields[name];
      try {
        if (value[name] === undefined && defaultValue !== undefined) coerced[name] = defaultValue;
        else if (value[name] !== undefined || isNonNullType(expected)) {
          coerced[name] = yield* this.coerce(value[name], expected, depth);
        }
      } catch (error) {
        throw prefixed([name], error);
      }
    }
    return coerced;
  }
}

interface FieldNames {
  readonly names: readonly string[];
  /** The fields that matter even when left out: they have a default, or are required. */
  readonly implied: readonly string[];
}

const fieldNamesOf = memoize1((type: GraphQLInputObjectType): FieldNames => {
  const fields = Object.values(type.getFields());
  const implied = fields.filter((field) => field.defaultValue !== undefined || isNonNullType(field.type));
  return { names: fields.map(({ name }) => name), implied: implied.map(({ name }) => name) };
});

/** An item may be large, and the scalar's own `parseValue` cannot pause. */
function* coerceItem(value: unknown): Work<unknown> {
  try {
    return yield* checkValue(value);
  } catch (error) {
    throw badInput((error as Error).message);
  }
}

function coerceLeaf(value: unknown, type: GraphQLLeafType): unknown {
  // These would print all of an object, however large.
  if (typeof value === "object" && (isSpecifiedScalarType(type) || type instanceof GraphQLEnumType)) {
    throw badInput(`expected ${type}, found ${Array.isArray(value) ? "a list" : "an object"}`);
  }
  try {
    // An enum would compare a string of any length with its names, to suggest one.
    return type instanceof GraphQLEnumType ? type.parseValue(value, true) : type.parseValue(value);
  } catch (error) {
    throw badInput(shortened((error as Error).message));
  }
}
