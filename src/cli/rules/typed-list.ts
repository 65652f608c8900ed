import { listing, quoted } from "../../core/ground/errors.js";
import { fieldsOf } from "../../files/cells.js";
import type { TypedList } from "../../files/lists.js";
import { printsAsTyped } from "../../files/numerals.js";
import { KnownWords } from "../../files/typed-words.js";
import { ARROW } from "../../render/options.js";
import { mistakeAt } from "../failure.js";

export type { TypedList };

/** Words from the command line. They are numbers if all of them would print as they were typed. */
export function listOfWords(words: readonly string[], name?: string): TypedList {
  const values = words.every(printsAsTyped) ? words.map(Number) : words;
  return { name, values, placeOf: (i) => `item ${i + 1}${name === undefined ? "" : ` of ${name}`}` };
}

/** "a, b,c" as three words. A backslash keeps a comma in its word. */
export function splitAtCommas(text: string): string[] {
  return text.split(/(?<!\\),/).map((word) => word.trim().replaceAll("\\,", ","));
}

/** "Ann,Ben" is one pair. "Ann -> Ben, Ben -> Cy" is two, as a draw is printed; `names` may hold commas themselves. */
export function pairsIn(text: string, names: readonly string[]): string[][] {
  const arrow = ARROW.trim();
  if (!text.includes(arrow)) return [splitAtCommas(text)];
  let escaped = text.replace(/^round \d+(:|$)/gim, "");
  for (const name of names.filter((name) => name.includes(",")))
    escaped = escaped.replaceAll(name, () => name.replaceAll(",", "\\,"));
  const pairs = escaped.split("\n").flatMap(splitAtCommas).filter(Boolean);
  return pairs.map((pair) => pair.split(arrow).map((name) => name.trim()));
}

/** The items' own spelling of a field. */
export function fieldNamed(field: string, lists: readonly TypedList[], flag: string): string {
  return spellingOf(field, fieldsOf(lists.flatMap(({ values }) => values)), "field", flag);
}

/** The one of the `known` names that the user means. */
export function spellingOf(name: string, known: readonly string[], what: string, flag: string): string {
  const meant = known.includes(name) ? [name] : new KnownWords(known).meantBy(name);
  if (meant.length === 1) return meant[0];
  if (meant.length > 1) {
    throw mistakeAt(
      flag,
      `${quoted(name)} could be ${meant.map(quoted).join(" or ")}; spell it as one of them`,
    );
  }
  const choices = known.length > 0 ? `the ${what}s are ${listing(known)}` : `there are no ${what}s here`;
  throw mistakeAt(flag, `no ${what} is named ${quoted(name)}; ${choices}`);
}
