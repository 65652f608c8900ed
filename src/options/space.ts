// Every kind of space: GraphQL's SpaceInput, the library's spec and the command's spec file.
import type { ObjectType } from "./declaration.js";
import { DERANGEMENTS } from "./derangements.js";
import { PRODUCT, ZIP } from "./factors.js";
import type { Given } from "./given.js";
import { GROUPS } from "./groups.js";
import { PIPES, REGEX, WILDCARDS } from "./patterns.js";
import { SELECTION, SUBSETS } from "./selections.js";
import { COMPOSITIONS, PARTITIONS } from "./sums.js";

const SLICE = {
  name: "SliceInput",
  fields: {
    of: { type: "space", required: true },
    from: { type: "rank", default: 0, label: "First rank" },
    limit: { type: "rank", label: "Limit", placeholder: "none" },
  },
} as const satisfies ObjectType;

const SHUFFLE = {
  name: "ShuffleInput",
  fields: {
    of: { type: "space", required: true },
    seed: { type: "seed", required: true, label: "Seed of the order" },
  },
} as const satisfies ObjectType;

export const SPACE = {
  name: "SpaceInput",
  fields: {
    permutations: {
      type: SELECTION,
      description: "Ordered selections: by size, then lexicographic in item order. Without sizes, all items.",
    },
    combinations: {
      type: SELECTION,
      description:
        "Unordered selections, each written in item order: by size, then lexicographic. Needs a size.",
    },
    subsets: { type: SUBSETS, description: "The power set." },
    product: {
      type: PRODUCT,
      description: "One value from each factor, the last varying fastest. No factors give one empty tuple.",
    },
    pipes: { type: PIPES, description: "`1,2|3,4`: a product written as text." },
    wildcards: {
      type: WILDCARDS,
      description: "`a#bc#d`. Like braces and regex, it gives tuples of one string.",
    },
    braces: {
      type: "pattern",
      description:
        "Brace expansion as bash does it, in its order, with its duplicates; empty words are kept.",
    },
    regex: {
      type: REGEX,
      description: "Every string that matches in full, once each: by length, then by code point.",
    },
    derangements: {
      type: DERANGEMENTS,
      description: "Permutations in which no item keeps its place, lexicographic. Items count by position.",
    },
    partitions: {
      type: PARTITIONS,
      description: "Ways to write a total as a sum, parts ascending; lexicographic.",
    },
    compositions: {
      type: COMPOSITIONS,
      description: "Ways to write a total as an ordered sum; lexicographic.",
    },
    groups: { type: GROUPS, description: "Ways to split items into unlabelled groups." },
    chain: { type: { listOf: "space" }, description: "One space after another." },
    zip: {
      type: ZIP,
      description:
        "Tuple i is tuple i of every factor. Factors of unequal length are refused unless `shortest`.",
    },
    slice: { type: SLICE },
    reverse: { type: "space" },
    shuffle: {
      type: SHUFFLE,
      description: "Every tuple once, in an order fixed by the seed, in constant memory.",
    },
    id: { type: "id", description: "The id of a TupleSpace." },
  },
  oneOf: true,
} as const satisfies ObjectType;

type Kinds = typeof SPACE.fields;

/** Every kind of space, with its options. */
export type SpecKinds = { -readonly [Kind in keyof Kinds]: Given<Kinds[Kind]["type"], Spec> };

/** A space as plain JSON. Exactly one kind is given. */
export interface Spec extends Partial<SpecKinds> {}
