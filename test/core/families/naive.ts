// Draws and splits, listed the slow and obvious way. Shares no code with src/.
import fc from "fast-check";
import { jsonKey } from "../../support/laws.js";
import { upTo } from "../../support/naive.js";
import { passes } from "../rules/naive-rules.js";

const orders = (indexes) =>
  indexes.length === 0
    ? [[]]
    : indexes.flatMap((first) =>
        orders(indexes.filter((index) => index !== first)).map((rest) => [first, ...rest]),
      );

function loopLength(order, start) {
  let length = 1;
  for (let at = order[start]; at !== start; at = order[at]) length++;
  return length;
}

/** `order` has, for each position, the index of the item that it draws. */
export function isDraw(order, { items, apart = [], avoid = [], loops = "ANY", where = [], named = false }) {
  const same = (value, index) => jsonKey(value) === jsonKey(items[index]);
  const holds = (list, index) => list.some((value) => same(value, index));
  const shortest = { ANY: 2, NO_SWAPS: 3, SINGLE: Math.max(2, items.length) }[loops];
  return (
    new Set(order).size === items.length &&
    order.every(
      (receiver, giver) =>
        loopLength(order, giver) >= shortest &&
        !apart.some((list) => holds(list, giver) && holds(list, receiver)) &&
        !avoid.some(([from, to]) => same(from, giver) && same(to, receiver)),
    ) &&
    passes(
      order.map((index) => items[index]),
      where,
      named ? items : [],
    )
  );
}

export const naiveDraws = (options) =>
  orders(upTo(options.items.length))
    .filter((order) => isDraw(order, options))
    .map((order) => order.map((index) => options.items[index]));

const picks = (pool, size) =>
  size === 0
    ? [[]]
    : pool.flatMap((first, i) => picks(pool.slice(i + 1), size - 1).map((rest) => [first, ...rest]));

export function splits([first, ...others]: number[]) {
  if (first === undefined) return [[]];
  return upTo(others.length + 1)
    .flatMap((size) => picks(others, size))
    .flatMap((pick) =>
      splits(others.filter((index) => !pick.includes(index))).map((rest) => [[first, ...pick], ...rest]),
    );
}

export const allowedBy =
  ({ count, minSize = 1, maxSize = 1000, sizes = null }) =>
  (split) =>
    (!sizes || `${split.map(({ length }) => length).sort()}` === `${sizes.toSorted()}`) &&
    split.length === (count ?? split.length) &&
    split.every(({ length }) => length >= minSize && length <= maxSize);

export const withItems = (items) => (split) => split.map((group) => group.map((index) => items[index]));
export const naiveGroups = ({ distinct = false, ...options }) =>
  distinct ? distinctGroups(options) : groupsByPosition(options);

/** Equal items take the place of the first, and of the splits with the same groups, the first is kept. */
function distinctGroups(options) {
  const keys = options.items.map(jsonKey);
  const items = keys
    .map((key) => keys.indexOf(key))
    .sort((a, b) => a - b)
    .map((first) => options.items[first]);
  const seen = new Set();
  return groupsByPosition({ ...options, items }).filter(
    (split) => seen.size < seen.add(`${split.map(jsonKey).sort()}`).size,
  );
}

const groupsByPosition = (options) =>
  splits(upTo(options.items.length))
    .filter(allowedBy(options))
    .map(withItems(options.items))
    .filter((split) => split.every((group) => passes(group, options.where ?? [])));

export const bounds = (most) =>
  fc
    .record(
      {
        count: fc.nat(most),
        minSize: fc.integer({ min: 1, max: most - 1 }),
        maxSize: fc.integer({ min: 1, max: most + 1 }),
      },
      { requiredKeys: [] },
    )
    .filter(({ minSize = 1, maxSize = 99 }) => minSize <= maxSize);

export const LOOPS = ["ANY", "NO_SWAPS", "SINGLE"];
export const people = (size) => upTo(size).map((i) => `p${i}`);
export const inRuns = (items, size) =>
  upTo(Math.ceil(items.length / size)).map((i) => items.slice(i * size, (i + 1) * size));
