export { type ErrorCode, EverywayError } from "../core/errors.js";
export type { Value } from "../core/values.js";
export type { Spec } from "../spec/types.js";
export { ConnectionError } from "./failures.js";
export type { Progress, StreamOptions } from "./options.js";
export { type StreamedTuple, streamTuples } from "./stream-tuples.js";
