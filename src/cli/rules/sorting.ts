import { unitsAt } from "../../core/ground/math/decimal.js";
import { byCodePoint } from "../../core/ground/math/sort.js";
import { isPlainObject, textOf, type Value } from "../../core/ground/values.js";
import { cellOf } from "../../files/cells.js";
import { readNumbers } from "../../files/number-column.js";
import { decimalOf } from "../../files/numerals.js";
import type { Mark } from "../../files/settings.js";
import { isNumber } from "../../files/typed-numbers.js";
import { reportRemark } from "../files/text-file.js";
import type { TypedList } from "./typed-list.js";

/**
 * By value where all are numbers, however they are spelt, so that 2 comes before 10; otherwise by
 * code point. Rows go by `field`, or by their first cell.
 */
export function sortedList(list: TypedList, field: string | undefined, mark?: Mark): TypedList {
  const cells = list.values.map((item) => (field === undefined ? firstCellOf(item) : cellOf(item, field)));
  const texts = cells.map((cell) => textOf([cell], " "));
  const order = [...cells.keys()];
  if (texts.every((text) => list.stored?.has(text) || isNumber(text))) {
    const decimals = readNumbers({ ...list, cells }, mark, reportRemark).flatMap(
      (number) => decimalOf(number) ?? [],
    );
    const scale = decimals.reduce((most, decimal) => Math.max(most, decimal.scale), 0);
    const units = decimals.map((decimal) => unitsAt(decimal, scale));
    order.sort((a, b) => Number(units[a] - units[b]));
  } else order.sort((a, b) => byCodePoint(texts[a], texts[b]));
  return { ...list, values: order.map((i) => list.values[i]), placeOf: (i) => list.placeOf(order[i]) };
}

function firstCellOf(item: Value): Value {
  return Array.isArray(item) || isPlainObject(item) ? Object.values(item)[0] : item;
}
