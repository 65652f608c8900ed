// Where items are equal, many splits hold the same values: [a, b] [a, b] is two splits of "aabb". This finds the
// one nearest in rank to a given split, the bound. It keeps the longest prefix of the bound that it can, then
// takes at each place the first item that leaves a way to finish.
import type { Work } from "../../../ground/work.js";
import { rankSearchMeter } from "../../rank-search.js";
import type { Split } from "./group-cursor.js";
import { Interleaving } from "./interleaving.js";
import { firstAtLeast, lastUnused, NONE, type Sought } from "./sought.js";

/** The first split at or after `bound` that holds the values; if `backwards`, the last at or before it. */
export function* nearestSplit(sought: Sought, bound: Split, backwards: boolean): Work<Split | null> {
  const search = new SplitSearch(sought, backwards);
  return (yield* search.from(bound)) ? { members: search.chosen, starts: sought.starts } : null;
}

class SplitSearch {
  readonly chosen: Int32Array;
  private readonly used: Uint8Array;
  /** The places before this are filled. */
  private filled = 0;
  /** For each place of the current group, last first: the highest item that leaves higher ones for the places after it. */
  private latest: { readonly end: number; readonly items: number[] } | undefined;
  private readonly meter = rankSearchMeter("Tell equal items apart, for instance by an id.");
  private readonly interleaving: Interleaving;

  constructor(
    private readonly sought: Sought,
    private readonly backwards: boolean,
  ) {
    this.chosen = new Int32Array(sought.ends.length);
    this.used = new Uint8Array(sought.ends.length);
    this.interleaving = new Interleaving(sought, this.meter);
  }

  *from({ members, starts }: Split): Work<boolean> {
    const { candidates, ends } = this.sought;
    // Follow the bound until a group's size or a value differs.
    let sizeDifference = 0;
    for (let group = 0; this.filled < ends.length; this.push(members[this.filled])) {
      if (this.filled === starts[group]) sizeDifference = ends[this.filled] - starts[++group];
      if (sizeDifference !== 0 || !candidates[this.filled].includes(members[this.filled])) break;
      if (this.meter.due(5 + (candidates[this.filled].length >> 4))) yield;
    }
    if (this.filled === ends.length) return true;
    if (sizeDifference !== 0 && sizeDifference < 0 === this.backwards && (yield* this.complete()))
      return true;

    // Then branch off from the bound, at the latest place that leads to a match.
    for (let place = this.filled - (sizeDifference === 0 ? 0 : 1); place >= 0; place--) {
      this.popTo(place);
      for (let item = this.nextItem(members[place]); item !== NONE; item = this.nextItem(item)) {
        this.push(item);
        if (yield* this.complete()) return true;
        this.popTo(place);
      }
      if (this.meter.due(5)) yield;
    }
    return false;
  }

  /** Fills the remaining places so that the split is nearest to the bound. False if they cannot be filled. */
  private *complete(): Work<boolean> {
    if (yield* this.fillGreedily()) return true;
    if (!(yield* this.canFinish())) return false;
    while (this.filled < this.chosen.length) {
      const place = this.filled;
      for (let item = this.nextItem(); ; this.popTo(place)) {
        const other = this.nextItem(item);
        this.push(item);
        if (other === NONE || (yield* this.fillGreedily()) || (yield* this.canFinish())) break;
        item = other;
      }
      if (this.meter.due(5)) yield;
    }
    return true;
  }

  /** Takes the nearest item at each place. If that gets to the end, nothing is nearer. */
  private *fillGreedily(): Work<boolean> {
    const start = this.filled;
    while (this.filled < this.chosen.length) {
      const item = this.nextItem();
      if (this.meter.due(5)) yield;
      if (item === NONE) {
        this.popTo(start);
        return false;
      }
      this.push(item);
    }
    return true;
  }

  private canFinish(): Work<boolean> {
    return this.interleaving.canFinish(this.filled, this.chosen[this.filled - 1], this.used);
  }

  /** The nearest item beyond `passed` that may fill the next place, as far as its own group can tell. */
  private nextItem(passed = this.backwards ? this.chosen.length : NONE): number {
    const { filled, used, backwards } = this;
    const { candidates, ends } = this.sought;
    const equals = candidates[filled];
    let [low, high] = [this.chosen[filled - 1] + 1, this.latestItem()];
    if (filled === 0 || ends[filled - 1] === filled) {
      low = used.indexOf(0);
      high = Math.min(high, low);
    }
    if (backwards) high = Math.min(high, passed - 1);
    else low = Math.max(low, passed + 1);
    const step = backwards ? -1 : 1;
    const first = firstAtLeast(equals, backwards ? high + 1 : low) - (backwards ? 1 : 0);
    let at = first;
    while (equals[at] >= low && equals[at] <= high && used[equals[at]]) at += step;
    this.meter.charge(10 + Math.abs(at - first) / 2);
    return equals[at] >= low && equals[at] <= high ? equals[at] : NONE;
  }

  private latestItem(): number {
    const { filled, used } = this;
    const { candidates, ends } = this.sought;
    const end = ends[filled];
    if (this.latest?.end !== end) this.latest = { end, items: [] };
    const { items } = this.latest;
    for (let place = end - 1 - items.length; place >= filled; place--) {
      items.push(lastUnused(candidates[place], items.at(-1) ?? used.length, used, this.meter));
    }
    return items[end - 1 - filled];
  }

  private push(item: number): void {
    this.chosen[this.filled++] = item;
    this.used[item] = 1;
  }

  private popTo(place: number): void {
    if (this.filled > place) this.latest = undefined;
    while (this.filled > place) this.used[this.chosen[--this.filled]] = 0;
  }
}
