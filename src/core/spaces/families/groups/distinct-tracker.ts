// Builds the splits of a multiset, each once. Equal items are one kind. A split is written as a choice for each item:
// where a group starts, its size less one, since the lowest kind that is left leads it; then its other members' kinds.
// Groups with the same leader must come in order, so [a] [a, b] is kept and [a, b] [a] is not.
import type { Tracker } from "../../pruned/tracker.js";
import { NO_PART } from "../sums/parts.js";
import type { GroupSizes } from "./sizes.js";

interface Group {
  readonly start: number;
  readonly size: number;
  /** The sizes that it leaves open. */
  readonly later: GroupSizes;
  /** Its members before this position are those of the group before it. */
  tiedUntil: number;
}

export class DistinctTracker implements Tracker {
  /** The unused items of each kind, and the kind at each position. */
  private readonly left: Int32Array;
  private readonly kindAt: Int32Array;
  private readonly groups: Group[] = [];
  /** For each group, the tracker of its rules. */
  private readonly judges: Tracker[] = [];

  /** `kinds` lists the equal items. A tracker from `newJudge` tests one group, and takes items for labels. */
  constructor(
    private readonly kinds: readonly (readonly number[])[],
    private readonly sizes: GroupSizes,
    private readonly newJudge?: () => Tracker,
  ) {
    this.left = Int32Array.from(kinds, ({ length }) => length);
    this.kindAt = new Int32Array(sizes.items);
  }

  begin(): void {}

  /** Only choices that this gives may be pushed. The number of items stands for none. */
  lowestFrom(choice: number, position: number): number {
    const { left, kindAt, groups } = this;
    const group = groups[groups.length - 1];
    if (!group || position === group.start + group.size) {
      const leader = this.leader();
      const open = group?.later ?? this.sizes;
      let floor = Math.max(choice + 1, group && kindAt[group.start] === leader ? group.size : 1);
      // A group that leaves a copy of its leader must leave enough for another group of its size.
      if (2 * floor > open.items) floor = Math.max(floor, left[leader]);
      const size = open.lowest(floor);
      return size === NO_PART ? kindAt.length : size - 1;
    }
    let kind = Math.max(
      choice,
      kindAt[position - 1],
      group.tiedUntil === position ? kindAt[position - group.size] : 0,
    );
    while (kind < left.length && left[kind] === 0) kind++;
    let needed = group.start + group.size - position;
    for (let later = kind; needed > 0 && later < left.length; later++) needed -= left[later];
    return needed > 0 ? kindAt.length : kind;
  }

  push(choice: number, position: number): boolean {
    const { left, kindAt, groups } = this;
    let group = groups[groups.length - 1];
    let kind = choice;
    if (!group || position === group.start + group.size) {
      const size = choice + 1;
      const later = (group?.later ?? this.sizes).after(size);
      group = { start: position, size, later, tiedUntil: group?.size === size ? position : -1 };
      groups.push(group);
      kind = this.leader();
    }
    if (group.tiedUntil === position && kind === kindAt[position - group.size]) group.tiedUntil++;
    kindAt[position] = kind;
    left[kind]--;
    if (!this.newJudge) return true;
    this.judges[groups.length - 1] ??= this.newJudge();
    const [judge, place] = [this.judges[groups.length - 1], position - group.start];
    if (place === 0) judge.begin(group.size);
    return judge.push(this.latestOf(kind), place) && (place + 1 < group.size || judge.passes());
  }

  pop(_: number, position: number): void {
    const { groups } = this;
    const group = groups[groups.length - 1];
    const kind = this.kindAt[position];
    if (this.newJudge) this.judges[groups.length - 1].pop(this.latestOf(kind), position - group.start);
    this.left[kind]++;
    if (group.tiedUntil > position) group.tiedUntil = position;
    if (position === group.start) groups.pop();
  }

  passes(): boolean {
    return true;
  }

  private leader(): number {
    let kind = 0;
    while (this.left[kind] === 0) kind++;
    return kind;
  }

  private latestOf(kind: number): number {
    const equals = this.kinds[kind];
    return equals[equals.length - this.left[kind] - 1];
  }
}
