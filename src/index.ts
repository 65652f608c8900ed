// The library. Everything exported here is a promise to keep, so add to it deliberately.

export type { Rule } from "./core/constraints/rule.js";
export type { Rank } from "./core/ground/arguments.js";
export { type ErrorCode, EverywayError } from "./core/ground/errors.js";
export type { Value } from "./core/ground/values.js";
export type { Options } from "./core/questions/options/result.js";
export type { Filtered } from "./core/spaces/reading/filtered.js";
export type { RankRange, Sequence, StreamOptions } from "./core/spaces/reading/sequence.js";
export type { Space } from "./core/spaces/reading/space.js";
export { chain, zip } from "./library/combinators.js";
export { type ConflictOptions, conflict } from "./library/conflict.js";
export { type Cover, type CoverOptions, cover, streamCovers } from "./library/cover.js";
export { derangements } from "./library/derangements.js";
export { type Design, type DesignOptions, design, streamDesigns } from "./library/design.js";
export { fromSpec } from "./library/from-spec.js";
export { groups } from "./library/groups.js";
export type { Word } from "./library/inputs.js";
export { options } from "./library/options.js";
export { braces, pipes, type RegexOptions, regex, wildcards } from "./library/patterns.js";
export type { GroupsOptions } from "./library/plain/groups.js";
export type { SelectionOptions, SubsetsOptions } from "./library/plain/selections.js";
export { product } from "./library/product.js";
export { range } from "./library/range.js";
export { type Found, type Search, type SearchOptions, search } from "./library/search.js";
export { combinations, permutations, subsets } from "./library/selections.js";
export {
  type CompositionsOptions,
  compositions,
  type PartitionsOptions,
  partitions,
} from "./library/sums.js";
export type { TupleConflict } from "./spec/conflict/index.js";
export type { SpecLimits } from "./spec/limits.js";
export type { Spec } from "./spec/types.js";
