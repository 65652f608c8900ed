// The items or the factors that a file holds.
import { badInput, quoted } from "../../core/errors.js";
import { recordOf, type Value } from "../../core/values.js";
import { mistakeAt } from "../failure.js";
import type { TypedList } from "../rules/typed-list.js";
import type { FileFlags, InputFormat } from "./file-flags.js";
import { isJson } from "./json.js";
import { parseData } from "./spec-file.js";
import { readTable, type Table } from "./table.js";
import { linesOf, placeIn, readTextFile, type TextFile } from "./text-file.js";

/** `fields` are those that the command speaks of. */
export async function readItems(
  path: string,
  flags: FileFlags,
  fields: readonly string[],
): Promise<TypedList> {
  const file = await readTextFile(path, flags.encoding);
  const format = flags.inputFormat ?? formatOf(file, flags, fields);
  if (format === "csv") return itemsOfTable(await readTable(file, flags, fields), fields);
  if (format === "lines") {
    const { firstLine = 0, lastLine = Number.POSITIVE_INFINITY } = flags;
    const lines = linesOf(file).filter(({ line }) => line >= firstLine && line <= lastLine);
    return { values: lines.map(({ text }) => text), placeOf: (i) => placeIn(file, lines[i].line) };
  }
  const values = await parseData({ ...file, extension: format }, "value");
  if (!Array.isArray(values)) {
    throw mistakeAt(
      file.name,
      `expected a list of items, found ${quoted(values)}; for a spec, use everyway run`,
    );
  }
  return { values, placeOf: (i) => `${file.name}, item ${i + 1}` };
}

function formatOf(file: TextFile, flags: FileFlags, fields: readonly string[]): InputFormat {
  const { extension } = file;
  if (extension === "json") return "json";
  if (/^ya?ml$/.test(extension)) return "yaml";
  // As from `jq … | everyway … --file -`.
  if (extension === "" && file.text.trimStart().startsWith("[") && isJson(file.text)) return "json";
  if (/^(csv|tsv|tab)$/.test(extension) || fields.length > 0) return "csv";
  if (flags.delimiter !== undefined || flags.headerLine !== undefined) return "csv";
  // Excel saves "Unicode Text" as a .txt file with tabs.
  const lines = linesOf(file);
  return lines.filter(({ text }) => text.includes("\t")).length > Math.max(1, lines.length / 2)
    ? "csv"
    : "lines";
}

/** Each row is an object; a list where there is no header, and the bare cell where there is one column. */
function itemsOfTable({ file, delimiter, header, names, rows }: Table, fields: readonly string[]): TypedList {
  const keys = names.map((name, i) => name ?? `column ${i + 1}`);
  const used = keys.map((_, i) => i).filter((i) => names[i] !== null || rows.some(({ cells }) => cells[i]));
  const usedKeys = used.map((i) => keys[i]);
  const values = rows.map(({ cells }): Value => {
    const row = used.map((i) => cells[i] ?? "");
    if (row.length === 1 && (fields.length === 0 || !header)) return row[0];
    return header ? (recordOf(row, usedKeys) as Value) : row;
  });
  return { values, delimiter, placeOf: (i) => placeIn(file, rows[i].line) };
}

/** A factor in each column. Empty cells are no values, so columns may differ in length. */
export async function readFactors(
  path: string,
  flags: FileFlags,
  named: readonly string[],
): Promise<TypedList[]> {
  const file = await readTextFile(path, flags.encoding);
  if (/^(json|ya?ml)$/.test(file.extension)) {
    throw mistakeAt(
      file.name,
      "--file takes a table, with a factor in each column; for a spec, use everyway run",
    );
  }
  const { delimiter, header, names, rows } = await readTable(file, flags, named, true);
  return names.flatMap((name, column): TypedList[] => {
    const filled = rows.filter(({ cells }) => cells[column]);
    if (filled.length === 0) {
      if (name === null) return [];
      throw badInput(`${file.name}: the column ${quoted(name)} has no values; fill it in or remove it`);
    }
    if (name === null && header) {
      const reason = `column ${column + 1} has values but no name; name it, or point at the header with --header-line`;
      throw mistakeAt(placeIn(file, header.line), reason);
    }
    const values = filled.map(({ cells }) => cells[column]);
    return [{ name: name ?? undefined, values, delimiter, placeOf: (i) => placeIn(file, filled[i].line) }];
  });
}
