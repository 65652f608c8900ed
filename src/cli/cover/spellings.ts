import { keyOf, textOfValue } from "../../core/ground/values.js";
import { ABSENT } from "../../core/labels/columns.js";
import { OPEN } from "../../core/ruled/rows/include.js";
import { KnownWords, numberKeyOf } from "../../files/typed-words.js";
import { jsonCell } from "../../render/json.js";
import { reportRemark } from "../files/text-file.js";
import type { Plan } from "../open-space.js";

export interface Showing extends Pick<Plan, "field" | "aliases"> {
  /** Between the values of a line of text. */
  readonly separator: string;
}

/** Finds a column's value from the way that it was written: in JSON, in a cell, or in a line of text. */
export class Spellings {
  private readonly byJson = new Map<string, unknown>();
  private readonly byCell = new Map<string, unknown>();
  private readonly words: KnownWords;
  /** Null for a value that shows nothing. */
  private readonly byText = new Map<string | null, unknown>();

  constructor(
    { name, values }: { readonly name: string | null; readonly values: readonly unknown[] },
    { field, aliases, separator }: Showing,
  ) {
    // Of values that look alike, the first is set last.
    for (const value of values.toReversed()) {
      const shown = value === ABSENT ? null : value;
      const cell = textOfValue(shown, " ", field) ?? "";
      for (const json of [JSON.parse(jsonCell(shown, field)), shown]) this.byJson.set(keyOf(json), value);
      this.byCell.set(cell, value);
      this.byText.set(textOfValue(shown, separator, field), value);
    }
    for (const [value, others] of aliases?.get(name ?? "") ?? [])
      for (const alias of others) if (!this.byCell.has(alias)) this.byCell.set(alias, value);
    this.words = new KnownWords([...this.byCell.keys()].reverse());
  }

  /** Whether the cell means some value. A number must be spelt exactly, or the two items "1,2" would pass for 1.2. */
  knows(cell: string): boolean {
    return this.words.meantBy(cell).some((word) => word === cell || numberKeyOf(word) === undefined);
  }

  /** An unknown cell comes back as it is, so that the cover can report it. An empty one is OPEN: any value will do. */
  ofCell(cell: string): unknown {
    if (!this.byCell.has(cell)) {
      // An apostrophe needs no note: our own CSV puts one before what a spreadsheet would run.
      const [meant] = cell.startsWith("'")
        ? this.words.meantBy(cell)
        : this.words.notingMeantBy(cell, "--include", reportRemark);
      this.byCell.set(cell, meant !== undefined ? this.byCell.get(meant) : cell === "" ? OPEN : cell);
    }
    return this.byCell.get(cell);
  }

  ofJson(value: unknown): unknown {
    if (this.byJson.has(keyOf(value))) return this.byJson.get(keyOf(value));
    return typeof value === "object" || value === "" ? value : this.ofCell(String(value));
  }

  /** The values that may stand at this place in a line, and where the next one would. */
  *inText(line: string, at: number, separator: string): Generator<[value: unknown, next: number]> {
    for (const [text, value] of this.byText) {
      if (text === null) yield [value, at];
      else if (line.startsWith(text + separator, at)) yield [value, at + text.length + separator.length];
    }
  }
}

/** The ways to split a line of text into a value for each column, though values may hold the separator. At most two. */
export function readingsOfLine(line: string, columns: readonly Spellings[], separator: string): unknown[][] {
  const ended = line + separator;
  let readings = new Map<number, unknown[][]>([[0, [[]]]]);
  for (const column of columns) {
    const longer = new Map<number, unknown[][]>();
    for (const [at, starts] of readings) {
      for (const [value, next] of column.inText(ended, at, separator))
        longer.set(
          next,
          [...(longer.get(next) ?? []), ...starts.map((values) => [...values, value])].slice(0, 2),
        );
    }
    readings = longer;
  }
  return readings.get(ended.length) ?? [];
}
