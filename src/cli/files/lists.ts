// The items or the factors that a file holds.
import { quoted } from "../../core/ground/errors.js";
import type { Value } from "../../core/ground/values.js";
import { factorsOfTable, itemsOfTable, type TypedList } from "../../files/lists.js";
import { readTable } from "../../files/table/table.js";
import { linesOf, placeIn } from "../../files/text.js";
import { mistakeAt } from "../failure.js";
import type { FileFlags } from "./file-flags.js";
import { formatOf } from "./format.js";
import { parseJsonLines } from "./json.js";
import { parseList } from "./spec-file.js";
import { readTextFile, reportRemark } from "./text-file.js";

/** `fields` are those that the command speaks of. */
export async function readItems(
  path: string,
  flags: FileFlags,
  fields: readonly string[],
): Promise<TypedList> {
  const file = await readTextFile(path, flags.encoding, flags);
  const format = flags.inputFormat ?? formatOf(file, flags, fields);
  if (format === "csv")
    return itemsOfTable(readTable(file, flags, { named: fields }, reportRemark), fields.length > 0);
  if (format === "lines" || format === "jsonl") {
    const { firstLine = 0, lastLine = Number.POSITIVE_INFINITY } = flags;
    const lines = linesOf(file).filter(({ line }) => line >= firstLine && line <= lastLine);
    const values =
      format === "lines" ? lines.map(({ text }) => text) : (parseJsonLines(file, lines) as Value[]);
    return { values, canSkip: true, placeOf: (i) => placeIn(file, lines[i].line) };
  }
  const values = await parseList({ ...file, extension: format });
  if (!Array.isArray(values)) {
    throw mistakeAt(
      file.name,
      `expected a list of items, found ${quoted(values)}; for a spec, use everyway run`,
    );
  }
  return { values, canSkip: true, placeOf: (i) => `${file.name}, item ${i + 1}` };
}

/** A factor in each column. `named` are the columns that the command speaks of. */
export async function readFactors(
  path: string,
  flags: FileFlags,
  named: readonly string[],
): Promise<TypedList[]> {
  const file = await readTextFile(path, flags.encoding, flags);
  if (/^(jsonl?|ndjson|ya?ml)$/.test(file.extension)) {
    throw mistakeAt(
      file.name,
      "--file takes a table, with a factor in each column; for a spec or a workflow, use everyway run",
    );
  }
  return factorsOfTable(readTable(file, flags, { named, isMatrix: true }, reportRemark), named.length > 0);
}
