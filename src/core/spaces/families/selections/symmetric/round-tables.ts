// Permutations of different items up to rotation or reversal. Rotation puts the lowest item first. Reversal
// keeps the last item above its mirror: the first, or at a round table the second. Each choice of an item
// then takes a simple share of the tuples, so a seek takes a few bigint operations for each item.
import { costOf, fallingFactorial } from "../../../../ground/math/bigint.js";
import { due, type Work } from "../../../../ground/work.js";
import { type Candidates, type Choices, unusedChoices } from "../../../matching.js";
import type { Backtracker } from "../../../pruned/backtracker.js";
import type { Scheme } from "../by-size.js";
import type { Symmetries } from "./least.js";

/** How many permutations of this many different items are one table. */
export function classSize({ rotates, reverses }: Symmetries, size: number): number {
  return (rotates && size > 0 ? size : 1) * (reverses && size > (rotates ? 2 : 1) ? 2 : 1);
}

export function roundTableScheme(
  symmetries: Symmetries,
  items: number,
  backtracker: () => Backtracker,
): Scheme {
  const { rotates, reverses } = symmetries;
  const mirror = rotates ? 1 : 0;

  /** Fills `tuple` with the one at this rank. Without a rank it follows `tuple`, and gives its rank or null. */
  function* descend(tuple: Int32Array, count: bigint, rank?: bigint): Work<bigint | null> {
    const size = tuple.length;
    const unused = Array.from({ length: items }, (_, index) => index);
    const cost = 20 + 8 * costOf(count);
    let [passed, inQuestion] = [0n, count];
    /**
     * The tuples that begin as this one does so far are in question. They divide among the next choices by weights
     * that add up to `whole`. This takes the choice that holds `rank`, or without a rank the `given` one.
     */
    function choose(whole: number, weightOf: (choice: number) => number, given: number): number {
      const point = rank === undefined ? whole : Number(((rank - passed) * BigInt(whole)) / inQuestion);
      let [choice, before] = [0, 0];
      while (rank === undefined ? choice < given : before + weightOf(choice) <= point)
        before += weightOf(choice++);
      passed += (inQuestion * BigInt(before)) / BigInt(whole);
      inQuestion =
        given < 0 && rank === undefined ? 0n : (inQuestion * BigInt(weightOf(choice))) / BigInt(whole);
      return choice;
    }
    // Of the tables that seat 3 of 10, 3/10 have the lowest item. The others are tables of the other 9.
    let lowest = 0;
    for (; rotates && size > 0 && inQuestion > 0n; lowest++) {
      const left = items - lowest;
      if (choose(left, (skips) => (skips ? left - size : size), tuple[0] > lowest ? 1 : 0) === 0) break;
      if (due(cost)) yield;
    }
    if (rotates && size > 0) tuple[0] = unused.splice(0, lowest + 1)[lowest];
    // The first `low` of the unused items are below the mirror, and so cannot come last.
    for (let position = mirror, low = 0; position < size && inQuestion > 0n; position++) {
      const left = unused.length;
      const high = left - low;
      const given = unused.indexOf(tuple[position]);
      const isMirror = reverses && position === mirror;
      const place =
        position === size - 1
          ? choose(high, (at) => (at < low ? 0 : 1), given)
          : isMirror
            ? choose((left * (left - 1)) / 2, (at) => left - 1 - at, given)
            : choose(high * (left - 1), (at) => (at < low ? high : high - 1), given);
      low = isMirror ? place : place < low ? low - 1 : low;
      tuple[position] = unused.splice(place, 1)[0];
      if (due(cost + (left >> 1))) yield;
    }
    return inQuestion > 0n ? passed : null;
  }

  return {
    isPartial: true,
    *count(size) {
      return (yield* fallingFactorial(items, size)) / BigInt(classSize(symmetries, size));
    },
    *unrank(rank, size, count) {
      const tuple = new Int32Array(size);
      yield* descend(tuple, count, rank);
      return tuple;
    },
    rank: (indexes, count) => descend(indexes.slice(), count),
    cursorAt(indexes) {
      const search = backtracker();
      const { length } = indexes;
      search.standOn({ indexes, length });
      return { indexes: search.indexes, length, next: () => search.advance(Number.POSITIVE_INFINITY) };
    },
  };
}

/** Which of several equal items a position may take, so that the first stays the lowest and the last above its mirror. */
export function roundTableChoices({ rotates, reverses }: Symmetries, candidates: Candidates): Choices | null {
  const unused = unusedChoices(candidates);
  if (!unused) return null;
  const [mirror, last] = [rotates ? 1 : 0, candidates.length - 1];
  const isMirrored = reverses && last > mirror;
  const highestLast = candidates[last]?.at(-1) ?? 0;
  // Each value needs as many of its items from the first one on as it has positions.
  let highestFirst = Number.POSITIVE_INFINITY;
  const left = new Map<readonly number[], number>();
  for (const equals of rotates ? candidates : []) {
    const place = (left.get(equals) ?? equals.length) - 1;
    left.set(equals, place);
    highestFirst = Math.min(highestFirst, equals[place]);
  }
  if (isMirrored)
    highestFirst = Math.min(
      highestFirst,
      (candidates[mirror].findLast((i) => i < highestLast) ?? -1) - mirror,
    );
  return (position, chosen) => {
    const open = unused(position, chosen).filter((index) =>
      position === 0 ? index <= highestFirst : !rotates || index > chosen[0],
    );
    if (!isMirrored || position < mirror) return open;
    if (position === mirror) return open.filter((index) => index < highestLast);
    // Of the items that can come last, one is kept back.
    const endings = candidates[position] === candidates[last] ? open.filter((i) => i > chosen[mirror]) : [];
    return position === last ? endings : endings.length === 1 ? open.slice(0, -1) : open;
  };
}
