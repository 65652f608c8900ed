// An item that is an object is a row of a table, with a cell for each field.
import { isPlainObject, keyOf, type Value } from "../core/ground/values.js";
import { folded } from "./text.js";
import { groupedBy } from "./typed-words.js";

/** In order of first use. */
export function fieldsOf(items: readonly unknown[]): string[] {
  return [...new Set(items.filter(isPlainObject).flatMap(Object.keys))];
}

/** The item itself if no field is named; undefined if it lacks the field. */
export function cellOf(item: Value, field: string | undefined): Value | undefined;
export function cellOf(item: unknown, field: string | undefined): unknown;
export function cellOf(item: unknown, field: string | undefined): unknown {
  if (field === undefined) return item;
  return isPlainObject(item) && Object.hasOwn(item, field) ? item[field] : undefined;
}

/**
 * The indexes of the items that share a cell of this field, in groups of two or more. "Smith" and "smith " are one
 * household, and a blank is none.
 */
export function householdsOf(items: readonly unknown[], field: string): number[][] {
  const households = groupedBy(items.keys(), (i) => {
    const cell = cellOf(items[i], field) ?? "";
    return typeof cell === "string" ? folded(cell) : keyOf(cell);
  });
  households.delete("");
  return [...households.values()].filter(({ length }) => length > 1);
}
