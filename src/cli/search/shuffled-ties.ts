// The best first, with equal scores in a random order.

import type { Finds } from "../../core/engines/tree/finds.js";
import { isTooComplex } from "../../core/ground/errors.js";
import { Mixer } from "../../core/ground/math/mixer.js";
import { keyOf } from "../../core/ground/values.js";
import { unlessTooComplex, type Work } from "../../core/ground/work.js";
import { firstToFinish } from "../../core/questions/search/attempts.js";
import { type Answer, type Question, searchOf } from "../../core/questions/search/index.js";
import { quickStates } from "../../core/questions/search/search-meter.js";
import { countedSubspace, type Subspace, wholeOf } from "../../core/questions/search/subspace.js";
import { Shuffle } from "../../core/spaces/combinators/shuffle.js";

/** Where a true shuffle is too costly, ties are mixed this many at a time. */
const MOST_MIXED = 1000;
/** After more ties than this, no other search can take over. */
const MOST_REMEMBERED = 100_000;

export function* withShuffledTies(
  subspaces: readonly Subspace[],
  question: Question,
  seed: string,
  maxStates: number,
): Work<Finds<Answer>> {
  const plain = yield* searchOf(
    subspaces,
    { ...question, wanted: question.wanted + MOST_MIXED },
    { maxStates },
  );
  const brief = quickStates(maxStates);
  const whole = yield* unlessTooComplex(wholeOf(subspaces, brief));
  // Which tuples differ enough depends on the order of ties, so the other search cannot carry on from this one.
  const canCarryOn = !question.variety;
  const limits = { maxStates: canCarryOn ? brief : maxStates };
  const shuffled = whole && (yield* searchOf([countedSubspace(new Shuffle(whole, seed))], question, limits));
  const inRuns = mixed(plain, new Mixer().absorbText(seed));
  if (!shuffled) return inRuns;
  return canCarryOn ? carriedOn(shuffled, inRuns) : firstToFinish([() => shuffled, () => inRuns], false);
}

/** Goes on with the second where the first gives up. Both have the same scores, and differ only among ties. */
function* carriedOn(first: Finds<Answer>, second: Finds<Answer>): Finds<Answer> {
  let [better, score]: [number, string?] = [0];
  let isLost = false;
  const sentTies: unknown[][] = [];
  try {
    for (const found of first) {
      if (found && found.score !== score) [better, score] = [better + sentTies.splice(0).length, found.score];
      if (found && sentTies.length <= MOST_REMEMBERED) sentTies.push(found.values);
      isLost ||= sentTies.length > MOST_REMEMBERED;
      yield found;
    }
    return;
  } catch (error) {
    if (!isTooComplex(error) || isLost) throw error;
  }
  const toSkip = new Map<string, number>();
  for (const key of sentTies.map((values) => keyOf(values))) toSkip.set(key, (toSkip.get(key) ?? 0) + 1);
  for (const found of second) {
    if (found && better-- > 0) continue;
    const key = found && found.score === score ? keyOf(found.values) : "";
    const copies = toSkip.get(key);
    if (copies) toSkip.set(key, copies - 1);
    else yield found;
  }
}

function* mixed(finds: Finds<Answer>, random: Mixer): Finds<Answer> {
  const ties: Answer[] = [];
  for (const found of finds) {
    if (found === undefined) {
      yield;
      continue;
    }
    if (ties.length === MOST_MIXED || found.score !== ties[0]?.score) yield* ties.splice(0);
    ties.splice(random.below(ties.length + 1), 0, found);
  }
  yield* ties;
}
