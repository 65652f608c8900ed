import { type PipesOptions, pipesSource } from "../core/patterns/pipes.js";
import { wildcardsSource } from "../core/patterns/wildcards.js";
import type { Space } from "../core/space.js";
import { built, type Items, listOf, type Word } from "./inputs.js";

/** `1,2|3,4`: a product written as text. */
export function pipes(text: string, options: PipesOptions = {}): Space<string[]> {
  return built((budget) => pipesSource(text, options, budget));
}

/** `wildcards("a#bc#d", { "#": "1234" })`: the last wildcard varies fastest, and the longest symbol wins. */
export function wildcards(text: string, symbols: { readonly [symbol: string]: Items<unknown> }): Space<Word> {
  const lists = Object.entries(symbols ?? {}).map(([symbol, items]) => ({
    symbol,
    items: listOf(items, "symbols", symbol),
  }));
  return built((budget) => wildcardsSource(text, lists, budget));
}
