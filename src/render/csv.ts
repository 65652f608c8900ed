// CSV as in RFC 4180, safe to open in a spreadsheet. It also runs in a browser.
import { textOfValue } from "../core/ground/values.js";

export interface CsvOptions {
  /** One character between cells: a comma by default. */
  readonly delimiter?: string;
  /** Shows this field of each object, in place of its JSON. */
  readonly field?: string;
  /** Puts an apostrophe before text that a spreadsheet would run: on by default. */
  readonly guardFormulas?: boolean;
}

/** Some spreadsheets trim a cell first, and some take the full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^ *-(?:\d+(?:[.,]\d+)*[.,]?|[.,]\d+)(?:e[+-]?\d+)?%? *$/i;
/** A spreadsheet that splits at another delimiter than ours would find a formula in `x;=1`. */
const FORMULA_AFTER_MARK = /[,;\t] *[=+\-@＝＋－＠]/;
/** A reader would take a byte order mark at the start of a file for its own. */
const NEEDS_QUOTES = /["\r\n]|^\uFEFF/;

/** A blank line would be read as no row at all. */
const LONE_EMPTY_CELL = '""';

/** One row, without its line end. A null is an empty cell, and a list is joined by spaces. */
export function csvLine(values: readonly unknown[], options: CsvOptions = {}): string {
  const line = values.map((value) => csvCell(value, options)).join(options.delimiter ?? ",");
  return line === "" && values.length === 1 ? LONE_EMPTY_CELL : line;
}

export function csvCell(
  value: unknown,
  { delimiter = ",", field, guardFormulas = true }: CsvOptions,
): string {
  let text = textOfValue(value, " ", field) ?? "";
  if (guardFormulas && isFormula(text)) text = `'${text}`;
  const needsQuotes =
    text.includes(delimiter) || NEEDS_QUOTES.test(text) || (guardFormulas && FORMULA_AFTER_MARK.test(text));
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

function isFormula(text: string): boolean {
  return FORMULA.test(text) && !NEGATIVE_NUMBER.test(text);
}
