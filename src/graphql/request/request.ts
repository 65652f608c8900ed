// From the arguments of `execute` to a request that is ready to run.
import {
  type DocumentNode,
  type ExecutionArgs,
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLObjectType,
  type GraphQLSchema,
  getOperationAST,
  Kind,
  type OperationDefinitionNode,
} from "graphql";
import { quoted } from "../../core/ground/errors.js";
import type { Work } from "../../core/ground/work.js";
import type { Operation } from "../runtime/operation.js";
import { measureVariables, type VariableSizes } from "./argument-size.js";
import { coerceVariables } from "./variables.js";

export type Fragments = Record<string, FragmentDefinitionNode>;

export interface Request {
  readonly schema: GraphQLSchema;
  readonly context: unknown;
  readonly rootValue: unknown;
  readonly definition: OperationDefinitionNode;
  readonly rootType: GraphQLObjectType;
  readonly fragments: Fragments;
  readonly variables: Record<string, unknown>;
  readonly variableSizes: VariableSizes;
}

export function* readRequest(args: ExecutionArgs, operation: Operation): Work<Request> {
  const { schema, document, contextValue: context, rootValue } = args;
  const definition = chosenOperation(document, args.operationName);
  const rootType = schema.getRootType(definition.operation);
  if (!rootType) throw unresolved(`There are no ${definition.operation}s; send a query or a subscription.`);
  const given = args.variableValues ?? {};
  const variables = yield* coerceVariables(schema, definition, given, operation.limits);
  const variableSizes = yield* measureVariables(definition, given);
  const fragments = fragmentsOf(document);
  return { schema, context, rootValue, definition, rootType, fragments, variables, variableSizes };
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
