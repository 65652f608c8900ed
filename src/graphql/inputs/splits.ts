// Ways to split a total, or a list of items.
import type { InputFieldMap } from "@pothos/core";
import { type FieldBuilder, type Input, input } from "./input.js";
import { itemFields } from "./items.js";

function sumFields(t: FieldBuilder): InputFieldMap {
  return {
    total: t.int({ required: true }),
    size: t.int({ description: "The number of parts; any by default." }),
    minPart: t.int({ defaultValue: 1, description: "Zero needs a size." }),
    maxPart: t.int(),
  };
}

export const PartitionsInput: Input = input("PartitionsInput", (t) => ({
  ...sumFields(t),
  distinct: t.boolean({ defaultValue: false, description: "No part comes twice." }),
}));

export const CompositionsInput: Input = input("CompositionsInput", sumFields);

export const GroupsInput: Input = input(
  "GroupsInput",
  (t) => ({
    ...itemFields(t),
    count: t.int({ description: "The number of groups; any by default." }),
    minSize: t.int({ defaultValue: 1 }),
    maxSize: t.int(),
  }),
  {
    description:
      "Each value is a group: a list in item order. Items count by position. The first group holds the\nfirst item and is chosen by size, then lexicographically; the remaining items are split likewise.",
  },
);
