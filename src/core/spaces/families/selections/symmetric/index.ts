// Permutations up to rotation or reversal: of the tuples that these turn into each other, the least is kept.
// Different items are ranked by formula. Equal items make necklaces, which are counted by pruned search.
import type { Budget } from "../../../../ground/budget.js";
import type { Work } from "../../../../ground/work.js";
import type { Family } from "../../../family.js";
import { bySizeMatcher, freeChoices, type Matcher } from "../../../matching.js";
import { Backtracker } from "../../../pruned/backtracker.js";
import { PrunedFamily, refuseHopeless } from "../../../pruned/pruned-family.js";
import { searchTooLong } from "../../../rank-search.js";
import { BySize, type Selection } from "../by-size.js";
import { LeastTracker, type Symmetries } from "./least.js";
import { roundTableChoices, roundTableScheme } from "./round-tables.js";

/** A second or two, and more than a space that the default budget can count is likely to need. */
const MOST_STEPS = 1_000_000;

const advice = (): string =>
  "With upTo, equal items are counted one tuple at a time. Use fewer items, or a smaller size.";

/** `all` is the family of the same permutations without symmetries. */
export function* symmetricFamily(
  symmetries: Symmetries,
  selection: Selection,
  all: Family,
  budget: Budget,
): Work<Family> {
  const { caps, minSize, maxSize } = selection;
  const firstLabels = new Int32Array(maxSize);
  const stock = { firstLabels, items: firstLabels.map(() => caps.length), caps, rises: false };
  const backtracker = (): Backtracker => new Backtracker(stock, new LeastTracker(symmetries, caps), 0);
  if (caps.every((cap) => cap === 1))
    return yield* BySize.of(selection, roundTableScheme(symmetries, caps.length, backtracker), budget);
  const atLeast = Number(all.count) / (symmetries.rotates ? maxSize : 1) / (symmetries.reverses ? 2 : 1);
  refuseHopeless(atLeast, budget, advice);
  return yield* PrunedFamily.of({ stock, minSize, backtracker }, budget, advice);
}

/** For `rankOf` where equal items count by position, so that many tuples of indexes hold the same values. */
export function leastMatcher(symmetries: Symmetries, repeat: boolean, caps: Int32Array): Matcher {
  if (!repeat) return bySizeMatcher((candidates) => roundTableChoices(symmetries, candidates));
  // This goes through the matches among all permutations until one is the least of its class. After a match that
  // fails, it skips all others with the same failing prefix.
  const amongAll = bySizeMatcher(freeChoices);
  return function* (candidates, bound, backwards) {
    const tracker = new LeastTracker(symmetries, caps);
    tracker.begin(candidates.length);
    for (let from = bound, steps = 0; steps < MOST_STEPS; steps++) {
      const match = yield* amongAll(candidates, from, backwards);
      if (!match) return null;
      const failed = match.findIndex((index, position) => !tracker.push(index, position));
      if (failed < 0 && tracker.passes()) return match;
      const position = failed < 0 ? match.length - 1 : failed;
      match[position] += backwards ? -1 : 1;
      from = match.fill(backwards ? caps.length : -1, position + 1);
    }
    throw searchTooLong("permutations with upTo", MOST_STEPS);
  };
}
