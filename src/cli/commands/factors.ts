// product and zip.

import { SPACE } from "../../options/space.js";
import { addTableFlags, type FileFlags } from "../files/file-flags.js";
import { readFactors } from "../files/lists.js";
import type { Plan } from "../open-space.js";
import { FAMILY_QUESTIONS, type SearchFlags, scoresIn } from "../questions.js";
import { explainingRules } from "../rules/typed-as.js";
import { fieldNamed, listOfWords, splitAtCommas, type TypedList } from "../rules/typed-list.js";
import { columnsIn, fitRules, parseRules, type RuleFlags } from "../rules/where.js";
import { addDeclaredFlags, declaredOptions } from "./declared-flags.js";
import { listOfRange, parseRange } from "./item-flags.js";
import { explainByFlag, type ListingCommand, requireOneSource } from "./listing-command.js";
import { noteLoneFileName, noteLoneValue, noteRepeat } from "./slips.js";

interface FactorFlags extends FileFlags, RuleFlags, SearchFlags {
  readonly field?: string;
}

type FactorKind = "product" | "zip";

/** "S,M,L", "size=S,M,L" "n=1..10" or "n=1..64..x2". */
function factorOf(word: string): TypedList {
  const [, name, values = word] = /^([\p{L}\p{N}_][^=,\\]*)=(.*)$/su.exec(word) ?? [];
  const range = parseRange(values);
  if (range) return listOfRange(range, name?.trim());
  return listOfWords(splitAtCommas(values.replaceAll("\\=", "=")), name?.trim());
}

async function planFactors(kind: FactorKind, words: readonly string[], flags: FactorFlags): Promise<Plan> {
  const { file } = flags;
  requireOneSource("the factors", { "as arguments such as size=S,M,L": words[0], "with --file": file });
  noteLoneFileName(words);
  const rules = await parseRules(flags);
  const lists =
    file === undefined
      ? words.map(factorOf)
      : await readFactors(file, flags, columnsIn(rules, scoresIn(flags)));
  if (file === undefined) lists.forEach(noteLoneValue);
  if (kind === "product" && file !== undefined) lists.forEach(noteRepeat);
  const numerals = fitRules(rules, lists, flags.decimal, scoresIn(flags));
  const factors = lists.map(({ name, values }) => ({ name, items: values }));
  const options = declaredOptions(SPACE.fields[kind].type, flags);
  return {
    spec: { [kind]: { factors, ...(rules.length > 0 && { where: rules }), ...options } },
    explain: explainingRules(rules, explainByFlag({ factors: file ?? "" })),
    field: flags.field === undefined ? undefined : fieldNamed(flags.field, lists, "--field"),
    numerals,
  };
}

function factorCommand(name: FactorKind, summary: string, examples: string[]): ListingCommand<FactorFlags> {
  return {
    name,
    argument: "[factors...]",
    summary,
    suits: FAMILY_QUESTIONS.filter((question) => question !== "cover" || name === "product"),
    examples,
    addFlags(command) {
      addTableFlags(command, "a table with a factor in each column").optionsGroup("The space:");
      addDeclaredFlags(command, SPACE.fields[name].type);
    },
    plan: (words, flags) => planFactors(name, words, flags),
  };
}

export const product = factorCommand("product", "one value from each factor, in every way", [
  "S,M,L red,blue",
  `os=linux,mac node=20..24..2 --check 'os != "mac" || node > 20'`,
  "rate=0.0001..0.1..x10 batch=16..128..x2",
  "--file matrix.csv --format csv",
]);

export const zip = factorCommand("zip", "the factors' first values together, then their second", [
  "host=a,b,c port=8001..8003 --format jsonl",
]);
