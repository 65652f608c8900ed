// Errors as clients see them: coded, short, and silent about the server's insides.
import { type ASTNode, GraphQLError, type GraphQLFormattedError } from "graphql";
import { EverywayError } from "../core/errors.js";

export const INTERNAL = "INTERNAL_SERVER_ERROR";
const LONGEST_MESSAGE = 1000;
const MOST_LOCATIONS = 5;

/** Several faults in one request, all found before it ran. */
export class Refusal extends Error {
  constructor(
    readonly errors: readonly GraphQLError[],
    /** For those of the errors that have none. */
    readonly code: string,
  ) {
    super(errors[0].message);
  }
}

/** Gives a refusal of ours the `extensions` that any executor passes on. Other errors pass unchanged. */
export function coded(error: unknown, nodes?: ASTNode): unknown {
  if (!(error instanceof EverywayError)) return error;
  const { code, path, limit } = error;
  const extensions = { code, ...(path.length > 0 && { path }), ...(limit !== undefined && { limit }) };
  return new GraphQLError(error.message, { nodes, extensions });
}

/** graphql-js quotes whole inputs, and says what is wrong before or after them. */
export function shortened(message: string): string {
  const half = LONGEST_MESSAGE / 2;
  return message.length > LONGEST_MESSAGE ? `${message.slice(0, half)}…${message.slice(-half)}` : message;
}

export function locationsOf(nodes: readonly ASTNode[]): GraphQLFormattedError["locations"] {
  return nodes
    .slice(0, MOST_LOCATIONS)
    .flatMap(({ loc }) => (loc ? [{ line: loc.startToken.line, column: loc.startToken.column }] : []));
}

/** An error that is no fault of the request is masked, and handed to `onInternal`. */
export function formatError(
  thrown: unknown,
  onInternal: (error: unknown) => void,
  defaultCode = "BAD_USER_INPUT",
): GraphQLFormattedError {
  const error = coded(thrown);
  if (!(error instanceof GraphQLError)) {
    onInternal(error);
    return { message: "Unexpected error.", extensions: { code: INTERNAL } };
  }
  return {
    message: shortened(error.message),
    locations: error.nodes ? locationsOf(error.nodes) : error.locations,
    path: error.path,
    extensions: { code: defaultCode, ...error.extensions },
  };
}

export function formatErrors(thrown: unknown, onInternal: (error: unknown) => void): GraphQLFormattedError[] {
  if (!(thrown instanceof Refusal)) return [formatError(thrown, onInternal)];
  return thrown.errors.map((error) => formatError(error, onInternal, thrown.code));
}
