// Checks a draw's options against its items, and turns them into a board.
import type { DERANGEMENTS } from "../../../options/derangements.js";
import type { Filled } from "../../../options/given.js";
import { badInput, type InputPath, listing, quoted } from "../../ground/errors.js";
import type { Meter } from "../../ground/meter.js";
import { keyOf } from "../../ground/values.js";
import type { Work } from "../../ground/work.js";
import type { NamingOptions } from "../../spaces/families/derangements/index.js";
import type { ItemList } from "../../spaces/items.js";
import type { Board } from "./board.js";

export type DrawOptions = Filled<typeof DERANGEMENTS> & NamingOptions;

/** A value stands for all the items that equal it. */
export function* boardOf(
  items: ItemList,
  { apart = [], avoid = [], loops }: DrawOptions,
  meter: Meter,
): Work<Board> {
  const size = items.length;
  meter.hold(size * size);
  const barred = new Uint8Array(size * size);
  function* bar(givers: readonly number[], receivers: readonly number[]): Work<void> {
    for (const giver of givers) {
      for (const receiver of receivers) barred[giver * size + receiver] = 1;
      if (meter.due(5 + receivers.length)) yield;
    }
  }

  const lists: number[][] = [];
  for (const [i, values] of apart.entries()) {
    const members = new Set<number>();
    for (const [j, value] of values.entries()) {
      const equals = indexesOf(value, items, ["apart", i, j]);
      for (const index of equals) members.add(index);
      if (meter.due(50 + 5 * equals.length)) yield;
    }
    lists.push([...members]);
    yield* bar(lists[i], lists[i]);
  }
  for (const [i, pair] of avoid.entries()) {
    if (pair.length !== 2)
      throw badInput(`expected a giver and whom they may not draw, found ${quoted(pair)}`, ["avoid", i]);
    yield* bar(indexesOf(pair[0], items, ["avoid", i, 0]), indexesOf(pair[1], items, ["avoid", i, 1]));
    if (meter.due(100)) yield;
  }
  for (let person = 0; person < size; person++) barred[person * size + person] = 1;
  return { size, barred, households: householdsOf(lists, size), loops };
}

/** Someone in several lists belongs to the longest. */
function householdsOf(lists: readonly number[][], size: number): number[][] {
  const homeless = new Set(new Array(size).keys());
  const households = lists
    .toSorted((a, b) => b.length - a.length)
    .map((list) => list.filter((person) => homeless.delete(person)));
  return [...households.filter(({ length }) => length > 0), ...Array.from(homeless, (person) => [person])];
}

function indexesOf(value: unknown, items: ItemList, path: InputPath): readonly number[] {
  const indexes = items.indexesOf(value);
  if (indexes.length > 0) return indexes;
  const loosely = (one: unknown): string => (typeof one === "string" ? one.trim() : keyOf(one)).toLowerCase();
  const sought = loosely(value);
  const near = items.values.findIndex((item) => loosely(item) === sought);
  const hint =
    near >= 0
      ? `did you mean ${quoted(items.values[near])}?`
      : `they are ${listing(items.values as string[]) || "none"}`;
  throw badInput(`${quoted(value)} is not one of the items; ${hint}`, path);
}
