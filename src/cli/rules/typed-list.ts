import { isPlainObject } from "../../core/ground/values.js";
import type { TypedList } from "../../files/lists.js";
import { printsAsTyped } from "../../files/numerals.js";
import { spellingOf } from "./names.js";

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

/** The items' own spelling of a field. */
export function fieldNamed(field: string, lists: readonly TypedList[], flag: string): string {
  const known = new Set<string>();
  for (const { values } of lists) {
    for (const value of values)
      if (isPlainObject(value)) for (const key of Object.keys(value)) known.add(key);
  }
  return spellingOf(field, [...known], "field", flag);
}
