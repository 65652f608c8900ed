// The best tuples first, in bounded memory: iterative deepening (IDA*) around branch and bound. Each round
// goes through the space in its own order, leaves out the branches whose bound is below a bar, and keeps a
// shortlist of the best tuples. Those that beat every bound that was left out are sure, and are sent. Then the
// bar drops. Ties are met in the space's order, so a branch that can only tie with a full shortlist is cut off.

import type { Finds, Scored, Shelf } from "../../engines/tree/finds.js";
import type { Ratio } from "../../expressions/ratio.js";
import { due, ready, type Work } from "../../ground/work.js";
import { Bar } from "./bar.js";
import { Heights } from "./heights.js";
import { Shortlist } from "./shortlist.js";

/** A space and its score, as best-first search sees them. `At` is a tree or a cursor that stands on a tuple. */
export interface Contest<At> {
  /** Without bounds, each round is a scan of the whole space. */
  readonly hasBounds: boolean;
  /** No two different scores are closer than this; 0 where that is not known. */
  readonly grain: number;
  /** The most values in a tuple, from which its memory is estimated. */
  readonly maxLength: number;
  /** Before a round, takes in the tuples that were given. True if the bounds fell. */
  tighten?(): Work<boolean>;
  /** Stops at each tuple in the space's order, except in the branches that the bar refuses. */
  round(bar: Bar): Finds<At>;
  /** Null for NaN. */
  score(at: At): Ratio | null;
  /** A round meets places in lexicographic order. */
  place(at: At): readonly number[];
  copy(at: At): Omit<Scored, "score">;
}

interface Placed extends Scored {
  readonly place: readonly number[];
}

/** The first shortlist is short, so that the best come soon. A scan's is long, since each round reads the whole space. */
const FIRST_SHORTLIST = 64;
const FIRST_SHORTLIST_OF_SCAN = 10_000;
const BYTES_PER_TUPLE = 400;
const BYTES_PER_VALUE = 20;
/** Rounding to a double changes a number by less than this share. */
const ROUNDING = 2 ** -49;
const TINY = 1e-300;

/** A double just below the exact score, so that a bar there cannot cut off a tuple with that score. */
function below(score: Ratio): number {
  const near = Math.min(score.toNumber(), Number.MAX_VALUE);
  return near - Math.abs(near) * ROUNDING - TINY;
}

/** `wanted` is how many will be read at most. */
export function* bestFirst<At>(contest: Contest<At>, wanted: number, shelf: Shelf): Finds<Scored> {
  const bytesPerTuple = BYTES_PER_TUPLE + BYTES_PER_VALUE * contest.maxLength;
  const room = Math.floor(shelf.maxBytes / bytesPerTuple);
  const first = contest.hasBounds ? FIRST_SHORTLIST : FIRST_SHORTLIST_OF_SCAN;
  const sent = new Sent();
  const heights = new Heights();
  const take = (at: At, score: Ratio): Placed => ({ ...contest.copy(at), score, place: contest.place(at) });
  for (let [patience, sentBefore] = [8, 0]; ; ) {
    if ((yield* contest.tighten?.() ?? ready(false)) && sent.last) {
      heights.startOver(below(sent.last));
      sentBefore = sent.count;
    }
    const usual = Math.max(first, 3 * (sent.count - sentBefore));
    const capacity = Math.max(1, Math.min(wanted - sent.count, room, usual));
    const shortlist = new Shortlist<Placed>(capacity);
    const bar = new Bar(heights.next);
    let isAbandoned = false;
    for (const at of contest.round(bar)) {
      if (!at) yield;
      const score = at && contest.score(at);
      if (!at || !score) continue;
      const order = sent.last ? score.compare(sent.last) : -1;
      if (order === 0 && sent.isBefore(contest.place(at))) yield sent.add(take(at, score));
      if (order >= 0 || !shortlist.wants(score)) continue;
      shortlist.add(take(at, score));
      if (shortlist.arrivals <= capacity) shelf.use(shortlist.arrivals * bytesPerTuple);
      if (!shortlist.scoreToBeat) continue;
      const worst = below(shortlist.scoreToBeat);
      bar.raise(worst + 0.999 * contest.grain);
      // Where scores rise along the space's order, each tuple enters the shortlist in turn, so a higher bar is quicker.
      isAbandoned = shortlist.arrivals > patience * (capacity + first) && heights.raiseAbove(worst);
      if (isAbandoned) break;
    }
    if (isAbandoned) {
      patience *= 2;
      continue;
    }

    const sawAll = bar.highestMiss === Number.NEGATIVE_INFINITY;
    const sure = (yield* shortlist.sorted()).filter(({ score }) => sawAll || below(score) > bar.highestMiss);
    for (const tuple of sure) yield sent.add(tuple);
    if (sure.length === capacity) heights.keep(below(sent.last as Ratio));
    else if (sawAll) return;
    else heights.lowerAfter(bar);
    if (due(2000 + 10 * shortlist.arrivals)) yield;
  }
}

/** Where the stream stands. It keeps a place, not a count of ties, since `maxShared` may prune ties that were sent. */
class Sent {
  count = 0;
  last: Ratio | null = null;
  private place: readonly number[] = [];

  add(tuple: Placed): Scored {
    this.count++;
    this.last = tuple.score;
    this.place = tuple.place;
    return tuple;
  }

  isBefore(place: readonly number[]): boolean {
    const differs = place.findIndex((step, i) => step !== this.place[i]);
    return differs >= 0 && this.place[differs] < place[differs];
  }
}
