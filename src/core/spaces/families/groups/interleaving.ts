// Whether the unused items can still fill the unfilled places of a sought split. Groups keep item order, so
// the items "aabb" can make the groups "ab" and "ab", but not "ab" and "ba". That asks if a string is an
// interleaving of several others, which is NP-complete, so this is a search and its length is limited. It hands
// out the items in order, earliest deadline first. Groups that still need the same values count as one.

import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import { lastUnused, NONE, type Sought } from "./sought.js";

interface Deal {
  /** The next item to deal. */
  item: number;
  /** The first place of the first group that has no item yet. */
  unstarted: number;
  /** The next place of each group that has some of its items, ascending. */
  readonly waiting: number[];
}

/** In place of a waiting place: the item starts the next group. */
const NEW_GROUP = -1;

export class Interleaving {
  /** Places whose groups need the same values from there on, as the "b" of "ab" and of "cb", map to one of them. */
  private readonly alike: Int32Array;
  /** The first of the equal items: for each item, and for what each place seeks. */
  private readonly kindOfItem: Int32Array;
  private readonly kindAt: Int32Array;
  /** For each place, the last item that leaves enough for the rest of its group. */
  private readonly deadlines: Int32Array;
  /** The same for the first place of a group, leaving enough for the groups after it too. */
  private readonly startDeadlines: Int32Array;
  private isPrepared = false;

  constructor(
    private readonly sought: Sought,
    private readonly meter: Meter,
  ) {
    const ints = (): Int32Array => new Int32Array(sought.ends.length).fill(NONE);
    [this.alike, this.kindOfItem, this.kindAt] = [ints(), ints(), ints()];
    [this.deadlines, this.startDeadlines] = [ints(), ints()];
  }

  /** The places before `filled` have the `used` items, the last of them `lastItem`. */
  *canFinish(filled: number, lastItem: number, used: Uint8Array): Work<boolean> {
    if (!this.isPrepared) yield* this.prepare();
    if (!(yield* this.setDeadlines(filled, used))) return false;
    const unstarted = filled === 0 ? 0 : this.sought.ends[filled - 1];
    const seen = new Set<string>();
    const deals: Deal[] = [{ item: 0, unstarted, waiting: [] }];
    for (let deal = deals.pop(); deal; deal = deals.pop()) {
      for (;;) {
        if (deal.item === used.length) return true;
        if (this.meter.due(10 + deal.waiting.length / 4)) yield;
        if (used[deal.item]) {
          // The group that is partly filled can only go on with later items.
          if (deal.item++ === lastItem && filled < unstarted) this.wait(deal, filled);
          continue;
        }
        const [first, ...others] = this.takers(deal);
        if (first === undefined) break;
        if (others.length > 0) {
          this.meter.charge(100 + (5 + others.length) * deal.waiting.length);
          if (seen.size === seen.add(`${deal.item} ${deal.unstarted} ${deal.waiting}`).size) break;
          for (const taker of others.reverse())
            deals.push(this.give({ ...deal, waiting: [...deal.waiting] }, taker));
        }
        this.give(deal, first);
      }
    }
    return false;
  }

  /** The places that could take the next item, earliest deadline first. None if two of them can wait no longer. */
  private takers({ item, unstarted, waiting }: Deal): number[] {
    const { kindAt, deadlines, startDeadlines } = this;
    const kind = this.kindOfItem[item];
    const takers = waiting.filter((place) => kindAt[place] === kind);
    if (kindAt[unstarted] === kind) takers.push(NEW_GROUP);
    if (takers.length < 2) return takers;
    const deadlineOf = (taker: number): number =>
      taker === NEW_GROUP ? startDeadlines[unstarted] : deadlines[taker];
    this.meter.charge(10 * takers.length);
    takers.sort((a, b) => deadlineOf(a) - deadlineOf(b));
    if (deadlineOf(takers[1]) <= item) return [];
    return deadlineOf(takers[0]) <= item ? [takers[0]] : takers.filter((taker, i) => taker !== takers[i - 1]);
  }

  private give(deal: Deal, taker: number): Deal {
    const { ends } = this.sought;
    const place = taker === NEW_GROUP ? deal.unstarted : taker;
    if (taker === NEW_GROUP) deal.unstarted = ends[place];
    else deal.waiting.splice(deal.waiting.indexOf(place), 1);
    if (place + 1 < ends[place]) this.wait(deal, place + 1);
    deal.item++;
    return deal;
  }

  private wait({ waiting }: Deal, place: number): void {
    const alike = this.alike[place];
    waiting.splice(waiting.findLastIndex((other) => other < alike) + 1, 0, alike);
  }

  /** False if some place has no item in time. */
  private *setDeadlines(filled: number, used: Uint8Array): Work<boolean> {
    const { candidates, ends } = this.sought;
    const { deadlines, startDeadlines, meter } = this;
    for (let place = ends.length - 1, nextStart = ends.length; place >= filled; place--) {
      const limit = place + 1 < ends[place] ? deadlines[place + 1] : ends.length;
      deadlines[place] = lastUnused(candidates[place], limit, used, meter);
      if (place === 0 || ends[place - 1] === place) {
        nextStart = lastUnused(candidates[place], Math.min(limit, nextStart), used, meter);
        startDeadlines[place] = nextStart;
      }
      if (deadlines[place] === NONE || nextStart === NONE) return false;
      if (meter.due(2)) yield;
    }
    return true;
  }

  private *prepare(): Work<void> {
    const { candidates, ends } = this.sought;
    const { alike, kindOfItem, kindAt } = this;
    const places = new Map<string, number>();
    for (let place = ends.length - 1; place >= 0; place--) {
      const [kind] = candidates[place];
      kindAt[place] = kind;
      if (kindOfItem[kind] === NONE) for (const item of candidates[place]) kindOfItem[item] = kind;
      const key = `${kind} ${place + 1 < ends[place] ? alike[place + 1] : ""}`;
      alike[place] = places.get(key) ?? place;
      places.set(key, alike[place]);
      if (this.meter.due(30)) yield;
    }
    this.isPrepared = true;
  }
}
