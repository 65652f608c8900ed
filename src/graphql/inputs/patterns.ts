import { type Input, input } from "./input.js";
import { itemFields } from "./items.js";

export const PipesInput: Input = input(
  "PipesInput",
  (t) => ({
    text: t.string({ required: true }),
    separator: t.string({ defaultValue: "," }),
    or: t.string({ defaultValue: "|" }),
  }),
  {
    description:
      "Blanks around an alternative are dropped, an empty one is an empty string, and a backslash escapes.",
  },
);

const SymbolInput = input("SymbolInput", (t) => ({ symbol: t.string({ required: true }), ...itemFields(t) }));

export const WildcardsInput: Input = input(
  "WildcardsInput",
  (t) => ({ text: t.string({ required: true }), symbols: t.field({ type: [SymbolInput], required: true }) }),
  { description: "The last wildcard varies fastest, the longest symbol wins, and a backslash escapes." },
);

export const RegexInput: Input = input(
  "RegexInput",
  (t) => ({
    source: t.string({ required: true }),
    maxLength: t.int({ description: "In code points. Needed where the expression matches without bound." }),
    alphabet: t.string({
      description: "What a dot or a negated class ranges over; printable ASCII by default.",
    }),
  }),
  { description: "JavaScript syntax with the u flag. Back-references and look-around are refused." },
);
