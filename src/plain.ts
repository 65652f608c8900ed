// `everyway/plain`: the families without rules, for bundles that should not ship the engines.
// Everything exported here is a promise to keep, so add to it deliberately.
export { type ErrorCode, EverywayError } from "./core/ground/errors.js";
export type { Space } from "./core/spaces/reading/space.js";
export { chain, zip } from "./library/combinators.js";
export { braces, pipes, regex, wildcards } from "./library/patterns.js";
export { derangements } from "./library/plain/derangements.js";
export { groups } from "./library/plain/groups.js";
export { product } from "./library/plain/product.js";
export { combinations, permutations, subsets } from "./library/plain/selections.js";
export { range } from "./library/range.js";
export { compositions, partitions } from "./library/sums.js";
