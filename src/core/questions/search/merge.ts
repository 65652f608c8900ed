import { type Finds, nextOf, type Scored } from "../../engines/tree/finds.js";
import { due } from "../../ground/work.js";
import type { Ranking } from "./contests.js";

/** The best of several spaces in turn; of equal scores, those of an earlier space come first. */
export function merged(rankings: readonly Ranking[]): Ranking {
  if (rankings.length === 1) return rankings[0];
  if (rankings.length === 0) return function* () {};
  const half = rankings.length >> 1;
  const [earlier, later] = [merged(rankings.slice(0, half)), merged(rankings.slice(half))];
  return (...attempt) => mergedPair(earlier(...attempt), later(...attempt));
}

function* mergedPair(earlier: Finds<Scored>, later: Finds<Scored>): Finds<Scored> {
  let [first, second] = [yield* nextOf(earlier), yield* nextOf(later)];
  while (first && second) {
    const isFirst = first.score.compare(second.score) >= 0;
    yield isFirst ? first : second;
    if (isFirst) first = yield* nextOf(earlier);
    else second = yield* nextOf(later);
    if (due(20)) yield;
  }
  const last = first ?? second;
  if (!last) return;
  yield last;
  yield* first ? earlier : later;
}
