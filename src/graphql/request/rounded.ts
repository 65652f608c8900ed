// A long integer in a request's JSON, such as 1234567890123456789, is rounded as it is read. A host's fields
// get it so, as on any server. Where one of our types would take it, it becomes Infinity, which our scalars refuse.
import {
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  isInputObjectType,
  type OperationDefinitionNode,
  typeFromAST,
} from "graphql";
import { due, type Work } from "../../core/ground/work.js";
import { ownNameOf } from "../ownership.js";

type Holder = Record<string, unknown>;

const VALUE_COST = 20;
/** What a request's long integers were rounded to, without their signs. Other requests have no entry. */
const roundedIn = new WeakMap<object, ReadonlySet<number>>();

/** `json` is the variables of a URL, a body, a batch of bodies, or a WebSocket's message. */
export function noteRounded(json: unknown, rounded: ReadonlySet<number>): void {
  const { variables, payload } = Object(json);
  for (const each of [json, variables, payload?.variables]) roundedIn.set(Object(each), rounded);
}

/** For a request's parameters as they were read, or a batch of them. A plugin may later copy their variables. */
export function roundedOf(params: unknown): ReadonlySet<number> | undefined {
  return roundedIn.get(Object(params).variables ?? params);
}

export function* spoilRounded(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
  variables: Holder,
  rounded: ReadonlySet<number>,
): Work<void> {
  const pending: [holder: Holder, key: string, type: GraphQLType | undefined][] = variableDefinitions.map(
    ({ variable, type }) => [variables, variable.name.value, typeFromAST(schema, type)],
  );
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [holder, key, given] = next;
    const [value, type] = [holder[key], getNamedType(given)];
    if (!type || !(ownNameOf(type) || isInputObjectType(type))) continue;
    if (typeof value === "number" && rounded.has(Math.abs(value)))
      holder[key] = value * Number.POSITIVE_INFINITY;
    if (typeof value !== "object" || value === null) continue;
    const fields = isInputObjectType(type) && !Array.isArray(value) ? type.getFields() : undefined;
    for (const name of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const inner = (value as Holder)[name];
      if (typeof inner === "object" || rounded.has(Math.abs(inner as number)))
        pending.push([value as Holder, name as string, fields ? fields[name]?.type : type]);
      if (due(VALUE_COST)) yield;
    }
  }
}
