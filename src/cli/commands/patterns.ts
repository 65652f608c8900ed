// pipes, wildcards, braces and regex. Several patterns are listed one after another.

import type { Command } from "commander";
import { badInput, quoted } from "../../core/ground/errors.js";
import { linesOf, placeIn } from "../../files/text.js";
import { PIPES, REGEX } from "../../options/patterns.js";
import { mistakeAt } from "../failure.js";
import { addFileFlags, type FileFlags } from "../files/file-flags.js";
import { readTextFile } from "../files/text-file.js";
import { collected, separatorFlag } from "../flags.js";
import type { Plan } from "../open-space.js";
import { FAMILY_QUESTIONS } from "../questions.js";
import { splitAtCommas } from "../rules/typed-list.js";
import { addDeclaredFlags, declaredOptions } from "./declared-flags.js";
import { explainByFlag, type ListingCommand, requireOneSource } from "./listing-command.js";
import { noteLiteralBraces } from "./slips.js";

interface Pattern {
  readonly text: string;
  readonly place: string;
}

function addPatternFlags(command: Command): Command {
  return addFileFlags(command, "a pattern on each line").optionsGroup("The space:");
}

async function patternsOf(words: readonly string[], flags: FileFlags): Promise<Pattern[]> {
  requireOneSource("a pattern", { "as an argument": words[0], "with --file": flags.file });
  if (flags.file === undefined) return words.map((text) => ({ text, place: quoted(text) }));
  const file = await readTextFile(flags.file, flags.encoding);
  const untrimmed = file.text.split("\n");
  return linesOf(file).map(({ text, line }) => {
    // A blank that is escaped belongs to the pattern.
    const escaped = /(?<!\\)(?:\\\\)*\\(\s)\s*$/.exec(untrimmed[line - 1])?.[1] ?? "";
    return { text: text + escaped, place: placeIn(file, line) };
  });
}

const PLACES = { text: "", source: "", separator: "--pattern-separator", symbols: "--symbol" };

async function planPatterns(
  words: readonly string[],
  flags: FileFlags,
  specOf: (text: string) => object,
): Promise<Plan> {
  const patterns = await patternsOf(words, flags);
  const specs = patterns.map(({ text }) => specOf(text));
  const isChain = specs.length > 1;
  return {
    spec: isChain ? { chain: specs } : specs[0],
    explain(path, reason) {
      const place = patterns[isChain ? Number(path[1]) : 0]?.place;
      return (place ? `${place}: ` : "") + explainByFlag(PLACES)(isChain ? path.slice(2) : path, reason);
    },
  };
}

export const pipes: ListingCommand<FileFlags & { patternSeparator?: string }> = {
  name: "pipes",
  argument: "[patterns...]",
  summary: "a product written as text, such as 1,2|3,4",
  suits: FAMILY_QUESTIONS,
  examples: ["'1,2|3,4'", "'cheap/best shoes/boots' --pattern-separator ' ' --or /"],
  addFlags: (command) =>
    addDeclaredFlags(
      addPatternFlags(command).option(
        "--pattern-separator <text>",
        "between the pattern's positions (a comma)",
        separatorFlag,
      ),
      PIPES,
    ),
  plan: (words, flags) =>
    planPatterns(words, flags, (text) => ({
      pipes: { text, separator: flags.patternSeparator, ...declaredOptions(PIPES, flags) },
    })),
};

function splitSymbol(definition: string, flag: string): [symbol: string, values: string] {
  // From 1, since the symbol itself may be "=".
  const at = definition.indexOf("=", 1);
  if (at < 0)
    throw mistakeAt(flag, `expected a symbol, = and what it stands for, found ${quoted(definition)}`);
  return [definition.slice(0, at), definition.slice(at + 1)];
}

export const wildcards: ListingCommand<FileFlags & { symbol?: string[]; symbolItems?: string[] }> = {
  name: "wildcards",
  argument: "[patterns...]",
  summary: "text with symbols filled in, such as a#bc#d",
  examples: [
    "'a#bc#d' --symbol '#=123'",
    "'@-#' --symbol-items '@=red,blue' --symbol '#=12'",
    "--file patterns.txt --symbol '#=1234'",
  ],
  addFlags: (command) =>
    addPatternFlags(command)
      .option("--symbol <symbol=chars>", "stands for each of these characters; may be repeated", collected)
      .option("--symbol-items <symbol=a,b>", "stands for each of these words; may be repeated", collected),
  plan(words, flags) {
    const { symbol: ofChars = [], symbolItems: ofItems = [] } = flags;
    const symbols = [
      ...ofChars.map((text) => splitSymbol(text, "--symbol")).map(([symbol, chars]) => ({ symbol, chars })),
      ...ofItems
        .map((text) => splitSymbol(text, "--symbol-items"))
        .map(([symbol, items]) => ({ symbol, items: splitAtCommas(items) })),
    ];
    if (symbols.length === 0) throw badInput("say what the wildcards stand for, as in --symbol '#=1234'");
    return planPatterns(words, flags, (text) => ({ wildcards: { text, symbols } }));
  },
};

export const braces: ListingCommand<FileFlags> = {
  name: "braces",
  argument: "[patterns...]",
  summary: "brace expansion as bash does it, such as {a,b}{1..3}",
  examples: ["'web{01..03}.{eu,us}'", "'{1..1000000000}' --count"],
  addFlags: addPatternFlags,
  plan: (words, flags) =>
    planPatterns(words, flags, (text) => {
      noteLiteralBraces(text);
      return { braces: text };
    }),
};

export const regex: ListingCommand<FileFlags> = {
  name: "regex",
  argument: "[patterns...]",
  summary: "every string that a regular expression matches",
  examples: ["'colou?r'", "'[A-Z]{2}[0-9]{4}' --shuffle 1 --limit 5", "'a.*' --max-length 3 --alphabet ab"],
  addFlags: (command) => addDeclaredFlags(addPatternFlags(command), REGEX),
  plan: (words, flags) =>
    planPatterns(words, flags, (source) => ({
      regex: { source, ...declaredOptions(REGEX, flags) },
    })),
};
