import { within } from "../../core/ground/work.js";
import { pipesSource } from "../../core/spaces/patterns/pipes.js";
import { type WildcardSymbol, wildcardsSource } from "../../core/spaces/patterns/wildcards.js";
import { itemsOf, type Kind } from "./kind.js";

export const pipes: Kind<"pipes"> = {
  build: (options, { budget }) => pipesSource(options.text, options, budget),
};

export const wildcards: Kind<"wildcards"> = {
  *build(options, builder) {
    const symbols: WildcardSymbol[] = [];
    for (const [i, spec] of options.symbols.entries()) {
      symbols.push({ symbol: spec.symbol, items: yield* within(["symbols", i], itemsOf(spec, builder)) });
    }
    return yield* wildcardsSource(options.text, symbols, builder.budget);
  },
};
