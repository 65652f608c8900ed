import type { BudgetOptions } from "../core/budget.js";
import { badInput, quoted } from "../core/errors.js";
import { bracesSource } from "../core/patterns/braces/index.js";
import { type PipesOptions, pipesSource } from "../core/patterns/pipes.js";
import { wildcardsSource } from "../core/patterns/wildcards.js";
import type { Space } from "../core/space.js";
import { type RegexOptions, regexSource } from "../spec/regex/index.js";
import { built, type Items, listOf, type Word } from "./inputs.js";

const REGEX_OPTIONS = ["maxLength", "alphabet", "maxStates"] as const;

/** `1,2|3,4`: a product written as text. */
export function pipes(text: string, options: PipesOptions = {}): Space<string[]> {
  return built((given, budget) => pipesSource(text, given, budget), options, ["separator", "or"]);
}

/** `wildcards("a#bc#d", { "#": "1234" })`: the last wildcard varies fastest, and the longest symbol wins. */
export function wildcards(text: string, symbols: { readonly [symbol: string]: Items<unknown> }): Space<Word> {
  if (typeof symbols !== "object" || symbols === null || Symbol.iterator in symbols)
    throw badInput(`expected an object such as { "#": "123" }, found ${quoted(symbols)}`, ["symbols"]);
  const lists = Object.entries(symbols).map(([symbol, items]) => ({
    symbol,
    items: listOf(items, "symbols", symbol),
  }));
  return built((_, budget) => wildcardsSource(text, lists, budget), {}, []);
}

/** Brace expansion as bash does it, in its order, with its duplicates; empty words are kept. */
export function braces(text: string, options: BudgetOptions = {}): Space<Word> {
  return built((_, budget) => bracesSource(text, budget), options, ["maxStates"]);
}

/** Every string that matches in full, once each: by length, then by code point. Read as with the u flag. */
export function regex(source: string | RegExp, options: RegexOptions & BudgetOptions = {}): Space<Word> {
  const text = source instanceof RegExp ? plainSourceOf(source) : source;
  return built((given, budget) => regexSource(text, given, budget), options, REGEX_OPTIONS);
}

/** The other flags say only how to search, not what matches. */
function plainSourceOf({ source, flags }: RegExp): string {
  const [flag] = /[^dguy]/.exec(flags) ?? [];
  if (flag) throw badInput(`the ${flag} flag is not supported; write out what it allows`, ["source"]);
  return source;
}
