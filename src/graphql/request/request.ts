// From what a client sent to a request that is ready to run, the same for every transport.
import {
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLObjectType,
  type GraphQLSchema,
  getOperationAST,
  type OperationDefinitionNode,
} from "graphql";
import { quoted } from "../../core/errors.js";
import type { Work } from "../../core/work.js";
import type { Operation } from "../runtime/operation.js";
import { measureVariables, type VariableSizes } from "./argument-size.js";
import type { Documents } from "./documents.js";
import { coerceVariables } from "./variables.js";

export interface Parameters {
  readonly query: string;
  readonly operationName?: string | null;
  readonly variables?: Readonly<Record<string, unknown>> | null;
}

export interface Request {
  readonly schema: GraphQLSchema;
  readonly definition: OperationDefinitionNode;
  readonly rootType: GraphQLObjectType;
  readonly fragments: Record<string, FragmentDefinitionNode>;
  readonly variables: Record<string, unknown>;
  readonly variableSizes: VariableSizes;
}

export function* readRequest(given: Parameters, documents: Documents, operation: Operation): Work<Request> {
  const { schema } = documents;
  const { document, fragments } = yield* documents.read(given.query, operation);
  const name = given.operationName || undefined;
  const definition = getOperationAST(document, name);
  if (!definition) {
    throw unresolved(
      name === undefined
        ? "The document has several operations; choose one with operationName."
        : `The document has no operation named ${quoted(name)}.`,
    );
  }
  const rootType = schema.getRootType(definition.operation);
  if (!rootType) throw unresolved("There are no mutations; send a query or a subscription.");
  const variables = yield* coerceVariables(schema, definition, given.variables ?? {}, operation.limits);
  const variableSizes = yield* measureVariables(definition, given.variables ?? {});
  return { schema, definition, rootType, fragments, variables, variableSizes };
}

function unresolved(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: "OPERATION_RESOLUTION_FAILURE" } });
}
