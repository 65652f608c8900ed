// A table's text as items or factors, and back. The server sums only plain decimals, so "4,50 €" becomes "4.50".

import { isPlainObject, keyOf, recordOf, type Value } from "../../core/ground/values.js";
import { cellOf, fieldsOf } from "../../files/cells.js";
import { factorsOfTable, itemsOfTable, type TypedList, withoutIncomplete } from "../../files/lists.js";
import { holdsNumbers, noteGap, readNumbersAmong } from "../../files/number-column.js";
import { decimalOf, printsAsTyped } from "../../files/numerals.js";
import type { Note } from "../../files/remark.js";
import type { Settings } from "../../files/settings.js";
import { isListHeading, isSurelyHeader } from "../../files/table/header-signs.js";
import { evenRowsOf } from "../../files/table/sample.js";
import { readTable } from "../../files/table/table.js";
import { type TextFile, textFileOf } from "../../files/text.js";
import { isNumber } from "../../files/typed-numbers.js";
import type { Options } from "../vocabulary.js";
import { distinct } from "../vocabulary.js";

const PHONE = /phone|mobile|^tel/i;

const asNumbers = (cells: readonly Value[]): readonly Value[] =>
  cells.every((cell) => printsAsTyped(String(cell))) ? cells.map(Number) : cells;

export function itemsOf(file: TextFile, settings: Settings, note: Note): Value[] {
  const table = readTable(file, settings, { named: [] }, note);
  // Numbers end up plain, so a workbook's formats are left off from the start.
  const all = itemsOfTable({ ...table, file: { ...file, sheetCells: undefined } }, table.names.length > 1);
  const fields = fieldsOf(all.values);
  if (fields.length === 0) {
    const cells = all.values.map(String);
    const isMoney = cells.every(isNumber) && !cells.every(decimalOf) && !PHONE.test(table.names[0] ?? "");
    return [...(isMoney ? plainNumbers(cells, "", all, settings, note) : asNumbers(all.values))];
  }
  const numeric = fields.filter(
    (field) => !PHONE.test(field) && holdsNumbers(all.values.map((item) => cellOf(item, field))),
  );
  const list =
    settings.skipIncomplete && numeric.length > 0 ? withoutIncomplete(all, numeric, true, note) : all;
  const columns = fields.map((field) => {
    const cells = list.values.map((item) => String(cellOf(item, field)));
    return numeric.includes(field) ? plainNumbers(cells, field, list, settings, note) : cells;
  });
  return list.values.map(
    (_, i) =>
      recordOf(
        columns.map((column) => column[i]),
        fields,
      ) as Value,
  );
}

function plainNumbers(
  cells: string[],
  field: string,
  list: TypedList,
  settings: Settings,
  note: Note,
): readonly Value[] {
  const column = { ...list, cells };
  const numbers = readNumbersAmong(column, settings.decimal, note);
  noteGap(column, numbers, field, note);
  return asNumbers(cells.map((cell, i) => numbers[i] ?? cell));
}

export function factorsOf(file: TextFile, settings: Settings, note: Note): Options[] {
  const table = readTable(file, settings, { named: [], isMatrix: true }, note);
  return factorsOfTable(table, true).map(({ name, values }) => {
    const items = distinct(values);
    if (items.length < values.length)
      note({ place: "", text: `a value that is repeated under ${name} counts once` });
    return { name, items: asNumbers(items) };
  });
}

/** Text that reads back as these rows with these settings, or undefined if only JSON can say them. */
export function writeTable(items: unknown): { text: string; settings: Settings } | undefined {
  if (!Array.isArray(items) || items.length === 0 || !items.every(isPlainObject)) return undefined;
  const fields = fieldsOf(items);
  const write = (cell: unknown): string => {
    const text = typeof cell === "string" ? cell : String(JSON.stringify(cell));
    return /^[\s"#]|\s$|[\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const rows = [fields, ...items.map((item) => fields.map((field) => cellOf(item, field)))];
  const text = rows.map((cells) => cells.map(write).join("\t")).join("\n");
  const stated: Settings = {
    delimiter: "\t",
    headerLine: 1,
    firstLine: 1,
    lastLine: text.length,
    decimal: "point",
  };
  for (const settings of [{}, stated]) {
    try {
      let isGuessed = false;
      const back = itemsOf(textFileOf("", text), settings, () => {
        isGuessed = settings !== stated;
      });
      if (!isGuessed && keyOf(back) === keyOf(items)) return { text, settings };
    } catch {
      // The next settings may read it.
    }
  }
  return undefined;
}

/** Cells copied from a spreadsheet, or CSV with a clear header. */
export function looksLikeTable(text: string): boolean {
  const lines = text.trim().split("\n");
  if (lines.length < 2) return false;
  if (lines.some((line) => line.trim().includes("\t")) || isListHeading(lines[0])) return true;
  const [first, ...others] = evenRowsOf(textFileOf("", text));
  return others.length > 0 && !first.cells.some(isNumber) && isSurelyHeader(first, others);
}
