// The library. Everything exported here is a promise to keep, so add to it deliberately.
export { type ErrorCode, EverywayError } from "./core/errors.js";
export type { GroupsOptions } from "./core/families/groups/index.js";
export type { SelectionOptions, SubsetsOptions } from "./core/families/selections/index.js";
export type { CompositionsOptions, PartitionsOptions } from "./core/families/sums/index.js";
export type { Rank } from "./core/options.js";
export type { RankRange, Space, StreamOptions } from "./core/space.js";
export type { Value } from "./core/values.js";
export { chain, product, zip } from "./library/combinators.js";
export { derangements } from "./library/derangements.js";
export { fromSpec } from "./library/from-spec.js";
export type { Word } from "./library/inputs.js";
export { braces, pipes, regex, wildcards } from "./library/patterns.js";
export { range } from "./library/range.js";
export { combinations, permutations, subsets } from "./library/selections.js";
export { compositions, groups, partitions } from "./library/splits.js";
export type { SpecLimits } from "./spec/limits.js";
export type { RegexOptions } from "./spec/regex/index.js";
export type { Spec } from "./spec/types.js";
