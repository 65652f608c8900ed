// An answer as the ExecutionResult that plugins expect. Its data is JSON text, which is parsed only if
// something reads a field of it; otherwise the text goes to the client as it is.
import type { ExecutionResult, FormattedExecutionResult, GraphQLError } from "graphql";
import { LRUCache } from "lru-cache";
import { formatError } from "../errors.js";
import type { Answer } from "./executor.js";
import { between, type Json, textOfJson } from "./json-writer.js";
import type { QueryPlan } from "./plan.js";

/** Yoga writes a result with its `stringify`, if it has one. */
export interface Result extends ExecutionResult {
  readonly incremental?: readonly Result[];
  readonly stringify?: (result: ExecutionResult) => string;
}

const TEXT = Symbol("text");

interface Data extends Record<string, unknown> {
  readonly [TEXT]?: {
    readonly json: Json;
    readonly keys: readonly string[];
    parsed?: Record<string, unknown>;
  };
}

function parsedOf(data: Data): Record<string, unknown> {
  const text = data[TEXT] as NonNullable<Data[typeof TEXT]>;
  text.parsed ??= JSON.parse(textOfJson(text.json));
  return text.parsed as Record<string, unknown>;
}

/** Shared between results: V8 keeps new accessors, and all that they can reach, until a full collection. */
const accessors = new LRUCache<string, PropertyDescriptor>({
  max: 1000,
  maxSize: 100_000,
  sizeCalculation: (_, key) => key.length,
  memoMethod: (key) => ({
    get(this: Data): unknown {
      return parsedOf(this)[key];
    },
    set(this: Data, value: unknown): void {
      parsedOf(this)[key] = value;
    },
    enumerable: true,
    configurable: true,
  }),
});

export function resultOf({ data, errors }: Answer, plan: QueryPlan): Result {
  const result = {
    data: isNull(data) ? null : lazily({ json: data, keys: keysOf(plan), parsed: undefined }),
    stringify,
  };
  return errors.length > 0 ? { ...result, errors } : result;
}

const keysOf = ({ root }: QueryPlan): string[] => root.fields.map(({ key }) => key);

/** Under a low limit on bytes, even this comes as a piece. */
export function isNull(json: Json): boolean {
  return typeof json === "string" ? json === "null" : json[0].length === 4 && String(json[0]) === "null";
}

function lazily(text: NonNullable<Data[typeof TEXT]>): Data {
  const data = Object.defineProperty({}, TEXT, { value: text });
  for (const key of text.keys) Object.defineProperty(data, key, accessors.memo(key));
  return data;
}

/** Undefined if a plugin has read, added or deleted a field. */
export function unreadJson({ data }: ExecutionResult): Json | undefined {
  const text = (data as Data | null | undefined)?.[TEXT];
  if (!data || !text || text.parsed || text.keys.length !== Object.keys(data).length) return undefined;
  return text.keys.every((key) => Object.getOwnPropertyDescriptor(data, key)?.get) ? text.json : undefined;
}

/** Changes each error of a result. Under @defer and @stream, its parts have errors of their own. */
export function withErrors<Changed>(result: Result, change: (error: GraphQLError) => Changed): Result {
  const { errors, incremental } = result;
  if (!errors && !incremental) return result;
  const parts = incremental && { incremental: incremental.map((part) => withErrors(part, change)) };
  return { ...result, ...(errors && { errors: errors.map(change) as GraphQLError[] }), ...parts };
}

/** Any result as a client gets it, whether it is ours or a plugin's. `http` is a note to Yoga. */
export function formatResult(result: Result): FormattedExecutionResult {
  const { data, errors, extensions: given, stringify: _, ...others } = withErrors(result, formatError);
  const { http, ...extensions } = given ?? {};
  return {
    data,
    errors,
    extensions: Object.keys(extensions).length > 0 ? extensions : undefined,
    ...others,
  };
}

export function jsonOfResult(result: Result): Json {
  const json = unreadJson(result);
  if (json === undefined) return JSON.stringify(formatResult(result));
  const isBare = Object.keys(result).every((key) => key === "data" || key === "stringify");
  const rest = isBare ? "{}" : JSON.stringify(formatResult({ ...result, data: undefined }));
  return between('{"data":', json, rest === "{}" ? "}" : `,${rest.slice(1)}`);
}

export function stringify(result: ExecutionResult): string {
  return textOfJson(jsonOfResult(result));
}
