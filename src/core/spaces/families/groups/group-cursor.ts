// Steps through splits without rules. The last group that can change takes its next members, or else its next
// size, and the items after it are regrouped in ascending order: [a, c] [b, d] becomes [a, d] [b, c].
import { freshArray } from "../../reading/fresh-array.js";
import { type Cursor, DONE, type Layout } from "../../source.js";
import { type FreeParts, NO_PART } from "../sums/parts.js";
import { BoundedSizes, type GroupSizes } from "./sizes.js";

/** The groups laid end to end. */
export interface Split {
  /** Item indexes, ascending within each group. */
  readonly members: Int32Array;
  /** Where each group starts, and then where the last one ends. */
  readonly starts: number[];
}

export class GroupCursor implements Cursor, Split {
  readonly values: unknown[][] = [];
  readonly members: Int32Array;
  readonly starts: number[];
  /** Null for given sizes. With bounds, a step works out each size by arithmetic, and allocates nothing. */
  private readonly bounds: FreeParts | null;
  /** With given sizes: for each group, the sizes that the groups before it leave open. */
  private readonly open: GroupSizes[];
  private scratch: Int32Array | undefined;

  constructor(
    { members, starts }: Split,
    private readonly sizes: GroupSizes,
    private readonly items: readonly unknown[],
    readonly layout: Layout,
  ) {
    this.members = members;
    this.starts = starts;
    this.bounds = sizes instanceof BoundedSizes ? sizes.parts : null;
    this.open = [sizes];
    for (let group = 1; !this.bounds && group + 1 < starts.length; group++) this.lowestGiven(group, 1);
    fillGroups(this.values, this, items, 0);
  }

  /** Goes leftwards through the groups, and keeps all later items sorted, so that the next members are at hand. */
  next(): number {
    const { members, starts, bounds } = this;
    const { items: total, groups } = this.sizes;
    for (let group = starts.length - 3; group >= 0; group--) {
      const start = starts[group];
      let end = starts[group + 1];
      let pivot = end - 1;
      while (pivot > start && members[pivot] > members[total - 1]) pivot--;
      this.moveToEnd(pivot + 1, end);
      if (pivot > start) this.raise(pivot, end);
      else {
        const floor = end - start + 1;
        const larger = bounds
          ? bounds.lowestPart(total - start, groups - group, floor)
          : this.lowestGiven(group, floor);
        if (larger === NO_PART) continue;
        end = start + larger;
      }
      this.deal(group + 1, end);
      fillGroups(this.values, this, this.items, group);
      return group;
    }
    return DONE;
  }

  copy(): unknown[] {
    return this.values.map(freshArray);
  }

  /** Swaps the members from `start` to `end` with those from `end` to `stop`. */
  private moveToEnd(start: number, end: number, stop = this.members.length): void {
    if (start === end) return;
    const { members } = this;
    this.scratch ??= new Int32Array(members.length);
    const { scratch } = this;
    const moved = end - start;
    for (let i = 0; i < moved; i++) scratch[i] = members[start + i];
    for (let i = end; i < stop; i++) members[i - moved] = members[i];
    for (let i = 0; i < moved; i++) members[stop - moved + i] = scratch[i];
  }

  /** Fills the group from `pivot` to `end` with the lowest items above the pivot's. */
  private raise(pivot: number, end: number): void {
    const { members } = this;
    const held = members[pivot];
    let place = pivot;
    for (; members[place + 1] < held; place++) members[place] = members[place + 1];
    members[place] = held;
    this.moveToEnd(pivot, place + 1, place + 1 + end - pivot);
  }

  /** Makes the groups from `first` on as small as they can be. */
  private deal(first: number, from: number): void {
    const { starts, bounds } = this;
    const { items: total, groups, min } = this.sizes;
    let group = first;
    starts[group] = from;
    for (let start = from; start < total; starts[++group] = start)
      start += bounds ? bounds.lowestPart(total - start, groups - group, min) : this.lowestGiven(group, min);
    while (starts.length > group + 1) starts.pop();
  }

  /** The least given size from `floor` on that the earlier groups leave open to this one; or NO_PART. */
  private lowestGiven(group: number, floor: number): number {
    const { open, starts } = this;
    if (group > 0) open[group] = open[group - 1].after(starts[group] - starts[group - 1]);
    return open[group].lowest(floor);
  }
}

/** Brings the lists in `values` up to a split, from group `first` on. */
export function fillGroups(
  values: unknown[][],
  { members, starts }: Split,
  items: readonly unknown[],
  first: number,
): void {
  const groups = starts.length - 1;
  while (values.length > groups) values.pop();
  for (let group = first; group < groups; group++) {
    if (group === values.length) values.push([]);
    const list = values[group];
    const start = starts[group];
    const length = starts[group + 1] - start;
    while (list.length > length) list.pop();
    for (let i = 0; i < length; i++) list[i] = items[members[start + i]];
  }
}
