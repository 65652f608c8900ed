import { badInput, quoted } from "../core/ground/errors.js";
import type { CsvOptions } from "./csv.js";

export const FORMATS = ["text", "csv", "tsv", "jsonl", "json"] as const;

export type Format = (typeof FORMATS)[number];

export const ARROW = " -> ";

export interface RenderOptions {
  readonly format: Format;
  /** In text, puts each column's name before its value: "Ann -> Ben, Ben -> Ann". */
  readonly named?: boolean;
  /** In text, what joins the values; in CSV, the delimiter. The other formats take none. */
  readonly separator?: string;
  /** In text, what stands between groups. `separator` then stands only between the members of each. */
  readonly groupSeparator?: string;
  /** Shows this field of each object, in place of the object. */
  readonly field?: string;
  /** Starts CSV and TSV with the space's columns, if it has any, wherever the span starts. */
  readonly header?: boolean;
  /** The output goes on from the end of an unfinished one, so it has no header and no opening bracket. */
  readonly continues?: boolean;
  /** Keeps spreadsheets from running CSV and TSV cells: on by default. */
  readonly guardFormulas?: boolean;
}

export function checkRenderOptions({ format, separator, groupSeparator }: RenderOptions): void {
  if (!FORMATS.includes(format)) {
    throw badInput(`expected one of ${FORMATS.join(", ")}, found ${quoted(format)}`, ["format"]);
  }
  if (groupSeparator !== undefined && format !== "text")
    throw badInput(`${format} keeps groups apart by itself; leave it out, or use text`, ["groupSeparator"]);
  if (separator === undefined || format === "text" || (format === "tsv" && separator === "\t")) return;
  if (format !== "csv") {
    throw badInput(`${format} has a fixed separator; leave it out, or use text or csv`, ["separator"]);
  }
  if (!/^[^"\r\n]$/u.test(separator)) {
    const reason = `csv needs one character that is not a quote or a line end, found ${quoted(separator)}`;
    throw badInput(reason, ["separator"]);
  }
}

export function isTable({ format }: RenderOptions): boolean {
  return format === "csv" || format === "tsv";
}

export function csvOptionsOf({ format, separator, field, guardFormulas }: RenderOptions): CsvOptions {
  return { delimiter: format === "tsv" ? "\t" : separator, field, guardFormulas };
}
