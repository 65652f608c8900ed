import { type GraphQLError, Kind, version } from "graphql";

/** The part of a pino logger that the server uses. */
export interface Logger {
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

const ignore = (): void => {};
export const SILENT: Logger = { info: ignore, warn: ignore, error: ignore };

/**
 * A message may quote a user's items, so only these fixed phrases of V8, graphql-js and our executor
 * are logged from it.
 */
const KNOWN_PHRASES = new RegExp(
  [
    'Cannot use GraphQL\\w+(?= ")',
    "from another module or realm",
    'Ensure that there is only one instance of "graphql"',
    "to be a GraphQL [A-Za-z -]*(?:schema|type)(?=\\.$)",
    "Cannot (?:read|set) properties of (?:undefined|null)",
    "Cannot (?:destructure property|convert|mix BigInt and other types)",
    "is not (?:a function|a constructor|defined|iterable|async iterable|valid JSON)",
    "Maximum call stack size exceeded",
    "Invalid (?:array|string|typed array) length",
    "Array buffer allocation failed",
    "Do not know how to serialize a BigInt",
    "Converting circular structure to JSON",
    "Cannot return null for non-nullable field",
    "must give an async iterable",
    "could not serialize a value",
  ].join("|"),
  "g",
);
const LONGEST_SEARCHED = 4000;
const MOST_CAUSES = 3;

function describe(error: unknown, causesLeft: number): object {
  if (!(error instanceof Error)) return { type: typeof error, frames: [] };
  const { name, message, stack = "", cause, code } = error as NodeJS.ErrnoException;
  const at = stack.indexOf(message);
  return {
    type: name,
    code: /^[A-Z][A-Z\d_]{1,60}$/.test(String(code)) ? code : undefined,
    says: String(message).slice(0, LONGEST_SEARCHED).match(KNOWN_PHRASES)?.join(" … "),
    frames: (at < 0 ? "" : stack.slice(at + message.length)).match(/(?<=^ +at ).+/gm) ?? [],
    cause: cause !== undefined && causesLeft > 0 ? describe(cause, causesLeft - 1) : undefined,
  };
}

/** `at` is the error as GraphQL located it. A field's name comes from the schema, unlike its alias. */
export function logInternalError(logger: Logger, error: unknown, at?: GraphQLError): void {
  const [node] = at?.nodes ?? [];
  const field = node?.kind === Kind.FIELD ? node.name.value : undefined;
  const versions = { node: process.versions.node, graphql: version };
  logger.error({ ...describe(error, MOST_CAUSES), field, versions }, "internal error");
}
