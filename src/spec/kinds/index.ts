import { chain, reverse, shuffle, slice } from "./combinators.js";
import { product, zip } from "./factors.js";
import { pipes, wildcards } from "./patterns.js";
import { combinations, permutations, subsets } from "./selections.js";

export const KINDS = {
  permutations,
  combinations,
  subsets,
  product,
  pipes,
  wildcards,
  chain,
  zip,
  slice,
  reverse,
  shuffle,
};

export type KindName = keyof typeof KINDS;
