// Splits without rules. A seek unranks one combination for each group.

import { costOf } from "../../../ground/math/bigint.js";
import { due, type Work } from "../../../ground/work.js";
import type { Cursor, Layout } from "../../source.js";
import { rankCombination, unrankCombination } from "../selections/combinations.js";
import type { Sum } from "../sums/sums.js";
import { FirstGroups, type GroupCounts } from "./group-counts.js";
import { GroupCursor, type Split } from "./group-cursor.js";
import type { Splits } from "./splits.js";

export class PlainSplits implements Splits {
  readonly count: bigint;
  private readonly cost: number;

  constructor(
    private readonly sizes: Sum,
    private readonly waysOf: GroupCounts,
  ) {
    this.count = waysOf(sizes.total, sizes.size);
    this.cost = 20 + 16 * costOf(this.count) + (sizes.total >> 2);
  }

  cursor(split: Split, _: bigint, items: readonly unknown[], layout: Layout): Cursor {
    return new GroupCursor(split, this.sizes, items, layout);
  }

  *splitAt(rank: bigint): Work<Split> {
    const { total, size: groups } = this.sizes;
    // From the current group's start on, these are the unused items, ascending.
    const members = ascending(total);
    const starts = [0];
    for (let start = 0, rest = rank, left = groups; start < total; left--) {
      const first = new FirstGroups(this.sizes, total - start, left);
      let ways = 1n;
      while (yield* first.next()) {
        ways = this.waysOf(total - start - first.size, left - 1);
        const block = first.picks * ways;
        if (due(this.cost)) yield;
        if (rest < block) break;
        rest -= block;
      }
      const pick = rest / ways;
      rest -= pick * ways;
      const places = yield* unrankCombination(total - start - 1, pick, first.size - 1, first.picks);
      bringForward(members.subarray(start + 1), places);
      start += first.size;
      starts.push(start);
    }
    return { members, starts };
  }

  *rankOf({ members, starts }: Split): Work<bigint> {
    const { total, size: groups } = this.sizes;
    const unused = ascending(total);
    let rank = 0n;
    for (let group = 0; group + 1 < starts.length; group++) {
      const [start, end] = [starts[group], starts[group + 1]];
      const first = new FirstGroups(this.sizes, total - start, groups - group);
      const waysAfter = (): bigint => this.waysOf(total - start - first.size, groups - group - 1);
      while ((yield* first.next()) && first.size < end - start) {
        rank += first.picks * waysAfter();
        if (due(this.cost)) yield;
      }
      const others = unused.subarray(start + 1);
      let place = 0;
      const places = members.slice(start + 1, end).map((member) => {
        place = others.indexOf(member, place);
        return place;
      });
      rank += (yield* rankCombination(others.length, places, first.picks)) * waysAfter();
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
