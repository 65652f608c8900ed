// Reads lines such as `Size: 10, ~-1, 100 | big (5)` and `Size,10,100`.
import { quoted } from "../../core/ground/errors.js";
import { printsAsTyped } from "../numerals.js";
import { type Note, Refusal } from "../remark.js";
import { type Line, placeIn, type TextFile } from "../text.js";

export interface PictValue {
  /** Its first name, without the mark of an invalid value. This is what constraints see. */
  readonly name: string;
  readonly aliases: readonly string[];
  readonly isInvalid: boolean;
}

export interface Parameter {
  readonly name: string;
  readonly line: number;
  /** From `Name @ 3`. */
  readonly order?: number;
  readonly values: readonly PictValue[];
  /** Every value reads as a number, so constraints compare it with numbers. */
  readonly isNumeric: boolean;
  /** The values as a row shows them. */
  readonly items: readonly (string | number)[];
}

/** By `caseless` name. */
export type Parameters = ReadonlyMap<string, Parameter>;

const INVALID_MARK = "~";
export const NUMBER = /[+-]?(?:0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/i;
const ONLY_A_NUMBER = new RegExp(`^${NUMBER.source}$`, "i");
/** Each line of `b: <a>, <a>` can double the one before. */
const MAX_VALUES = 1_000_000;

/** PICT compares in capitals, which puts "_" after the letters. Kinds of blank, and ways to store an accent, are alike. */
export const caseless = (text: string): string => text.normalize().replace(/\s/g, " ").toUpperCase();

export function numberOf(numeral: string): number {
  return (numeral.startsWith("-") ? -1 : 1) * Number(numeral.replace(/^[+-]/, ""));
}

export function readParameters(
  file: TextFile,
  lines: readonly Line[],
  delimiter: string,
  note: Note,
): Parameters {
  const parameters = new Map<string, Parameter>();
  let [total, hasWeights] = [0, false];
  for (const { text, line } of lines) {
    const place = placeIn(file, line);
    const { name, order, cells } = splitLine(text, delimiter, place);
    const earlier = parameters.get(caseless(name));
    if (earlier)
      throw new Refusal(
        place,
        `line ${earlier.line} already names a parameter ${quoted(earlier.name)}; rename one`,
      );

    const values = cells.flatMap((cell) => {
      const reused = /^<.*>$/s.test(cell) ? parameters.get(caseless(cell.slice(1, -1))) : undefined;
      total += reused?.values.length ?? 1;
      if (total > MAX_VALUES) throw new Refusal(place, "the model has over a million values; use fewer");
      if (reused) return reused.values;
      if (/^<.+>$/s.test(cell))
        note({ place, text: `${quoted(cell)} names no earlier parameter, so it is a value` });
      const bare = withoutWeight(cell);
      if (bare !== cell && !hasWeights)
        note({ place, text: `weights, as in ${quoted(cell)}, are ignored; every value is covered alike` });
      hasWeights ||= bare !== cell;
      return [readValue(bare)];
    });
    if (cells.includes(""))
      note({
        place,
        text: `${quoted(name)} has an empty value; if it should not, remove a ${delimiter === "," ? "comma" : quoted(delimiter)}`,
      });
    parameters.set(caseless(name), { ...parameterOf(name, line, values), order });
  }
  noteAliases(file, [...parameters.values()], note);
  return parameters;
}

function noteAliases(file: TextFile, parameters: readonly Parameter[], note: Note): void {
  for (const { line, values } of parameters) {
    const value = values.find(({ aliases }) => aliases.length > 0);
    if (!value) continue;
    const text = `rows show only a value's first name, so ${quoted(value.name)} and never its alias ${quoted(value.aliases[0])}`;
    note({ place: placeIn(file, line), text });
    return;
  }
}

function splitLine(
  text: string,
  delimiter: string,
  place: string,
): { name: string; order?: number; cells: string[] } {
  const end = text.indexOf(text.includes(":") ? ":" : delimiter);
  if (end < 0) throw new Refusal(place, `expected a parameter, such as "Size: 1, 2", found ${quoted(text)}`);
  const [head, order] = text.slice(0, end).split(/@\s*(\d+)\s*$/);
  const name = head.trim();
  if (name === "") throw new Refusal(place, "this parameter has no name");
  if (name.startsWith("$"))
    throw new Refusal(place, `result parameters, such as ${quoted(name)}, are not supported; remove it`);
  return {
    name,
    order: order === undefined ? undefined : Number(order),
    cells: text
      .slice(end + 1)
      .trim()
      .split(delimiter)
      .map((cell) => cell.trim()),
  };
}

/** "NTFS (10)" has a weight; "IIS (none)" and "Level (0)" have not. */
function withoutWeight(cell: string): string {
  const open = cell.lastIndexOf("(");
  const weight = open >= 0 && cell.endsWith(")") ? cell.slice(open + 1, -1).trim() : "";
  return ONLY_A_NUMBER.test(weight) && numberOf(weight) >= 1 ? cell.slice(0, open) : cell;
}

function readValue(cell: string): PictValue {
  const [first, ...aliases] = cell.split("|").map((name) => name.trim());
  const isInvalid = first.startsWith(INVALID_MARK);
  return { name: isInvalid ? first.slice(1).trim() : first, aliases, isInvalid };
}

function parameterOf(name: string, line: number, values: readonly PictValue[]): Parameter {
  const shown = values.map((value) => (value.isInvalid ? INVALID_MARK : "") + value.name);
  const isNumeric = values.every((value) => ONLY_A_NUMBER.test(value.name));
  // 5.10 and 007 must come out as they went in.
  return { name, line, values, isNumeric, items: shown.every(printsAsTyped) ? shown.map(Number) : shown };
}
