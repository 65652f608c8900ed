// The items of a selection after sorting and merging equal ones.
import { badInput, quoted } from "../../../ground/errors.js";
import { byCodePoint, sortedBy } from "../../../ground/math/sort.js";
import type { Work } from "../../../ground/work.js";
import { ItemList } from "../../items.js";

export interface Pool {
  readonly list: ItemList;
  /** How many of each item of the list were given. */
  readonly copies: readonly number[];
}

export function* poolOf(given: ItemList, distinct: boolean, sort: boolean): Work<Pool> {
  const list = sort
    ? yield* ItemList.of(yield* sorted(given.values), given.fromChars, given.numerals)
    : given;
  const kinds = list.kinds();
  if (!distinct || kinds.length === list.length) return { list, copies: new Array(list.length).fill(1) };
  const firsts = kinds.map(([first]) => list.values[first]);
  return {
    list: yield* ItemList.of(firsts, list.fromChars, list.numerals),
    copies: kinds.map((equals) => equals.length),
  };
}

function sorted(values: readonly unknown[]): Work<unknown[]> {
  const isNumber = (value: unknown): value is number =>
    typeof value === "number" || typeof value === "bigint";
  const isString = (value: unknown): value is string => typeof value === "string";
  if (values.every(isString)) return sortedBy(values, byCodePoint);
  if (values.every(isNumber)) return sortedBy(values, (a, b) => (a < b ? -1 : a > b ? 1 : 0));
  const odd = values.find((value) => !(isNumber(values[0]) ? isNumber(value) : isString(value)));
  const beside = odd === values[0] ? "" : ` beside ${quoted(values[0])}`;
  throw badInput(`sorting needs all numbers or all strings, found ${quoted(odd)}${beside}`, ["sort"]);
}
