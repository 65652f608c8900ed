import type { InputFieldMap } from "@pothos/core";
import { builder } from "../builder.js";
import { type FieldBuilder, type Input, input } from "./input.js";
import { itemFields } from "./items.js";
import { RuleInput } from "./rules.js";

function choiceFields(t: FieldBuilder): InputFieldMap {
  return {
    ...itemFields(t),
    maxSize: t.int(),
    distinct: t.boolean({
      defaultValue: true,
      description:
        "Equal items are interchangeable, so no tuple comes twice; they take the place of the first\nin item order. False counts items by position, as Python's itertools does.",
    }),
    sort: t.boolean({
      defaultValue: false,
      description:
        "Sort the items first (all numbers, or all strings by code point). Else item order is as given.",
    }),
  };
}

export const SelectionInput: Input = input("SelectionInput", (t) => ({
  ...choiceFields(t),
  size: t.int(),
  minSize: t.int({
    description: "In place of `size`. Given only one of them, minSize is 1 and maxSize the number of items.",
  }),
  repeat: t.boolean({ defaultValue: false, description: "Any item may be used any number of times." }),
  where: t.field({ type: [RuleInput] }),
}));

const SubsetOrder = builder.enumType("SubsetOrder", {
  values: {
    SIZE: { description: "By size, then lexicographic." },
    BINARY: { description: "As a counter whose lowest digit says how many of the first item are taken." },
  },
});

export const SubsetsInput: Input = input("SubsetsInput", (t) => ({
  ...choiceFields(t),
  minSize: t.int({ defaultValue: 0 }),
  order: t.field({ type: SubsetOrder, defaultValue: "SIZE" }),
  where: t.field({ type: [RuleInput], description: "Needs order SIZE." }),
}));
