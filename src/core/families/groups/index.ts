// The ways to split items into unlabelled groups. The first group holds the first item and is chosen by
// size, then lexicographically; the rest are split likewise. A seek unranks one combination for each group.
import type { Budget } from "../../budget.js";
import { badInput } from "../../errors.js";
import type { ItemList } from "../../items.js";
import { costOf } from "../../math/bigint.js";
import { wholeNumber } from "../../options.js";
import { type Cursor, type Layout, plainShape, type Shape, type Source } from "../../source.js";
import { due, type Work } from "../../work.js";
import { rankCombination, unrankCombination } from "../selections/combinations.js";
import { ANY, FreeParts } from "../sums/parts.js";
import type { Sum } from "../sums/sums.js";
import { FirstGroups, type GroupCounts, groupCounts } from "./group-counts.js";
import { GroupCursor, type Split } from "./group-cursor.js";
import { nearestSplit } from "./nearest-split.js";
import { soughtOf } from "./sought.js";

export interface GroupsOptions {
  /** The number of groups: any by default. */
  readonly count?: number;
  /** The fewest items in a group: 1 by default. */
  readonly minSize?: number;
  readonly maxSize?: number;
}

export function* groupsSource(items: ItemList, options: GroupsOptions, budget: Budget): Work<Source> {
  const { length: total, totalBytes, fromChars } = items;
  const count = wholeNumber(options.count, "count") ?? ANY;
  const min = wholeNumber(options.minSize, "minSize", 1) ?? 1;
  const max = wholeNumber(options.maxSize, "maxSize") ?? ANY;
  if (min > max) throw badInput(`${min} is above maxSize, which is ${max}`, ["minSize"]);
  budget.checkTupleLength(total);
  if (count !== ANY) budget.checkTupleLength(count, ["count"]);

  const sizes: Sum = { total, size: count, rule: new FreeParts(min, Math.min(max, total)) };
  const shape = plainShape({
    width: count !== ANY ? count : min === max && total % min === 0 ? total / min : null,
    maxLength: total,
    maxBytes: 2 + totalBytes + 2 * Math.min(count, Math.floor(total / min)),
    fromChars,
  });
  return new Groups(items, sizes, yield* groupCounts(sizes, budget), shape);
}

class Groups implements Source {
  readonly count: bigint;
  private readonly cost: number;

  constructor(
    private readonly items: ItemList,
    private readonly sizes: Sum,
    private readonly waysOf: GroupCounts,
    readonly shape: Shape & { readonly layout: Layout },
  ) {
    this.count = waysOf(sizes.total, sizes.size);
    this.cost = 20 + 16 * costOf(this.count) + (sizes.total >> 2);
  }

  *open(rank: bigint): Work<Cursor> {
    return new GroupCursor(yield* this.splitAt(rank), this.sizes, this.items.values, this.shape.layout);
  }

  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const sought = yield* soughtOf(values, this.items, this.sizes);
    const split = sought && (yield* nearestSplit(sought, yield* this.splitAt(from), backwards));
    return split && (yield* this.rankOf(split));
  }

  private *splitAt(rank: bigint): Work<Split> {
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

  private *rankOf({ members, starts }: Split): Work<bigint> {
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
