// Errors as clients see them: coded, short, and silent about the server's insides.
import { type ASTNode, GraphQLError, type GraphQLFormattedError } from "graphql";
import { EverywayError } from "../core/ground/errors.js";

export const INTERNAL = "INTERNAL_SERVER_ERROR";
const LONGEST_MESSAGE = 1000;
const MOST_LOCATIONS = 5;

/** Gives a refusal of ours the `extensions` that any executor passes on. Other errors pass unchanged. */
export function coded(error: unknown, nodes?: ASTNode | readonly ASTNode[]): unknown {
  if (!(error instanceof EverywayError)) return error;
  const { code, path, limit } = error;
  const extensions = { code, ...(path.length > 0 && { path }), ...(limit !== undefined && { limit }) };
  return new GraphQLError(error.message, { nodes, extensions });
}

/** The name of the limit behind a refusal, coded or not. */
export function limitOf(error: unknown): unknown {
  if (error instanceof EverywayError) return error.limit;
  return error instanceof GraphQLError ? error.extensions.limit : undefined;
}

/** What was thrown at first, before an executor gave it a place. */
export function causeOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? causeOf(error.originalError) : error;
}

/** JavaScript lets anything be thrown. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(Object(thrown).message ?? thrown));
}

/** As in Yoga, an AggregateError stands for its errors. */
export function errorsIn(thrown: unknown): unknown[] {
  return thrown instanceof AggregateError && thrown.errors.length > 0 ? thrown.errors : [thrown];
}

/** graphql-js quotes whole inputs, and says what is wrong before or after them. */
export function shortened(message: string): string {
  const half = LONGEST_MESSAGE / 2;
  return message.length > LONGEST_MESSAGE ? `${message.slice(0, half)}…${message.slice(-half)}` : message;
}

/**
 * An error as JSON. Locations come from the tokens, since a long document's text is not kept.
 * `http` and `unexpected` are notes to Yoga, not to the client.
 */
export function formatError(error: GraphQLError): GraphQLFormattedError {
  const { http, unexpected, ...extensions } = error.extensions ?? {};
  // An error without a path is about the request, and may quote any amount of it.
  const locations = error.nodes
    ?.slice(0, error.path ? undefined : MOST_LOCATIONS)
    .flatMap(({ loc }) => (loc ? [{ line: loc.startToken.line, column: loc.startToken.column }] : []));
  return {
    message: error.path ? error.message : shortened(error.message),
    locations: locations?.length ? locations : error.locations,
    path: error.path,
    extensions: Object.keys(extensions).length > 0 ? extensions : undefined,
  };
}

/** A result may be masked twice on its way out, and its errors are logged once. */
const masks = new WeakSet<GraphQLError>();

/**
 * What a client may see of anything thrown. As in Yoga, only a GraphQLError is meant for it; any other
 * error is masked, and handed to `onInternal` with the path of its field.
 */
export function masked(
  thrown: unknown,
  onInternal: (error: unknown, at?: GraphQLError) => void,
): GraphQLError {
  const error = coded(thrown);
  const at = error instanceof GraphQLError ? error : undefined;
  if (at && masks.has(at)) return at;
  const cause = causeOf(error);
  if (at && cause instanceof GraphQLError && !at.extensions.unexpected) return at;
  onInternal(cause, at);
  const extensions = { code: INTERNAL, unexpected: true, http: at?.extensions.http };
  const mask = new GraphQLError("Unexpected error.", { nodes: at?.nodes, path: at?.path, extensions });
  masks.add(mask);
  return mask;
}

/** For an error of graphql-js about the request, which has no code. */
export function withCode(error: GraphQLError, code = "BAD_USER_INPUT"): GraphQLError {
  error.extensions.code ??= code;
  return error;
}
