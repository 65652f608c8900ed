import type { InputFieldMap } from "@pothos/core";
import { type FieldBuilder, type Input, input, values } from "./input.js";

const RangeInput = input(
  "RangeInput",
  (t) => ({
    from: t.field({ type: "Decimal", required: true }),
    to: t.field({ type: "Decimal", required: true }),
    step: t.field({ type: "Decimal", defaultValue: 1 }),
  }),
  { description: "Numbers from `from` to `to`, both included, in exact steps; a negative step counts down." },
);

export function itemFields(t: FieldBuilder): InputFieldMap {
  return {
    items: values(t),
    chars: t.string({ description: "Split into characters as a reader sees them (grapheme clusters)." }),
    range: t.field({ type: RangeInput }),
  };
}

export const ItemsInput: Input = input("ItemsInput", itemFields, {
  description:
    "Items come from exactly one of `items`, `chars` and `range`, here and wherever these three appear.",
});
