// What a space is made of, in its user's own words: its columns, its items' fields, and their values.

import { isPlainObject, keyOf, textOfValue } from "../core/ground/values.js";
import { finish } from "../core/ground/work.js";
import { graphemesOf } from "../core/spaces/items.js";
import { type Range, rangeValues } from "../core/spaces/range.js";
import { cellOf, fieldsOf } from "../files/cells.js";
import { holdsNumbers } from "../files/number-column.js";
import { decimalOf } from "../files/numerals.js";
import { isListHeading } from "../files/table/header-signs.js";

export type Options = Record<string, unknown>;

/** A longer range is not offered value by value. */
const MAX_RANGE = 1000;
/** Numbers that nobody adds up. */
const IDENTIFIER = /^(column \d+|#|no\.?|nr\.?|.*\b(id|sku|code|zip|phone|year|number))$/i;

/** A family's items, or one factor's. */
export interface List {
  /** How a rule points at it. Empty for a family's one list. */
  readonly place: { readonly column?: string; readonly position?: number };
  readonly label: string;
  readonly values: readonly unknown[];
}

/** Something that a rule can look at. */
export interface Topic {
  readonly looks: List["place"] & { readonly field?: string };
  readonly label: string;
  /** Each once. */
  readonly values: readonly unknown[];
}

/** Something that adds up over a tuple. */
export interface Measure {
  readonly label: string;
  /** As a rule's `sum` says it. */
  readonly sum: { readonly field?: string; readonly columns?: readonly string[] };
  /** The positions that have it, where not all do. */
  readonly positions?: readonly number[];
}

export function itemsIn({ items, chars, range }: Options): readonly unknown[] {
  if (Array.isArray(items)) return items;
  if (typeof chars === "string") return finish(graphemesOf(chars));
  try {
    return isPlainObject(range) ? finish(rangeValues(range as unknown as Range, MAX_RANGE)) : [];
  } catch {
    return [];
  }
}

export function listsOf(options: Options): List[] {
  if (!Array.isArray(options.factors)) return [{ place: {}, label: "an item", values: itemsIn(options) }];
  const lists: List[] = [];
  // Past a nested space without a name, only the server knows the positions.
  let isPlaced = true;
  for (const [position, factor] of options.factors.filter(isPlainObject).entries()) {
    const { name } = factor;
    isPlaced &&= typeof name === "string" || !factor.space;
    const values = itemsIn(factor);
    if (typeof name === "string") lists.push({ place: { column: name }, label: name, values });
    else if (isPlaced) lists.push({ place: { position }, label: `factor ${position + 1}`, values });
  }
  return lists;
}

export function distinct<T>(values: readonly T[], by = (value: T): unknown => value): T[] {
  return [...new Map(values.map((value) => [keyOf(by(value)), value])).values()];
}

export function topicsOf(lists: readonly List[]): Topic[] {
  return lists.flatMap(({ place, label, values }): Topic[] => {
    const fields = fieldsOf(values);
    if (fields.length === 0) return [{ looks: place, label, values: distinct(values) }];
    return fields.map((field) => ({
      looks: { ...place, field },
      label: Object.keys(place).length > 0 ? `${label}: ${field}` : field,
      values: distinct(values.map((item) => cellOf(item, field))).filter((cell) => cell !== undefined),
    }));
  });
}

/** The server adds only plain decimals. Gaps are let through, so that it can name the row that lacks a price. */
function isNumeric(values: readonly unknown[], field: string | undefined): boolean {
  return holdsNumbers(
    values.map((item) => cellOf(item, field)),
    decimalOf,
  );
}

/** Every numeric field, and then the values themselves where they are numbers. */
export function measuresOf(lists: readonly List[]): Measure[] {
  const fields = fieldsOf(lists.flatMap(({ values }) => values)).filter((field) => !IDENTIFIER.test(field));
  return [...fields, undefined].flatMap((field): Measure[] => {
    const positions = [...lists.keys()].filter((i) => isNumeric(lists[i].values, field));
    if (positions.length === 0) return [];
    const sum = field === undefined ? {} : { field };
    if (positions.length === lists.length) return [{ label: field ?? "the values", sum }];
    const columns = positions.flatMap((i) => lists[i].place.column ?? []);
    if (columns.length < positions.length) return [];
    return [{ label: field ?? columns.join(" + "), sum: { ...sum, columns }, positions }];
  });
}

export type Namer = (value: unknown) => string;

const isWords = (cell: unknown): boolean => typeof cell === "string" && cell !== "" && !decimalOf(cell);
const isNameField = (field: string): boolean => isListHeading(field) && !IDENTIFIER.test(field);

/** A row of a table goes by its name, or its first words, or else by all its cells. A list goes by its members' names. */
export function nameOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(nameOf).filter(Boolean).join(", ");
  if (!isPlainObject(value)) return textOfValue(value, ", ") ?? "";
  const words = Object.entries(value).filter(([, cell]) => isWords(cell));
  const names = words.filter(([field]) => isNameField(field));
  const parts = names.filter(([field]) => /^(first|last)/i.test(field));
  if (parts.length > 1) return parts.map(([, cell]) => cell).join(" ");
  if (words.length > 0) return String((names[0] ?? words[0])[1]);
  return Object.entries(value)
    .map(([field, cell]) => `${field} ${nameOf(cell)}`)
    .join(", ");
}

/** The first of these ways to name a row that tells all the rows apart. The first way, if none does. */
function tellingApart(items: readonly unknown[], namers: readonly Namer[]): Namer {
  const { length } = distinct(items);
  const chosen = namers.find((namer) => new Set(items.map(namer)).size === length) ?? namers[0];
  const name: Namer = (value) => {
    if (Array.isArray(value)) return value.map(name).filter(Boolean).join(", ");
    return isPlainObject(value) ? chosen(value) : nameOf(value);
  };
  return name;
}

/** What the rows of this table are called. Without a "name" column, that is the first column of words that do not repeat. */
export function plainNamerOf(items: readonly unknown[]): Namer {
  const fields = fieldsOf(items);
  const candidates = fields.some(isNameField) ? [] : fields;
  const columns = candidates.filter((field) => items.every((item) => isWords(cellOf(item, field))));
  return tellingApart(items, [
    nameOf,
    ...columns.map((field) => (row: unknown) => nameOf(cellOf(row, field))),
  ]);
}

/** How the rows are shown. Where two have one name, each gets a cell that tells them apart: "Sam (Lee)", "Sam (Roy)". */
export function namerOf(items: readonly unknown[]): Namer {
  const plain = plainNamerOf(items);
  const withCell = (field: string) => (row: unknown) => `${plain(row)} (${nameOf(cellOf(row, field))})`;
  return tellingApart(items, [plain, ...fieldsOf(items).map(withCell)]);
}
