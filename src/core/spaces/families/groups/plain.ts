// Splits without rules. A seek unranks one combination for each group.

import { costOf } from "../../../ground/math/bigint.js";
import { due, type Work } from "../../../ground/work.js";
import type { Cursor, Layout } from "../../source.js";
import { rankCombination, unrankCombination } from "../selections/combinations.js";
import { FirstGroups, type GroupCounts } from "./group-counts.js";
import { GroupCursor, type Split } from "./group-cursor.js";
import type { GroupSizes } from "./sizes.js";
import type { Splits } from "./splits.js";

export class PlainSplits implements Splits {
  readonly count: bigint;
  private readonly cost: number;

  constructor(
    private readonly sizes: GroupSizes,
    private readonly counts: GroupCounts,
  ) {
    this.count = counts.count;
    this.cost = 20 + 16 * costOf(this.count) + (sizes.items >> 2);
  }

  cursor(split: Split, _: bigint, items: readonly unknown[], layout: Layout): Cursor {
    return new GroupCursor(split, this.sizes, items, layout);
  }

  *splitAt(rank: bigint): Work<Split> {
    let left = this.sizes;
    // From the current group's start on, these are the unused items, ascending.
    const members = ascending(left.items);
    const starts = [0];
    for (let start = 0, rest = rank, splits = this.count; left.items > 0; ) {
      const first = new FirstGroups(left);
      let later = 1n;
      while (yield* first.next()) {
        later = this.counts.after(first, splits);
        const block = first.picks * later;
        if (due(this.cost)) yield;
        if (rest < block) break;
        rest -= block;
      }
      const pick = rest / later;
      rest -= pick * later;
      const places = yield* unrankCombination(left.items - 1, pick, first.size - 1, first.picks);
      bringForward(members.subarray(start + 1), places);
      start += first.size;
      starts.push(start);
      [left, splits] = [left.after(first.size), later];
    }
    return { members, starts };
  }

  *rankOf({ members, starts }: Split): Work<bigint> {
    let left = this.sizes;
    const unused = ascending(left.items);
    let rank = 0n;
    for (let group = 0, splits = this.count; group + 1 < starts.length; group++) {
      const [start, end] = [starts[group], starts[group + 1]];
      const first = new FirstGroups(left);
      while ((yield* first.next()) && first.size < end - start) {
        rank += first.picks * this.counts.after(first, splits);
        if (due(this.cost)) yield;
      }
      const others = unused.subarray(start + 1);
      let place = 0;
      const places = members.slice(start + 1, end).map((member) => {
        place = others.indexOf(member, place);
        return place;
      });
      [left, splits] = [left.after(first.size), this.counts.after(first, splits)];
      rank += (yield* rankCombination(others.length, places, first.picks)) * splits;
      bringForward(others, places);
      if (due(this.cost)) yield;
    }
    return rank;
  }
}

function ascending(length: number): Int32Array {
  return new Int32Array(length).map((_, index) => index);
}

/** Moves the entries at these ascending places to the front. Both they and the others keep their order. */
function bringForward(entries: Int32Array, places: Int32Array): void {
  const picked = places.map((place) => entries[place]);
  for (let i = places.length - 1; i >= 0; i--) {
    const after = i === 0 ? 0 : places[i - 1] + 1;
    entries.copyWithin(after + places.length - i, after, places[i]);
  }
  entries.set(picked);
}
