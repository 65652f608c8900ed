// Works out which typed cells the rules do arithmetic on, and what number each is: "4,50" is 4.50.
import type { Numerals } from "../../core/ground/numerals.js";
import { cellOf } from "../../files/cells.js";
import {
  type Cells,
  holdsNumbers,
  noteGap,
  readNumbers,
  readNumbersAmong,
  unformatted,
} from "../../files/number-column.js";
import type { Mark } from "../../files/settings.js";
import { reportRemark } from "../files/text-file.js";
import type { Need, Read } from "./check.js";
import type { TypedList } from "./typed-list.js";

/** Undefined stands for the items themselves. */
type Field = string | undefined;

/** Of several needs for one field, the last of these counts. */
const NEEDS: readonly Need[] = ["equality", "number", "total"];

/** The fields that are read as numbers. `summed` are those of sums and steps, and `reads` are of expressions. */
export function numberFieldsOf(
  { values, stored }: TypedList,
  summed: readonly Field[],
  reads: readonly Read[],
): Map<Field, Need> {
  const fields = new Map<Field, Need>();
  for (const need of NEEDS) {
    for (const field of new Set(reads.filter((read) => read.need === need).map((read) => read.field))) {
      const cells = unformatted({ cells: values.map((item) => cellOf(item, field)), stored });
      // One number is enough for a total. With none, the check's own message says more, such as which field was meant.
      const isNumeric = need === "total" ? cells.some((cell) => holdsNumbers([cell])) : holdsNumbers(cells);
      if (isNumeric) fields.set(field, need);
    }
  }
  for (const field of summed) fields.set(field, "total");
  return fields;
}

/** A cell without a number is refused or pointed out, by its place in the file. */
export function numeralsOf(list: TypedList, fields: ReadonlyMap<Field, Need>, mark?: Mark): Numerals {
  const numerals = new Map<Field, Map<string, string>>();
  for (const [field, need] of fields) {
    const cells = list.values.map((item) => cellOf(item, field));
    const placeOf = (i: number): string => list.placeOf(i) + (field === undefined ? "" : `, ${field}`);
    const column: Cells = { ...list, cells, placeOf };
    const numbers = (need === "total" ? readNumbers : readNumbersAmong)(column, mark, reportRemark);
    if (need === "number" && list.canSkip)
      noteGap({ ...list, cells }, numbers, field ?? "the item", reportRemark);
    const meanings = new Map<string, string>();
    for (const [i, cell] of cells.entries()) {
      const number = numbers[i];
      if (typeof cell === "string" && number !== undefined && cell !== number) meanings.set(cell, number);
    }
    if (meanings.size > 0) numerals.set(field, meanings);
  }
  return numerals;
}
