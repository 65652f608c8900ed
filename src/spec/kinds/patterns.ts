import * as z from "zod/mini";
import { pipesSource } from "../../core/patterns/pipes.js";
import { type WildcardSymbol, wildcardsSource } from "../../core/patterns/wildcards.js";
import { within } from "../../core/work.js";
import { optional, parts, pattern, withItems } from "../fields.js";
import type { SpecKinds } from "../types.js";
import { itemsOf, type Kind } from "./kind.js";

export const pipes: Kind<SpecKinds["pipes"]> = {
  schema: () =>
    z.strictObject({ text: pattern(), separator: optional(pattern(), ","), or: optional(pattern(), "|") }),
  build: (options, { budget }) => pipesSource(options.text, options, budget),
};

export const wildcards: Kind<SpecKinds["wildcards"]> = {
  schema: () => z.strictObject({ text: pattern(), symbols: parts(withItems({ symbol: pattern() })) }),
  *build(options, builder) {
    const symbols: WildcardSymbol[] = [];
    for (const [i, spec] of options.symbols.entries()) {
      symbols.push({ symbol: spec.symbol, items: yield* within(["symbols", i], itemsOf(spec, builder)) });
    }
    return yield* wildcardsSource(options.text, symbols, builder.budget);
  },
};
