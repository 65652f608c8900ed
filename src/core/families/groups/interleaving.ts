// Whether the unused items can still be dealt to the unfilled places. That asks if a string is an
// interleaving of several others, which is NP-complete, so this is a search and its length is limited.
// It deals the items in order; groups that wait for the same values count as one state.
import type { SearchMeter } from "../../math/effort.js";
import type { Work } from "../../work.js";
import type { Sought } from "./sought.js";

interface Deal {
  /** The next item to deal. */
  item: number;
  /** The first place of the first group that has no item yet. */
  unstarted: number;
  /** The next place of each group that has some of its items, ascending. */
  readonly waiting: number[];
}

export class Interleaving {
  /** For each place, the last one from which a group needs the same values. */
  private readonly alike: number[] = [];

  constructor(
    private readonly sought: Sought,
    private readonly meter: SearchMeter,
  ) {}

  /** The places before `filled` have the `used` items, the last of them `lastItem`. */
  *canFinish(filled: number, lastItem: number, used: Uint8Array): Work<boolean> {
    const { ends } = this.sought;
    if (this.alike.length === 0) yield* this.findAlike();
    const unstarted = filled === 0 ? 0 : ends[filled - 1];
    const seen = new Set<string>();
    const deals: Deal[] = [{ item: 0, unstarted, waiting: [] }];
    for (let deal = deals.pop(); deal; deal = deals.pop()) {
      for (;;) {
        if (deal.item === used.length) return true;
        if (this.meter.due(10 + deal.waiting.length)) yield;
        if (used[deal.item]) {
          // The group that is partly filled can only go on with later items.
          if (deal.item++ === lastItem && filled < unstarted) this.wait(deal, filled);
          continue;
        }
        const takers = this.takers(deal);
        if (takers.length === 0) break;
        if (takers.length > 1) {
          const key = `${deal.item} ${deal.unstarted} ${deal.waiting}`;
          this.meter.add(100 + 10 * takers.length * (2 + deal.waiting.length));
          if (seen.size === seen.add(key).size) break;
          for (const taker of takers.slice(1))
            deals.push(this.give({ ...deal, waiting: [...deal.waiting] }, taker));
        }
        this.give(deal, takers[0]);
      }
    }
    return false;
  }

  /** The places that could take the next item. The one with most places to fill after it is first. */
  private takers({ item, unstarted, waiting }: Deal): number[] {
    const { candidates, ends } = this.sought;
    const takers = waiting.filter((place, i) => place !== waiting[i - 1] && this.fits(place, item));
    if (unstarted < candidates.length && this.fits(unstarted, item)) takers.push(-1 - unstarted);
    const remaining = (taker: number): number => (taker < 0 ? ends.length : ends[taker] - taker);
    return takers.sort((a, b) => remaining(b) - remaining(a));
  }

  private fits(place: number, item: number): boolean {
    return this.sought.candidates[place] === this.equalsOf[item];
  }

  private readonly equalsOf: (readonly number[])[] = [];

  private give(deal: Deal, taker: number): Deal {
    const { ends } = this.sought;
    const place = taker < 0 ? deal.unstarted : taker;
    if (taker < 0) deal.unstarted = ends[place];
    else deal.waiting.splice(deal.waiting.indexOf(place), 1);
    if (place + 1 < ends[place]) this.wait(deal, place + 1);
    deal.item++;
    return deal;
  }

  private wait({ waiting }: Deal, place: number): void {
    const alike = this.alike[place];
    waiting.splice(waiting.findLastIndex((other) => other < alike) + 1, 0, alike);
  }

  private *findAlike(): Work<void> {
    const { candidates, ends } = this.sought;
    const places = new Map<string, number>();
    this.alike.length = this.equalsOf.length = ends.length;
    for (let place = ends.length - 1; place >= 0; place--) {
      const equals = candidates[place];
      if (this.equalsOf[equals[0]] === undefined) for (const item of equals) this.equalsOf[item] = equals;
      const key = `${equals[0]} ${place + 1 < ends[place] ? this.alike[place + 1] : ""}`;
      this.alike[place] = places.get(key) ?? place;
      places.set(key, this.alike[place]);
      if (this.meter.due(30)) yield;
    }
  }
}
