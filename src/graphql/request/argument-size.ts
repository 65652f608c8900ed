// The size of a field's arguments with their variables written out. A short document can repeat a
// long variable, which costs nothing until something walks, copies or prints the result.
import {
  type FieldNode,
  Kind,
  type OperationDefinitionNode,
  type ValueNode,
  valueFromASTUntyped,
} from "graphql";
import { limitExceeded } from "../../core/ground/errors.js";
import { due, type Work } from "../../core/ground/work.js";
import type { ServiceLimits } from "../limits.js";
import { memoryOfJson } from "../runtime/memory.js";
import type { Operation } from "../runtime/operation.js";

interface Size {
  /** About the length of its JSON. */
  readonly bytes: number;
  readonly values: number;
  readonly containers: number;
}

export type VariableSizes = ReadonlyMap<string, Size>;

const VALUE_COST = 5;
/** The least JSON that a value takes, as in `1,`. */
const BYTES_PER_VALUE = 2;

const lengthOf = ({ loc }: ValueNode): number => (loc ? loc.end - loc.start : 0);

export function* measureVariables(
  { variableDefinitions = [] }: OperationDefinitionNode,
  given: Readonly<Record<string, unknown>>,
): Work<VariableSizes> {
  const sizes = new Map<string, Size>();
  for (const { variable, defaultValue } of variableDefinitions) {
    const name = variable.name.value;
    const value = Object.hasOwn(given, name)
      ? given[name]
      : defaultValue && valueFromASTUntyped(defaultValue);
    sizes.set(name, yield* measureJson(value));
  }
  return sizes;
}

function* measureJson(json: unknown): Work<Size> {
  let [characters, values, containers] = [0, 0, 0];
  for (const pending = [json]; pending.length > 0; ) {
    const value = pending.pop();
    values++;
    if (typeof value === "string") characters += value.length;
    else if (typeof value === "object" && value !== null) {
      containers++;
      if (Array.isArray(value)) for (const inner of value) pending.push(inner);
      else for (const key of Object.keys(value)) pending.push(key, (value as Record<string, unknown>)[key]);
    }
    if (due(VALUE_COST)) yield;
  }
  return { bytes: characters + values * BYTES_PER_VALUE, values, containers };
}

/** The first use of each variable was paid for in the request, so only repeats are charged. */
export function measureArguments(
  field: FieldNode,
  sizes: VariableSizes,
  { limits, lease }: Operation,
): number {
  const used = new Set<string>();
  const repeats = { bytes: 0, values: 0, containers: 0 };
  let total = 0;
  for (const { name, value } of field.arguments ?? []) {
    total += lengthOf(value);
    for (const variable of variablesIn(value)) {
      const size = sizes.get(variable) as Size;
      total += size.bytes;
      if (used.has(variable)) {
        repeats.bytes += size.bytes;
        repeats.values += size.values;
        repeats.containers += size.containers;
        checkRepeats(repeats, variable, name.value, limits);
      }
      used.add(variable);
    }
  }
  if (repeats.bytes > 0) lease.grow(memoryOfJson(repeats.bytes, repeats.values, repeats.containers));
  return total;
}

function checkRepeats(repeats: Size, variable: string, argument: string, limits: ServiceLimits): void {
  const refuse = (limit: keyof ServiceLimits, what: string): never => {
    const found = `with each use of $${variable.slice(0, 100)} written out, this has too many ${what}`;
    throw limitExceeded(limit, limits[limit], found, [argument]);
  };
  if (repeats.bytes > limits.maxRequestBytes) refuse("maxRequestBytes", "bytes");
  if (repeats.containers > limits.maxRequestObjects) refuse("maxRequestObjects", "lists and objects");
}

export function variablesIn(node: ValueNode, names: string[] = []): string[] {
  if (node.kind === Kind.VARIABLE) names.push(node.name.value);
  else if (node.kind === Kind.LIST) for (const item of node.values) variablesIn(item, names);
  else if (node.kind === Kind.OBJECT) for (const { value } of node.fields) variablesIn(value, names);
  return names;
}
