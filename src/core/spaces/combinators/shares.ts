// Finding a tuple in a product or a zip begins with sharing its values out among the factors. Where
// branches differ in length there may be several sharings: [1, 2, 3] can be [1] [2, 3] or [1, 2] [3].

import { due, type Work } from "../../ground/work.js";
import { MAX_SEARCH_STEPS, searchTooLong } from "../rank-search.js";
import { lowestRank } from "../source.js";
import type { Slot } from "./factors.js";

export type Share = readonly unknown[];

/** What these values can stand for in one slot; nothing if the slot never holds them. */
export type Reader<Reading> = (slot: number, share: Share) => Work<readonly Reading[]>;

/** The shares of the first few slots, as a linked list from the last of them. `end` is where its values end. */
interface Sharing<Reading> {
  readonly reading: Reading;
  readonly end: number;
  readonly before: Sharing<Reading> | null;
}

/** The first of the ranks that `find` gives for each sharing, or the last if `backwards`. */
export function* findByShares<Reading>(
  values: Share,
  slots: readonly Slot[],
  backwards: boolean,
  read: Reader<Reading>,
  find: (readings: readonly Reading[]) => Work<bigint | null>,
): Work<bigint | null> {
  let sharings: (Sharing<Reading> | null)[] = [null];
  for (const [slot, { source, names, nested }] of slots.entries()) {
    const width = names?.length ?? source.shape.width;
    const longer: Sharing<Reading>[] = [];
    for (const before of sharings) {
      const start = before?.end ?? 0;
      const last = Math.min(values.length, start + (width ?? source.shape.maxLength));
      for (let end = start + (width ?? 0); end <= last; end++) {
        const share = nested ? values[start] : values.slice(start, end);
        if (Array.isArray(share))
          for (const reading of yield* read(slot, share)) longer.push({ reading, end, before });
        if (due(20 + end - start)) yield;
      }
      if (longer.length > MAX_SEARCH_STEPS) throw searchTooLong("the branches of the factors");
    }
    sharings = longer;
  }
  let best: bigint | null = null;
  for (const sharing of sharings.filter((one) => (one?.end ?? 0) === values.length)) {
    const readings: Reading[] = [];
    for (let link = sharing; link; link = link.before) readings.push(link.reading);
    const rank = yield* find(readings.reverse());
    if (rank !== null && (best === null || rank > best === backwards)) best = rank;
  }
  return best;
}

/** Each share stands for itself. Where its length is in doubt, the slot is asked at once. */
export function sharesOf(slots: readonly Slot[]): Reader<Share> {
  return function* (slot, share) {
    const { source, names } = slots[slot];
    return names !== null || (yield* lowestRank(source, share)) !== null ? [share] : [];
  };
}
