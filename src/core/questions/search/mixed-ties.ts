// A score with a seed puts ties in a random order. Where the space's shuffle is too costly, they are mixed as they come.

import type { Finds } from "../../engines/tree/finds.js";
import { isTooComplex } from "../../ground/errors.js";
import type { Mixer } from "../../ground/math/mixer.js";
import { type Answer, GivenTuples } from "./attempts.js";

/** Ties are mixed this many at a time. */
export const MOST_MIXED = 1000;
/** After more ties than this, no other search can take over. */
const MOST_REMEMBERED = 100_000;

export function* mixedTies(finds: Finds<Answer>, random: Mixer): Finds<Answer> {
  const ties: Answer[] = [];
  try {
    for (const found of finds) {
      if (!found) yield;
      else {
        if (ties.length === MOST_MIXED || found.score !== ties[0]?.score) yield* ties.splice(0);
        ties.splice(random.below(ties.length + 1), 0, found);
      }
    }
  } catch (error) {
    // The ties that were waiting are right, even if the search cannot tell what follows them.
    yield* ties;
    throw error;
  }
  yield* ties;
}

/** Goes on with the second where the first gives up. Both have the same scores, and differ only among ties. */
export function* carriedOn(first: Finds<Answer>, second: Finds<Answer>): Finds<Answer> {
  let [better, ties, score]: [number, GivenTuples, string?] = [0, new GivenTuples()];
  let hasForgotten = false;
  try {
    for (const found of first) {
      if (found && found.score !== score)
        [better, ties, score] = [better + ties.count, new GivenTuples(), found.score];
      if (found && ties.count < MOST_REMEMBERED) ties.add(found);
      else if (found) hasForgotten = true;
      yield found;
    }
    return;
  } catch (error) {
    if (!isTooComplex(error) || hasForgotten) throw error;
  }
  for (const found of second) if (!found || (better-- <= 0 && !ties.takeOut(found))) yield found;
}
