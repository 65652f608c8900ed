// SpaceInput, and the inputs that hold spaces themselves.
import type { InputFieldMap } from "@pothos/core";
import { type FieldBuilder, type Input, input } from "./input.js";
import { ItemsInput, itemFields } from "./items.js";
import { PipesInput, RegexInput, WildcardsInput } from "./patterns.js";
import { RuleInput } from "./rules.js";
import { SelectionInput, SubsetsInput } from "./selections.js";
import { CompositionsInput, GroupsInput, PartitionsInput } from "./splits.js";

function kindFields(t: FieldBuilder): InputFieldMap {
  const kind = (type: Input, description?: string): InputFieldMap[string] => t.field({ type, description });
  return {
    id: t.id({ description: "The id of a TupleSpace." }),
    permutations: kind(
      SelectionInput,
      "Ordered selections: by size, then lexicographic in item order. Without sizes, all items.",
    ),
    combinations: kind(
      SelectionInput,
      "Unordered selections, each written in item order: by size, then lexicographic. Needs a size.",
    ),
    subsets: kind(SubsetsInput, "The power set."),
    product: kind(
      ProductInput,
      "One value from each factor, the last varying fastest. No factors give one empty tuple.",
    ),
    pipes: kind(PipesInput, "`1,2|3,4`: a product written as text."),
    wildcards: kind(WildcardsInput, "`a#bc#d`. Like braces and regex, it gives tuples of one string."),
    braces: t.string({
      description:
        "Brace expansion as bash does it, in its order, with its duplicates; empty words are kept.",
    }),
    regex: kind(RegexInput, "Every string that matches in full, once each: by length, then by code point."),
    derangements: kind(
      ItemsInput,
      "Permutations in which no item keeps its place, lexicographic. Items count by position.",
    ),
    partitions: kind(PartitionsInput, "Ways to write a total as a sum, parts ascending; lexicographic."),
    compositions: kind(CompositionsInput, "Ways to write a total as an ordered sum; lexicographic."),
    groups: kind(GroupsInput, "Ways to split items into unlabelled groups."),
    chain: t.field({ type: [SpaceInput], description: "One space after another." }),
    zip: kind(
      ZipInput,
      "Tuple i is tuple i of every factor. Factors of unequal length are refused unless `shortest`.",
    ),
    slice: kind(SliceInput),
    reverse: kind(SpaceInput),
    shuffle: kind(ShuffleInput, "Every tuple once, in an order fixed by the seed, in constant memory."),
  };
}

export const SpaceInput: Input = input("SpaceInput", kindFields, { isOneOf: true });

const FactorInput = input(
  "FactorInput",
  (t) => ({
    name: t.string(),
    ...itemFields(t),
    space: t.field({
      type: SpaceInput,
      description:
        "In place of items. With a name it is one column that holds the inner tuple as a list (for\nwildcards, braces and regex, the string). Without one its values and columns are spliced\nin, and its definition must fix their number.",
    }),
  }),
  { description: "Items are kept as given, duplicates too. A null item makes the slot optional." },
);

const ProductInput = input("ProductInput", (t) => ({
  factors: t.field({ type: [FactorInput], required: true }),
  where: t.field({ type: [RuleInput], description: "Needs factors that are not spaces." }),
}));

const ZipInput = input("ZipInput", (t) => ({
  factors: t.field({ type: [FactorInput], required: true }),
  shortest: t.boolean({ defaultValue: false }),
}));

const SliceInput = input("SliceInput", (t) => ({
  of: t.field({ type: SpaceInput, required: true }),
  from: t.field({ type: "BigInt", defaultValue: 0 }),
  limit: t.field({ type: "BigInt" }),
}));

const ShuffleInput = input("ShuffleInput", (t) => ({
  of: t.field({ type: SpaceInput, required: true }),
  seed: t.string({ required: true }),
}));
