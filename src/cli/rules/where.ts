// Reads --where, and fits its names and values to items that are as the user typed them.

import type { Command } from "commander";
import type { Numerals } from "../../core/ground/numerals.js";
import { isPlainObject } from "../../core/ground/values.js";
import { cellOf } from "../../files/cells.js";
import type { Mark } from "../../files/settings.js";
import { KnownWords } from "../../files/typed-words.js";
import { reportRemark } from "../files/text-file.js";
import { parseYaml } from "../files/yaml.js";
import { collected } from "../flags.js";
import { type Need, type Read, readsIn } from "./check.js";
import { numberFieldsOf, numeralsOf } from "./numerals.js";
import { fromFlag } from "./typed-as.js";
import { fieldNamed, spellingOf, type TypedList } from "./typed-list.js";

const FLAG = "--where";

export interface RuleFlags {
  readonly where?: readonly string[];
  readonly check?: readonly string[];
}

export function addRuleFlags(command: Command): Command {
  return command
    .option(
      "--check <expression>",
      'keep the tuples for which this is true, as in "a * b <= 200"; may be repeated',
      collected,
    )
    .option(
      "--where <rule>",
      "keep the tuples that pass this rule, in YAML or JSON; may be repeated",
      collected,
    );
}

/** Each --where is one rule or a list of them. Their shape is checked later, with the rest of the spec. */
export async function parseRules(flags: RuleFlags): Promise<unknown[]> {
  const rules: unknown[] = (flags.check ?? []).map((check) => fromFlag("--check", check, { check }));
  for (const text of flags.where ?? []) {
    const parsed = [await parseYaml({ name: FLAG, extension: "yaml", text })].flat();
    for (const rule of parsed)
      rules.push(fromFlag(FLAG, parsed.length > 1 ? JSON.stringify(rule) : text, rule));
  }
  return rules;
}

/** The part of a rule that says what is looked at: a sum, a step, an occurs or a match. */
type Clause = Record<string, unknown>;

function clausesOf(rules: readonly unknown[], ...kinds: ("sum" | "step" | "occurs" | "match")[]): Clause[] {
  const clauses = rules.filter(isPlainObject).flatMap((rule) => {
    const required = isPlainObject(rule.require) ? rule.require : {};
    return kinds.flatMap((kind) =>
      kind === "match" ? [rule.exclude, required.if, required.then].flat() : rule[kind],
    );
  });
  return clauses.filter(isPlainObject);
}

const isText = (value: unknown): value is string => typeof value === "string";
const everyClause = (rules: readonly unknown[]): Clause[] =>
  clausesOf(rules, "sum", "step", "occurs", "match");
const fieldIn = ({ field }: Clause): string | undefined => (isText(field) ? field : undefined);

export function fieldsIn(rules: readonly unknown[], scores: readonly string[]): string[] {
  return [...everyClause(rules).map(fieldIn), ...readsIn(rules, scores).map(({ field }) => field)].filter(
    isText,
  );
}

export function columnsIn(rules: readonly unknown[], scores: readonly string[]): string[] {
  return everyClause(rules)
    .flatMap(({ column, columns }) => [column, columns].flat())
    .concat(readsIn(rules, scores).map(({ column }) => column))
    .filter(isText);
}

/** For each list, the fields that the rules and scores read as numbers. It respells the rules' names in place. */
export function numberFieldsIn(
  rules: readonly unknown[],
  lists: readonly TypedList[],
  scores: readonly string[],
): Map<string | undefined, Need>[] {
  for (const clause of everyClause(rules)) respellNames(clause, lists);
  const [sums, reads] = [clausesOf(rules, "sum", "step"), readsIn(rules, scores)];
  return lists.map((list, i) => {
    const summed = sums.filter((sum) => listsSeenBy(sum, lists).includes(i)).map(fieldIn);
    // A selection has one list for all its positions.
    const isOwn = ({ column }: Read): boolean =>
      typeof column === "number"
        ? column === i || lists.length === 1
        : column === undefined || column === list.name;
    return numberFieldsOf(list, summed, reads.filter(isOwn));
  });
}

/** Respells the rules, and returns the numerals of each list. `scores` are such as that of --maximize. */
export function fitRules(
  rules: readonly unknown[],
  lists: readonly TypedList[],
  mark: Mark | undefined,
  scores: readonly string[],
): Numerals[] {
  respell(rules, lists);
  return numberFieldsIn(rules, lists, scores).map((fields, i) => numeralsOf(lists[i], fields, mark));
}

/** Gives the rules' names and values the spelling of `lists`: a product's factors, or the one list of a selection. */
export function respell(rules: readonly unknown[], lists: readonly TypedList[]): void {
  for (const clause of everyClause(rules)) respellNames(clause, lists);
  for (const clause of clausesOf(rules, "occurs", "match")) {
    const field = fieldIn(clause);
    // A workbook's "12 kg" also goes by its number.
    const spellings = listsSeenBy(clause, lists).flatMap((i) => {
      const cells = new Set(lists[i].values.map((item) => cellOf(item, field)));
      return [...cells]
        .filter((cell) => cell !== undefined && typeof cell !== "object")
        .flatMap((cell) =>
          [String(cell), lists[i].stored?.get(cell)].filter(isText).map((text) => ({ text, cell })),
        );
    });
    const words = new KnownWords(spellings.map(({ text }) => text));
    // A value that means no cell stays as it is, and the spec's reader points it out.
    const cellsMeant = (value: unknown): unknown[] => {
      const meant = typeof value === "object" ? [] : words.notingMeantBy(String(value), FLAG, reportRemark);
      const cells = spellings.filter(({ text }) => meant.includes(text)).map(({ cell }) => cell);
      return cells.length > 0 ? [...new Set(cells)] : [value];
    };
    for (const key of ["of", "in", "notIn"])
      if (Array.isArray(clause[key])) clause[key] = clause[key].flatMap(cellsMeant);
  }
}

function respellNames(clause: Clause, lists: readonly TypedList[]): void {
  const names = lists.map(({ name }) => name).filter(isText);
  const column = (name: unknown): unknown => (isText(name) ? spellingOf(name, names, "column", FLAG) : name);
  if (isText(clause.field)) clause.field = fieldNamed(clause.field, lists, FLAG);
  if (isText(clause.column)) clause.column = column(clause.column);
  if (Array.isArray(clause.columns)) clause.columns = clause.columns.map(column);
}

function listsSeenBy({ column, columns, position }: Clause, lists: readonly TypedList[]): number[] {
  if (typeof position === "number" && lists.length > 1 && lists[position]) return [position];
  const names = [column, columns].flat().filter(isText);
  return [...lists.keys()].filter((i) => names.length === 0 || names.includes(lists[i].name ?? ""));
}
