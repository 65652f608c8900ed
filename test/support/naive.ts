// What each kind of space means, by listing it the slow and obvious way. Shares no code with src/.
import { jsonKey } from "./laws.js";

export const upTo = (length: number) => Array.from({ length }, (_, i) => i);

export const cartesian = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

export function naiveItems({ items, chars, range }) {
  if (items) return items;
  if (chars !== undefined) return [...chars];
  const { from, to, step = 1 } = range;
  return upTo(Math.max(0, Math.floor((to - from) / step) + 1)).map((i) => from + i * step);
}

const lexicographic = (a: number[], b: number[]) => a.map((index, i) => index - b[i]).find(Boolean) ?? 0;

/** Whether no rotation or reversal, of those that are named, makes the tuple lower. */
export function isLeast(tuple: number[], symmetries: string[]) {
  const turns = symmetries.includes("ROTATION") ? upTo(tuple.length) : [0];
  const sides = symmetries.includes("REVERSAL") ? [tuple, tuple.toReversed()] : [tuple];
  return sides.every((side) =>
    turns.every((turn) => lexicographic(tuple, [...side.slice(turn), ...side.slice(0, turn)]) <= 0),
  );
}

export function naiveSelection(kind: string, options) {
  const { repeat = false, distinct = true, order = "SIZE" } = options;
  let items = naiveItems(options);
  if (options.sort) items = items.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  const keys = items.map(jsonKey);
  const place = (index: number) => (distinct ? keys.indexOf(keys[index]) : index);

  const unsized = kind === "permutations" && options.maxSize === undefined;
  const minSize = options.size ?? options.minSize ?? (kind === "subsets" ? 0 : unsized ? items.length : 1);
  const maxSize = options.size ?? options.maxSize ?? items.length;
  const tuples: number[][] = [];
  for (let size = minSize; size <= maxSize; size++) {
    const picks = cartesian(upTo(size).map(() => upTo(items.length)))
      .filter((pick) => repeat || new Set(pick).size === size)
      .map((pick) => pick.map(place))
      .map((pick) => (kind === "permutations" ? pick : pick.toSorted((a, b) => a - b)));
    const unique = [...new Map(picks.map((pick) => [pick.join(), pick])).values()];
    tuples.push(...unique.filter((pick) => isLeast(pick, options.upTo ?? [])).sort(lexicographic));
  }
  const asCounter = (tuple: number[]) => tuple.reduce((sum, index) => sum + (items.length + 1) ** index, 0);
  if (order === "BINARY") tuples.sort((a, b) => asCounter(a) - asCounter(b));
  const grayCodes = upTo(2 ** (order === "GRAY" ? items.length : 0)).map((rank) => rank ^ (rank >> 1));
  const grayRank = (tuple: number[]) =>
    grayCodes.indexOf(tuple.reduce((bits, index) => bits | (1 << index), 0));
  if (order === "GRAY") tuples.sort((a, b) => grayRank(a) - grayRank(b));
  return tuples.map((tuple) => tuple.map((index) => items[index]));
}
