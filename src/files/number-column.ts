// Reads a column of numbers. Its cells settle together whether 1,250 is more than a thousand or less than two.
import { quoted } from "../core/ground/errors.js";
import { isPlainObject, type Value } from "../core/ground/values.js";
import { type Choice, type Note, Refusal } from "./remark.js";
import type { Mark } from "./settings.js";
import { currencyOf, isNumber, type Readings, readingsOf } from "./typed-numbers.js";

export interface Cells {
  readonly cells: readonly (Value | undefined)[];
  /** Of the table that they come from. */
  readonly delimiter?: string;
  /** From a workbook, whose numbers are written out with a point and no grouping. */
  readonly isSheet?: boolean;
  /** The number behind each cell that a workbook shows in a format: "0.15" for "15%". */
  readonly stored?: ReadonlyMap<unknown, string>;
  /** Rows of a file, which `skipIncomplete` can leave out. */
  readonly canSkip?: boolean;
  placeOf(index: number): string;
}

const SKIP: Choice = ["leave out such rows", { skipIncomplete: true }];

/** Where these are used, a comma marks thousands. */
const POINT_CURRENCY = /^((US|CA?|AU?|NZ|HK|MX|S)?\$|[£¥₹₩₱฿₪₦]|USD|GBP|CAD|AUD|JPY|CNY|INR|Rs\.?)$/;

const isBlank = (cell: unknown): boolean => cell === undefined || cell === null || cell === "";
const isNumberCell = (cell: unknown): boolean =>
  typeof cell === "number" || (typeof cell === "string" && isNumber(cell.replace(/%$/, "")));

/** A column of numbers has one in at least half of its cells that are not blank. The others are gaps, such as "n/a". */
export function holdsNumbers(
  cells: readonly unknown[],
  counts: (cell: unknown) => unknown = isNumberCell,
): boolean {
  const numbers = cells.filter((cell) => counts(cell)).length;
  return numbers > 0 && 2 * numbers >= cells.filter((cell) => !isBlank(cell)).length;
}

/** The cells, with each that a workbook has formatted as its plain number. */
export const unformatted = ({ cells, stored }: Pick<Cells, "cells" | "stored">): Cells["cells"] =>
  cells.map((cell) => stored?.get(cell) ?? cell);

/** As `readNumbers`, but a cell that is no number gives undefined. */
export function readNumbersAmong(column: Cells, given: Mark | undefined, note: Note): (string | undefined)[] {
  const rows = unformatted(column).flatMap((cell, i) => (isNumberCell(cell) ? [i] : []));
  const cells = rows.map((i) => column.cells[i]);
  const placeOf = (k: number): string => column.placeOf(rows[k]);
  const numbers = new Array<string | undefined>(column.cells.length).fill(undefined);
  for (const [k, number] of readNumbers({ ...column, canSkip: false, cells, placeOf }, given, note).entries())
    numbers[rows[k]] = number;
  return numbers;
}

/** Points out the first cell for which `readNumbersAmong` had no number. */
export function noteGap(column: Cells, numbers: readonly unknown[], name: string, note: Note): void {
  const gap = numbers.indexOf(undefined);
  if (gap >= 0) note({ place: column.placeOf(gap), text: `${name} is not a number here`, choices: [SKIP] });
}

/** Each cell as a plain decimal. */
export function readNumbers(column: Cells, given: Mark | undefined, note: Note): string[] {
  const { cells, placeOf } = column;
  const all = unformatted(column).map((cell): Readings => {
    const isPlain = typeof cell === "number" || (column.isSheet && /^-?\d+\.\d+$/.test(String(cell)));
    if (isPlain) return { point: String(cell), comma: String(cell) };
    return readingsOf(typeof cell === "string" ? cell : "");
  });
  const faulty = all.findIndex((readings) => !(given ? readings[given] : (readings.point ?? readings.comma)));
  if (faulty >= 0) throw noNumber(column, faulty, given);
  const currency = soleCurrency(cells, placeOf);
  const mark = given ?? markOf(column, all, currency, note);
  return all.map((readings) => readings[mark] ?? readings.point ?? readings.comma ?? "");
}

function noNumber({ cells, placeOf, canSkip }: Cells, i: number, given: Mark | undefined): Refusal {
  const cell = cells[i];
  const found = cell === undefined || cell === "" ? "nothing" : quoted(cell);
  if (isPlainObject(cell)) return new Refusal(placeOf(i), `say which field of ${found} the rule should read`);
  const text = `expected a number${given ? ` with a decimal ${given}` : ""}, found ${found}`;
  return new Refusal(placeOf(i), text, ...(canSkip ? [SKIP] : []));
}

function markOf(column: Cells, all: readonly Readings[], currency: string | undefined, note: Note): Mark {
  const doubtful = [...all.keys()].filter(
    (i) => all[i].point && all[i].comma && all[i].point !== all[i].comma,
  );
  if (doubtful.length === 0) return "point";
  const shown = (["point", "comma"] as const).filter((mark) =>
    all.some((readings) => readings[mark] && Object.keys(readings).length === 1),
  );
  if (shown.length === 1) return shown[0];

  const [first] = doubtful;
  const [place, cell, { point, comma }] = [column.placeOf(first), quoted(column.cells[first]), all[first]];
  const choices: Choice[] = [
    [`read ${point}`, { decimal: "point" }],
    [`read ${comma}`, { decimal: "comma" }],
  ];
  const texts = doubtful.map((i) => String(column.cells[i]));
  // Semicolons are the sign of a spreadsheet whose points may mark thousands.
  if (shown.length > 0 || column.delimiter === ";" || !suggestsPoint(texts, all.length, currency))
    throw new Refusal(place, `${cell} can be read in two ways`, ...choices);
  note({ place, text: `${cell} is read as ${point}`, choices: choices.slice(1) });
  return "point";
}

/** True of 1.250, of $5,400 and of fuel at $3.499; false of 1,250, and of $12.500 beside $900. */
function suggestsPoint(doubtful: readonly string[], count: number, currency: string | undefined): boolean {
  if (doubtful.every((text) => text.includes(","))) return POINT_CURRENCY.test(currency ?? "");
  if (doubtful.some((text) => text.includes(","))) return false;
  return (
    currency === undefined || (doubtful.length === count && doubtful.some((text) => /\.\d\d[1-9]/.test(text)))
  );
}

function soleCurrency(cells: Cells["cells"], placeOf: Cells["placeOf"]): string | undefined {
  const signs = cells.map((cell) => (typeof cell === "string" ? currencyOf(cell) : undefined));
  const first = signs.find((sign) => sign !== undefined);
  const odd = signs.findIndex((sign) => sign !== undefined && sign !== first);
  if (odd < 0) return first;
  throw new Refusal(placeOf(odd), `${quoted(cells[odd])} cannot be added to amounts in ${first}`);
}
