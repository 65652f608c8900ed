// Reads --given. Values are found by how they print, so `node=20` meets the number 20 and the text "20" alike.

import type { Match } from "../../core/constraints/rule.js";
import { listing, quoted } from "../../core/ground/errors.js";
import { textOfValue } from "../../core/ground/values.js";
import type { ColumnOptions } from "../../core/questions/options/result.js";
import { fieldsOf } from "../../files/cells.js";
import { KnownWords } from "../../files/typed-words.js";
import { mistakeAt } from "../failure.js";
import { reportRemark } from "../files/text-file.js";
import { spellingOf, splitAtCommas } from "../rules/typed-list.js";

const FLAG = "--given";

/** A column with its values, which need no counts here. */
export type Choosable = Omit<ColumnOptions, "values"> & {
  readonly values: readonly { readonly value: unknown }[];
};

/** A selection has one entry, without column or position. */
export function isOfProduct(columns: readonly Choosable[]): boolean {
  return columns.length !== 1 || (columns[0].column ?? columns[0].position) !== null;
}

/**
 * In a product, `NAME=VALUES` names a column, or a position from 0. In a selection it names a field of the
 * items, or a position. Bare values may stand anywhere in the tuple; of an object, `shownField` is then compared.
 */
export function matchOf(text: string, columns: readonly Choosable[], shownField: string | undefined): Match {
  const [, name = "", sign = "=", words = text] = /^([^=\\]*?)\s*(!?=)(.*)$/s.exec(text) ?? [];
  const isProduct = isOfProduct(columns);
  const column = name !== "" && isProduct ? columnNamed(name, columns) : undefined;
  const items = (column ? [column] : columns).flatMap(({ values }) => values.map(({ value }) => value));
  const isPosition = !isProduct && /^\d+$/.test(name) && !fieldsOf(items).includes(name);
  const field =
    name !== "" && !isProduct && !isPosition ? spellingOf(name, fieldsOf(items), "field", FLAG) : shownField;
  const texts = items.map((item) => textOfValue(item, " ", field) ?? "");
  const known = new KnownWords(texts);
  const meant = splitAtCommas(words.replaceAll("\\=", "=")).flatMap((word) => {
    const alike = known.notingMeantBy(word, FLAG, reportRemark);
    if (alike.length > 0) return alike;
    throw mistakeAt(FLAG, `no value is ${quoted(word)}; the values are ${listing([...new Set(texts)])}`);
  });
  const listed = items.filter((_, i) => meant.includes(texts[i]));
  return {
    ...(column &&
      (column.column === null ? { position: column.position as number } : { column: column.column })),
    ...(isPosition && { position: Number(name) }),
    [sign === "=" ? "in" : "notIn"]: listed,
  };
}

function columnNamed(name: string, columns: readonly Choosable[]): Choosable {
  const labels = columns.map(({ column, position }) => column ?? String(position));
  return columns[labels.indexOf(spellingOf(name, labels, "column", FLAG))];
}
