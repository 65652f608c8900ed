export { type ErrorCode, EverywayError } from "../core/ground/errors.js";
export type { Value } from "../core/ground/values.js";
export type { Spec } from "../spec/types.js";
export { ConnectionError } from "./failures.js";
export type { Progress, StreamOptions } from "./options.js";
export type { StreamedResult } from "./search-feed.js";
export { type StreamSearchOptions, streamSearch } from "./stream-search.js";
export { type StreamedTuple, streamTuples } from "./stream-tuples.js";
