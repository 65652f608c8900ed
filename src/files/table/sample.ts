// A quick look at text that may or may not be a table.
import { Refusal } from "../remark.js";
import { linesOf, type TextFile } from "../text.js";
import { delimiterOf } from "./delimiter.js";
import { type Row, rowsOf } from "./rows.js";

const SAMPLE_LINES = 100;

/** The first rows that split into several cells. There are none unless most rows split. */
export function evenRowsOf(file: TextFile): Row[] {
  const lines = linesOf(file).slice(0, SAMPLE_LINES);
  const sample = { ...file, text: lines.map(({ text }) => text).join("\n") };
  try {
    const rows = rowsOf(sample, delimiterOf(sample, []));
    const split = rows.filter(({ cells }) => cells.length > 1);
    return split.length > rows.length / 2 ? split : [];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}
