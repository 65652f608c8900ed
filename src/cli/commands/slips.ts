// Notes on command lines that are valid, but probably mistakes.
import { existsSync } from "node:fs";
import type { Command } from "commander";
import { quoted } from "../../core/ground/errors.js";
import { keyOf } from "../../core/ground/values.js";
import type { TypedList } from "../../files/lists.js";
import { mistakeAt, report } from "../failure.js";

/** An empty variable in `--shuffle $SEED --count` would make "--count" the seed. */
export function refuseFlagsAsValues(command: Command): void {
  const flags = new Set<unknown>(command.options.flatMap(({ long }) => long ?? []));
  for (const option of command.options) {
    const value: unknown = command.getOptionValue(option.attributeName());
    if (flags.has(value)) throw mistakeAt(option.long ?? "", `expected a value, found the flag ${value}`);
  }
}

/** For a command whose arguments are items or factors. */
export function noteLoneFileName(words: readonly string[]): void {
  if (words.length !== 1 || !/\.\w+$/.test(words[0]) || !existsSync(words[0])) return;
  report(`${quoted(words[0])} is taken as a value; to read that file, put --file before it`);
}

export function noteLoneList(words: readonly string[]): void {
  if (words.length !== 1 || !words[0].includes(",")) return;
  report(`${quoted(words[0])} is taken as one item; to split it at its commas, put --items before it`);
}

/** A factor of one value that was surely meant as several. */
export function noteLoneValue({ values }: TypedList): void {
  const [word] = values;
  if (values.length !== 1 || typeof word !== "string") return;
  const taken = `${quoted(word)} is taken as one value`;
  if (/^[\w.+-]*\w(\.{2,}|…)[\w.+-]+$|^\d{1,3}[-:]\d{1,3}$/.test(word))
    report(`${taken}; a range is two plain decimals and perhaps a step, as in 1..10 or 0..1..0.25`);
  else if (/\w[|;]\w/.test(word)) report(`${taken}; separate values with commas`);
}

/** As in bash, braces without a comma or a range stay as they are. */
export function noteLiteralBraces(pattern: string): void {
  const [group] = /(?<![\\$])\{[^{},]*([|;/]|\w[-:]\w)[^{},]*\}/.exec(pattern) ?? [];
  if (group && !group.includes(".."))
    report(
      `${quoted(group)} stays as it is; separate choices with commas, as in {a,b}, or write a range as {1..9}`,
    );
}

/** A column that was filled down, or a table of finished rows, is easily taken for a factor. */
export function noteRepeat({ values, placeOf }: TypedList): void {
  const i = indexOfRepeat(values, (value) => value);
  if (i >= 0) report(`${placeOf(i)}: ${quoted(values[i])} is in its column twice, so tuples will repeat`);
}

/** For derangements and groups, which tell equal items apart by their place in the list. */
export function noteEqualItems({ values, placeOf }: TypedList): void {
  const i = indexOfRepeat(values, keyOf);
  if (i >= 0)
    report(
      `${placeOf(i)}: ${quoted(values[i])} is equal to an earlier item; here each counts as its own, so tuples may repeat`,
    );
}

function indexOfRepeat(values: readonly unknown[], identify: (value: unknown) => unknown): number {
  const seen = new Set<unknown>();
  return values.findIndex((value) => seen.size === seen.add(identify(value)).size);
}

/** Flags and commands that people expect, for which the nearest spelling would mislead: --include for --exclude. */
const INSTEAD: readonly (readonly [RegExp, string])[] = [
  [/^--(exclude|filter)$/, `drop tuples with --check, as in --check '!(os == "mac" && node == 20)'`],
  [/^--(random|sample)$/, "for random tuples, use --shuffle SEED, with --limit N for a few"],
  [/^(cover|pairwise|--pairwise)$/, "for a few tuples that hold every pair, add --cover to product or run"],
  [/^(search|options)$/, "it is a flag of the listing commands, such as product"],
];

/** PICT's flags, by their letter. */
const INSTEAD_OF_PICT: Readonly<Record<string, string>> = {
  o: "use --cover with the strength, as in --cover 3",
  d: "use --delimiter",
  e: "use --cover with --include",
  r: "use --cover with --seed",
  f: "use --format",
};

/** Left to the argument parser, `-o:3` would write a file named ":3". Except in run, `/a:b` may be an item. */
export function refusePictFlags(command: string, argv: readonly string[]): void {
  const flag = argv.find((word) => (command === "run" ? /^[-/][odanerf]:/i : /^-o:\d$/).test(word));
  if (flag === undefined) return;
  const advice = INSTEAD_OF_PICT[flag[1].toLowerCase()] ?? "it has no counterpart here";
  throw mistakeAt(flag, `this is a flag of PICT; ${advice}`);
}

/** `message` is the argument parser's. */
export function withAdvice(message: string): string {
  const [unknown, word] = /^unknown (?:option|command) '([\w-]+)[^']*'/.exec(message) ?? [];
  const advice = word && INSTEAD.find(([slip]) => slip.test(word))?.[1];
  return advice ? `${unknown}; ${advice}` : message;
}
