// A table as items, one in each row, or as factors, one in each column.
import { badInput, grouped, quoted } from "../core/ground/errors.js";
import { isPlainObject, recordOf, textOf, type Value } from "../core/ground/values.js";
import { cellOf, fieldsOf } from "./cells.js";
import { type Cells, holdsNumbers } from "./number-column.js";
import { type Note, Refusal } from "./remark.js";
import { NO_HEADER } from "./table/header.js";
import type { Row } from "./table/rows.js";
import type { Table } from "./table/table.js";
import { placeIn, type TextFile } from "./text.js";
import { isNumber } from "./typed-numbers.js";

/** Items, or one factor's values, as the user gave them. */
export interface TypedList extends Omit<Cells, "cells"> {
  readonly name?: string;
  readonly values: readonly Value[];
}

/** A, B, … Z, AA, as in a spreadsheet. */
export function letterOf(column: number): string {
  return (column < 26 ? "" : letterOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/**
 * Each row is an object. Without a header its fields are A, B and so on. Unless `needsFields`, such a row
 * is a list, and a row of one column is its bare cell.
 */
export function itemsOfTable(
  { file, delimiter, header, names, rows }: Table,
  needsFields: boolean,
): TypedList {
  const keys = names.map((name, i) => name ?? (header ? `column ${i + 1}` : letterOf(i)));
  const used = keys.map((_, i) => i).filter((i) => names[i] !== null || rows.some(({ cells }) => cells[i]));
  const usedKeys = used.map((i) => keys[i]);
  const stored = new Map<string, string>();
  const values = rows.map((row): Value => {
    const cells = used.map((i) => shownCell(file, row, i, stored));
    if (cells.length === 1 && !needsFields) return cells[0];
    return header || needsFields ? (recordOf(cells, usedKeys) as Value) : cells;
  });
  return {
    values,
    delimiter,
    isSheet: file.isSheet,
    stored,
    canSkip: true,
    placeOf: (i) => placeIn(file, rows[i].line),
  };
}

/** Empty cells are no values, so columns may differ in length. With `needsNames`, letters stand in for a header. */
export function factorsOfTable(
  { file, delimiter, header, names, rows }: Table,
  needsNames: boolean,
): TypedList[] {
  return names.flatMap((given, column): TypedList[] => {
    const filled = rows.filter(
      ({ cells, line }) => cells[column] && !file.sheetCells?.[line]?.[column]?.isMerged,
    );
    if (filled.length === 0) {
      if (given === null) return [];
      throw new Refusal(file.name, `the column ${quoted(given)} has no values; fill it in or remove it`);
    }
    if (given === null && header)
      throw new Refusal(
        placeIn(file, header.line),
        `column ${column + 1} has values but no name; name it`,
        NO_HEADER,
      );
    const name = given ?? (needsNames ? letterOf(column) : undefined);
    const stored = new Map<string, string>();
    const values = filled.map((row) => shownCell(file, row, column, stored));
    return [
      {
        name,
        values,
        stored,
        delimiter,
        isSheet: file.isSheet,
        placeOf: (i) => placeIn(file, filled[i].line),
      },
    ];
  });
}

/** A cell as its owner sees it. Where a workbook's format makes that differ from its number, `stored` gets both. */
function shownCell(
  file: TextFile,
  { cells, line }: Row,
  column: number,
  stored: Map<string, string>,
): string {
  const shown = file.sheetCells?.[line]?.[column]?.shown;
  if (shown) stored.set(shown, cells[column]);
  return shown ?? cells[column] ?? "";
}

/**
 * Without the items that lack one of these fields, or any field if none is given; undefined stands for the items
 * themselves. In a column of numbers, and in any if `needsNumbers`, a word such as "n/a" is lacking too.
 */
export function withoutIncomplete(
  list: TypedList,
  fields: readonly (string | undefined)[],
  needsNumbers: boolean,
  note: Note,
): TypedList {
  const rows = list.values.map((item) =>
    Array.isArray(item) ? recordOf(item, [...item.keys()].map(letterOf)) : item,
  );
  const all = rows.some(isPlainObject) ? fieldsOf(rows) : [undefined];
  const lacking = new Set<number>();
  for (const field of fields.length > 0 ? fields : all) {
    const shown = rows.map((row) => textOf([cellOf(row, field)], " "));
    const cells = shown.map((cell) => list.stored?.get(cell) ?? cell);
    const isNumeric = needsNumbers || holdsNumbers(cells);
    // A cell such as "12 kg" stays, to be refused: it has a number, though not one that can be read.
    const lacks = (cell: string): boolean =>
      isNumeric ? cell === "#DIV/0!" || (!/\d/.test(cell) && !isNumber(cell)) : cell === "";
    const found = [...cells.keys()].filter((i) => !lacking.has(i) && lacks(cells[i]));
    if (found.length === 0) continue;
    for (const i of found) lacking.add(i);
    const place = list.placeOf(found[0]);
    const what = `no ${isNumeric ? "number" : "value"}${field === undefined ? "" : ` for ${quoted(field)}`}`;
    if (lacking.size === rows.length) {
      // As in a bank statement, where each row has either a debit or a credit.
      const cell = /^[a-z]\w*$/i.test(field ?? "it") ? (field ?? "it") : `it[${JSON.stringify(field)}]`;
      const advice = isNumeric ? `; a check counts a blank as 0 with (${cell} == "" ? 0 : ${cell})` : "";
      throw badInput(`${place}: this row has ${what}, and no row is complete${advice}`);
    }
    const text =
      found.length === 1
        ? `this row has ${what}, and is left out`
        : `${grouped(found.length)} rows such as this have ${what}, and are left out`;
    note({ place, text });
  }
  const kept = [...rows.keys()].filter((i) => !lacking.has(i));
  return { ...list, values: kept.map((i) => list.values[i]), placeOf: (i) => list.placeOf(kept[i]) };
}
