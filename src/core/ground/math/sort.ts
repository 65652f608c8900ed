import { due, type Work } from "../work.js";

const RUN = 512;

/** A stable merge sort that gives way: the built-in sort of 100,000 strings would hold up a server. */
export function* sortedBy<Item>(items: readonly Item[], compare: (a: Item, b: Item) => number): Work<Item[]> {
  if (items.length <= RUN) {
    if (due(50 * items.length)) yield;
    return items.toSorted(compare);
  }
  const left = yield* sortedBy(items.slice(0, items.length >> 1), compare);
  const right = yield* sortedBy(items.slice(items.length >> 1), compare);
  const merged: Item[] = [];
  for (let l = 0, r = 0; merged.length < items.length; ) {
    merged.push(
      r === right.length || (l < left.length && compare(left[l], right[r]) <= 0) ? left[l++] : right[r++],
    );
    if (due(10)) yield;
  }
  return merged;
}

/** Comparing strings with `<` goes by UTF-16 unit, which puts emoji before some letters. */
export function byCodePoint(a: string, b: string): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const difference = (a.codePointAt(i) ?? 0) - (b.codePointAt(i) ?? 0);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}
