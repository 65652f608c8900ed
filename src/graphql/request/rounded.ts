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
/** For the variables of a request that has any: what its integers were rounded to, without their signs. */
const roundedIn = new WeakMap<object, ReadonlySet<number>>();

/** `json` is the variables of a URL, a body, a batch of bodies, or a WebSocket's message. */
export function noteRounded(json: unknown, rounded: ReadonlySet<number>): void {
  const bodies = [json, Object(json).payload].flat();
  for (const each of [json, ...bodies.map((body) => Object(body).variables)])
    roundedIn.set(Object(each), rounded);
}

export function hasRounded(variables: object | null | undefined): variables is Holder {
  return variables != null && roundedIn.has(variables);
}

export function* spoilRounded(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
  variables: Holder,
): Work<void> {
  const rounded = roundedIn.get(variables) as ReadonlySet<number>;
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
