// The exported types leave Yoga's out, since those fail in a project that checks its libraries' types.
import type { IncomingMessage } from "node:http";
import { type GraphQLSchema, isSchema } from "graphql";
import { givenKeys } from "../core/ground/arguments.js";
import { badInput, quoted } from "../core/ground/errors.js";
import { isPlainObject } from "../core/ground/values.js";
import type { AccessOptions } from "./access.js";
import type { Limits } from "./limits.js";
import type { Logger } from "./log.js";

/** What `context` and plugins start from, on every transport. */
export interface InitialContext {
  readonly request: Request;
  readonly params: {
    readonly query?: string;
    readonly operationName?: string;
    readonly variables?: Readonly<Record<string, unknown>>;
    readonly extensions?: Readonly<Record<string, unknown>>;
  };
  /** Node's request; on a WebSocket, the one that opened it. */
  readonly req: IncomingMessage;
  /** On a WebSocket, what the client sent as it connected. */
  readonly connectionParams?: Readonly<Record<string, unknown>>;
}

export interface HandlerOptions extends AccessOptions {
  /** In place of the defaults. */
  readonly limits?: Partial<Limits>;
  /** A pino logger, or anything like it. Nothing is logged without one. */
  readonly logger?: Logger;
  /** The exported schema, with fields of your own merged in. */
  readonly schema?: GraphQLSchema;
  /** Yoga and Envelop plugins. Their hooks run for each operation on a WebSocket too. */
  readonly plugins?: readonly object[];
  /** What to add to each operation's context. */
  readonly context?: ((initial: InitialContext) => object | Promise<object>) | Record<string, unknown>;
  /** Whose quotas a request counts towards. By default, or if this gives nothing, its address's. */
  readonly clientKey?: (request: IncomingMessage) => string | undefined;
  /** False turns automatic persisted queries off, for a plugin of your own that reads their hashes. */
  readonly persistedQueries?: boolean;
}

const isFunction = (value: unknown): boolean => typeof value === "function";
const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;
const isText = (value: unknown): boolean => typeof value === "string";
const listOf = (isEntry: (entry: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every(isEntry);

const EXPECTED: Record<keyof HandlerOptions, [what: string, test: (value: unknown) => boolean]> = {
  token: ["a string", isText],
  origins: ["a list of strings", listOf(isText)],
  hosts: ["a list of strings", listOf(isText)],
  limits: ["an object", isObject],
  logger: ["a logger with info, warn and error", (value) => isFunction((value as Logger).info)],
  schema: ["a GraphQLSchema", isSchema],
  // A factory that was not called, as in `[useAuth]`, has no hooks, and Yoga would ignore it.
  plugins: [
    "a list of plugins, such as [useJWT({ … })]",
    listOf((entry) => !entry || (isObject(entry) && !Array.isArray(entry) && !(entry instanceof Promise))),
  ],
  context: ["a function or an object", (value) => isFunction(value) || isPlainObject(value)],
  clientKey: ["a function", isFunction],
  persistedQueries: ["true or false", (value) => typeof value === "boolean"],
};

/** An option that was ignored, such as a misspelt `token`, could leave the server open. */
export function checkOptions(options: HandlerOptions): void {
  for (const name of givenKeys(options, Object.keys(EXPECTED) as (keyof HandlerOptions)[], ["options"])) {
    const [what, test] = EXPECTED[name];
    if (test(options[name])) continue;
    const found = name === "token" ? `a ${typeof options[name]}` : quoted(options[name]);
    throw badInput(`expected ${what}, found ${found}`, [name]);
  }
}
