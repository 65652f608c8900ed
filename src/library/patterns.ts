import type { BudgetOptions } from "../core/ground/budget.js";
import { badInput, quoted } from "../core/ground/errors.js";
import { bracesSource } from "../core/spaces/patterns/braces/index.js";
import { pipesSource } from "../core/spaces/patterns/pipes.js";
import { wildcardsSource } from "../core/spaces/patterns/wildcards.js";
import type { Space } from "../core/spaces/reading/space.js";
import type { Options } from "../options/given.js";
import { PIPES, REGEX, WILDCARDS } from "../options/patterns.js";
import { regexSource } from "../spec/regex/index.js";
import { built, type Items, listOf, NO_OPTIONS, type OptionsOf, type Word } from "./inputs.js";

export interface RegexOptions extends Options<typeof REGEX> {}

/** `1,2|3,4`: a product written as text. */
export function pipes(text: string, options: OptionsOf<typeof PIPES> = {}): Space<string[]> {
  return built(PIPES, options, (given, budget) => pipesSource(text, given, budget));
}

/** `wildcards("a#bc#d", { "#": "1234" })`: the last wildcard varies fastest, and the longest symbol wins. */
export function wildcards(text: string, symbols: { readonly [symbol: string]: Items<unknown> }): Space<Word> {
  if (typeof symbols !== "object" || symbols === null || Symbol.iterator in symbols)
    throw badInput(`expected an object such as { "#": "123" }, found ${quoted(symbols)}`, ["symbols"]);
  const lists = Object.entries(symbols).map(([symbol, items]) => ({
    symbol,
    items: listOf(items, "symbols", symbol),
  }));
  return built(WILDCARDS, {}, (_, budget) => wildcardsSource(text, lists, budget));
}

/** Brace expansion as bash does it, in its order, with its duplicates; empty words are kept. */
export function braces(text: string, options: BudgetOptions = {}): Space<Word> {
  return built(NO_OPTIONS, options, (_, budget) => bracesSource(text, budget));
}

/** Every string that matches in full, once each: by length, then by code point. Read as with the u flag. */
export function regex(source: string | RegExp, options: RegexOptions & BudgetOptions = {}): Space<Word> {
  const text = source instanceof RegExp ? plainSourceOf(source) : source;
  return built(REGEX, options, (given, budget) => regexSource(text, given, budget));
}

/** d, g, u and y are ignored, as they do not change what matches in full. The others are refused. */
function plainSourceOf({ source, flags }: RegExp): string {
  const [flag] = /[^dguy]/.exec(flags) ?? [];
  if (flag) throw badInput(`the ${flag} flag is not supported; write out what it allows`, ["source"]);
  return source;
}
