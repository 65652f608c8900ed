// The ways to give a command its items.

import { type Command, InvalidArgumentError } from "commander";
import type { Rule } from "../../core/constraints/rule.js";
import type { Value } from "../../core/ground/values.js";
import { finish } from "../../core/ground/work.js";
import { graphemesOf } from "../../core/spaces/items.js";
import { rangeValues } from "../../core/spaces/range.js";
import { withoutIncomplete } from "../../files/lists.js";
import type { ItemsSpec, RangeSpec } from "../../spec/types.js";
import { addTableFlags, type FileFlags, INPUT_FORMATS } from "../files/file-flags.js";
import { readItems } from "../files/lists.js";
import { reportRemark } from "../files/text-file.js";
import { choiceFlag } from "../flags.js";
import { MAX_ITEMS, type Plan } from "../open-space.js";
import { type SearchFlags, scoresIn } from "../questions.js";
import { sortedList } from "../rules/sorting.js";
import { explainingRules } from "../rules/typed-as.js";
import { fieldNamed, listOfWords, splitAtCommas, type TypedList } from "../rules/typed-list.js";
import { fieldsIn, fitRules, numberFieldsIn, parseRules, type RuleFlags } from "../rules/where.js";
import { explainByFlag, requireOneSource } from "./listing-command.js";
import { noteEqualItems, noteLoneFileName, noteLoneList } from "./slips.js";

export interface ItemFlags extends FileFlags, RuleFlags, SearchFlags {
  readonly items?: string;
  readonly chars?: string;
  readonly range?: RangeSpec;
  readonly sort?: boolean;
  readonly field?: string;
}

export function addItemFlags(command: Command): Command {
  command
    .optionsGroup("Items, in place of arguments:")
    .option("--items <a,b,c>", "these, separated by commas")
    .option("--chars <text>", "each character")
    .option("--range <from..to[..step]>", "numbers, both ends included; a step of x2 doubles", rangeFlag);
  return addTableFlags(command, "an item on each line or table row")
    .option("--input-format <format>", "lines, csv, json, jsonl or yaml", choiceFlag(INPUT_FORMATS))
    .option("--skip-incomplete", "leave out the rows that lack a number that a rule or score uses")
    .optionsGroup("The space:");
}

const NUMBER = "([+-]?\\d+(?:\\.\\d+)?)";
const RANGE = new RegExp(`^${NUMBER}\\.\\.${NUMBER}(?:\\.\\.${NUMBER})?$`);

const POSITIVE = "(\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?)";
const GEOMETRIC_RANGE = new RegExp(`^${POSITIVE}\\.\\.${POSITIVE}\\.\\.x${POSITIVE}$`);

/** Without a step, 5..1 counts down. 1..1000..x10 multiplies. */
export function parseRange(text: string): RangeSpec | undefined {
  const geometric = GEOMETRIC_RANGE.exec(text);
  if (geometric) return { from: geometric[1], to: geometric[2], times: geometric[3] };
  const [, from, to, step] = RANGE.exec(text) ?? [];
  return from === undefined ? undefined : { from, to, step: step ?? (Number(from) > Number(to) ? -1 : 1) };
}

function rangeFlag(text: string): RangeSpec {
  const range = parseRange(text);
  if (range) return range;
  throw new InvalidArgumentError(
    "Expected FROM..TO, FROM..TO..STEP or FROM..TO..xTIMES, such as 1..10, 0..1..0.25 or 1..64..x2.",
  );
}

export function listOfRange(range: RangeSpec, name?: string): TypedList {
  const values = finish(rangeValues(range, MAX_ITEMS));
  const width = paddedWidthOf(range);
  const padded = (value: unknown): string =>
    String(value).replace(/\d+/, (digits) => digits.padStart(width, "0"));
  return { ...listOfWords([], name), values: width === 0 ? values : values.map(padded) };
}

/** The digits to pad to: 2 for 01..12, and 0 for 1..12. */
function paddedWidthOf({ from, to }: RangeSpec): number {
  return Math.max(...[from, to].map((end) => /^[+-]?(0\d+)/.exec(String(end))?.[1].length ?? 0));
}

/** What flags such as --apart add to the spec. They name items, so they wait until the list has been read. */
export interface ItemOptions {
  /** The fields that those flags name. */
  readonly fields: readonly string[];
  /** What stands in the spec in place of the items. */
  names?(list: TypedList, field: string | undefined): string[];
  /** `items` are as the spec has them. Rules in `where` come after the user's own. */
  options(
    list: TypedList,
    field: string | undefined,
    items: readonly Value[],
  ): { where?: Rule[]; [name: string]: unknown };
}

/** The plan for a kind of space that takes items, and these other options. */
export async function planWithItems(
  kind: string,
  options: object,
  words: readonly string[],
  flags: ItemFlags,
  more?: ItemOptions,
): Promise<Plan> {
  const { items, chars, range, file } = flags;
  requireOneSource("the items", {
    "as arguments": words[0],
    "with --items": items,
    "with --chars": chars,
    "with --range": range,
    "with --file": file,
  });
  noteLoneFileName(words);
  noteLoneList(words);
  const rules = await parseRules(flags);
  const balanced = flags.balance === undefined || flags.balance === "it" ? [] : [flags.balance];
  const fields = [
    ...fieldsIn(rules, scoresIn(flags)),
    ...balanced,
    ...(more?.fields ?? []),
    ...(flags.field === undefined ? [] : [flags.field]),
  ];
  const all = file === undefined ? listOfFlags(words, flags) : await readItems(file, flags, fields);
  const field = flags.field === undefined ? undefined : fieldNamed(flags.field, [all], "--field");
  const gap =
    flags.balance === undefined
      ? undefined
      : gapIn(balanced[0] && fieldNamed(balanced[0], [all], "--balance"));
  const scores = gap ? [gap] : scoresIn(flags);
  // Where the rows become their names, no rule reads a field.
  const given =
    flags.skipIncomplete && all.canSkip
      ? completeRows(all, more?.names ? [] : rules, scores, field, fields)
      : all;
  if (kind === "derangements" || (kind === "groups" && !("distinct" in options))) noteEqualItems(given);

  const isSplitBySpec =
    chars !== undefined || (range !== undefined && paddedWidthOf(range) === 0 && !more?.names);
  const list = flags.sort && !isSplitBySpec ? sortedList(given, field, flags.decimal) : given;
  const names = more?.names?.(list, field);
  // To a rule, each named position is a column that holds all the names.
  const lists = names?.length ? names.map((name) => ({ ...list, name, values: names })) : [list];
  const numerals = fitRules(rules, rules.length > 0 ? lists : lists.slice(0, 1), flags.decimal, scores);
  const added = more?.options(list, field, lists[0].values);
  const where = [...rules, ...(added?.where ?? [])];
  // A list that was typed out is sorted already.
  const source: ItemsSpec & { sort?: undefined } = isSplitBySpec
    ? { chars, range }
    : { items: lists[0].values, sort: undefined };
  return {
    spec: {
      [kind]: definedIn({ ...options, ...source, ...added, where: where.length > 0 ? where : undefined }),
    },
    explain: explainingRules(where, explainByFlag({ items: file ?? "", count: "--groups" })),
    field,
    numerals,
    gap,
  };
}

/** For --skip-incomplete. Where no number is in use it goes by --field, or by every field if none is `named`. */
function completeRows(
  list: TypedList,
  rules: readonly unknown[],
  scores: readonly string[],
  field: string | undefined,
  named: readonly string[],
): TypedList {
  const [needs] = numberFieldsIn(rules, [list], scores);
  const numbers = [...needs.keys()].filter((key) => needs.get(key) !== "equality");
  const wanted = numbers.length > 0 || field === undefined ? numbers : [field];
  if (wanted.length === 0 && named.length > 0) return list;
  return { ...withoutIncomplete(list, wanted, numbers.length > 0, reportRemark), canSkip: false };
}

function listOfFlags(words: readonly string[], { items, chars, range }: ItemFlags): TypedList {
  if (range) return listOfRange(range);
  if (chars !== undefined) return { ...listOfWords([]), values: finish(graphemesOf(chars)) };
  return listOfWords(items === undefined ? words : splitAtCommas(items));
}

/** A kind refuses an option that it does not have, even one that is undefined. */
function definedIn(options: object): object {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** The score of --balance: the strongest group's total less the weakest's. Without a field, the items are numbers. */
function gapIn(field: string | undefined): string {
  const total = `within(it, sum(${field === undefined ? "it" : `it[${JSON.stringify(field)}]`}))`;
  return `max(${total}) - min(${total})`;
}
