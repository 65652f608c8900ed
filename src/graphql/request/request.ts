// From the arguments of `execute` to a request that is ready to run.
import type { VariableValues } from "@graphql-tools/utils";
import {
  type DocumentNode,
  type ExecutionArgs,
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLObjectType,
  getOperationAST,
  Kind,
  type OperationDefinitionNode,
} from "graphql";
import { quoted } from "../../core/ground/errors.js";
import type { Work } from "../../core/ground/work.js";
import type { Operation } from "../runtime/operation.js";
import { measureVariables, type VariableSizes } from "./argument-size.js";
import { outlineOf } from "./outline.js";
import { coerceVariables } from "./variables.js";

export type Fragments = Record<string, FragmentDefinitionNode>;

/** Yoga's executor makes a resolver's `info` from this, so the members have its names. */
export interface Request extends Omit<ExecutionArgs, "variableValues"> {
  readonly operation: OperationDefinitionNode;
  readonly rootType: GraphQLObjectType;
  readonly fragments: Fragments;
  readonly variableValues: VariableValues;
  readonly variableSizes: VariableSizes;
  readonly signal?: AbortSignal;
}

export function* readRequest(args: ExecutionArgs, { limits }: Operation): Work<Request> {
  const { schema, document, contextValue, rootValue, signal } = args as ExecutionArgs &
    Pick<Request, "signal">;
  const operation = chosenOperation(document, args.operationName);
  const rootType = schema.getRootType(operation.operation);
  if (!rootType) throw unresolved(`There are no ${operation.operation}s; send a query or a subscription.`);
  const given = args.variableValues ?? {};
  const variableValues = yield* coerceVariables(outlineOf(schema, document), operation, given, limits);
  const variableSizes = yield* measureVariables(operation, given);
  const fragments = fragmentsOf(document);
  return {
    schema,
    document,
    contextValue,
    rootValue,
    signal,
    operation,
    rootType,
    fragments,
    variableValues,
    variableSizes,
  };
}

export function fragmentsOf({ definitions }: DocumentNode): Fragments {
  const fragments: Fragments = Object.create(null);
  for (const definition of definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION) fragments[definition.name.value] = definition;
  }
  return fragments;
}

export function chosenOperation(document: DocumentNode, name?: string | null): OperationDefinitionNode {
  const definition = getOperationAST(document, name);
  if (definition) return definition;
  throw unresolved(
    name == null
      ? "The document must have one operation, or operationName must choose one."
      : `The document has no operation named ${quoted(name)}.`,
  );
}

function unresolved(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: "OPERATION_RESOLUTION_FAILURE" } });
}
