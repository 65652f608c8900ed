import type { InputFieldMap } from "@pothos/core";
import { type FieldBuilder, type Input, input, values } from "./input.js";

function boundFields(t: FieldBuilder, type: "Decimal" | "Int"): InputFieldMap {
  return { field: t.string(), min: t.field({ type }), max: t.field({ type }), equals: t.field({ type }) };
}

const MatchInput = input(
  "MatchInput",
  (t) => ({ column: t.string(), position: t.int(), field: t.string(), in: values(t), notIn: values(t) }),
  {
    description:
      "Looks at one column or position (from 0), or with neither at the whole tuple. `in` is met when\nsome value looked at is listed, `notIn` when none is. Exactly one of the two is given.",
  },
);

const SumRule = input("SumRule", (t) => ({
  ...boundFields(t, "Decimal"),
  columns: t.stringList({ description: "Sum only these columns of a product." }),
}));

const StepRule = input("StepRule", (t) => boundFields(t, "Decimal"));

const OccursRule = input("OccursRule", (t) => ({ ...boundFields(t, "Int"), of: values(t, true) }));

const RequireRule = input(
  "RequireRule",
  (t) => ({
    if: t.field({ type: [MatchInput], required: true }),
    // biome-ignore lint/suspicious/noThenProperty: the name of the field
    then: t.field({ type: [MatchInput], required: true }),
  }),
  { description: "A tuple that meets all of `if` must meet all of `then`." },
);

export const RuleInput: Input = input(
  "RuleInput",
  (t) => ({
    sum: t.field({ type: SumRule }),
    step: t.field({ type: StepRule, description: "Bounds each value minus the one before it." }),
    occurs: t.field({
      type: OccursRule,
      description: "Bounds how many positions hold one of the given values.",
    }),
    maxEach: t.int({ description: "No value comes more often; 1 means all different." }),
    maxRun: t.int({ description: "No value comes more often in a row." }),
    exclude: t.field({ type: [MatchInput], description: "Drops the tuples that meet all of these." }),
    require: t.field({ type: RequireRule }),
  }),
  {
    isOneOf: true,
    description:
      "A space with rules is the tuples that pass all of them, in the same order, ranked afresh from 0.\nBounds include their ends. `field` reads that field of object items. A sum or step reads numbers\nand decimal strings exactly, and refuses any other value by name.",
  },
);
