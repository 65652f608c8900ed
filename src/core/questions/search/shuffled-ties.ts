// The best of a shuffle are the best of the space beneath, with each run of ties in another order. Two methods
// of finding that order run side by side. One works out each tie's rank in the shuffle, and is quick if ties are
// few. The other reads the shuffle from its start for tuples with that score, and is quick if they are many.

import { nextOf, type Scored } from "../../engines/tree/finds.js";
import type { Ratio } from "../../expressions/ratio.js";
import { byAmount } from "../../ground/math/amounts.js";
import { bytesOf } from "../../ground/math/bigint.js";
import { sortedBy } from "../../ground/math/sort.js";
import { due, ready, type Work } from "../../ground/work.js";
import type { Shuffle } from "../../spaces/combinators/shuffle.js";
import type { Ranking } from "./contests.js";
import type { Stretch } from "./pieces.js";
import type { Scoring } from "./scores/scoring.js";
import { foundBy } from "./subspace.js";

/** The second method starts only once a score has more ties than this. */
const FEW_TIES = 32;

export function shuffledTies(
  shuffle: Shuffle,
  stretch: Stretch,
  beneath: Ranking,
  scoring: Scoring,
): Ranking {
  const { from, end, backwards } = stretch;
  const rankAt = (place: bigint): bigint => (backwards ? end - 1n - place : from + place);
  function* tupleAt(place: bigint, score: Ratio): Work<Scored | null> {
    const cursor = yield* shuffle.open(rankAt(place));
    if (scoring.scoreOf(cursor.values, cursor.layout)?.compare(score) !== 0) return null;
    return { ...foundBy(cursor), score, rank: () => ready(rankAt(place)) };
  }

  return function* (meter, _, variety) {
    const finds = beneath(meter, Number.POSITIVE_INFINITY, variety);
    const shelf = meter.shelf();
    for (let next = yield* nextOf(finds); next; ) {
      const { score } = next;
      let places: bigint[] | null = [];
      let read = 0n;
      for (let ties = 0; next?.score.compare(score) === 0; next = yield* nextOf(finds)) {
        if (places) {
          const rank = shuffle.shuffledRank(yield* (next.rank as () => Work<bigint>)());
          if (rank >= from && rank < end) places.push(backwards ? end - 1n - rank : rank - from);
          shelf.use(places.length * bytesOf(end));
          if (places.length * bytesOf(end) > shelf.maxBytes) places = null;
        }
        const tuple = ++ties > FEW_TIES && read < end - from ? yield* tupleAt(read++, score) : null;
        if (tuple) yield tuple;
        if (due(shuffle.cost + 100)) yield;
      }
      for (const place of yield* sortedBy(places ?? [], byAmount))
        if (place >= read) yield (yield* tupleAt(place, score)) as Scored;
      while (!places && read < end - from) {
        const tuple = yield* tupleAt(read++, score);
        if (tuple) yield tuple;
      }
    }
  };
}
