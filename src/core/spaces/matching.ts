// Where items are equal, many index tuples hold the same values. This finds the one nearest to a
// bound in one pass, without visiting the others.
import { firstAbove } from "../ground/math/search.js";
import { due, type Work } from "../ground/work.js";

/**
 * The indexes, ascending, that may stand at `position` after those chosen before it. Each must
 * lead on to a whole match: the search never backs out of a dead end.
 */
export type Choices = (position: number, chosen: Int32Array) => readonly number[];

/**
 * The lexicographically first match at or after `bound`; if `backwards`, the last at or before it.
 * Without a bound, the first or last of all. A prefix sorts before its extensions.
 */
export function* nearestMatch(
  length: number,
  choicesAt: Choices,
  bound: ArrayLike<number> | null,
  backwards: boolean,
): Work<Int32Array | null> {
  const chosen = new Int32Array(length);
  let settled = 0;
  if (bound) {
    let turn = -1;
    let turnIndex = 0;
    let shared = 0;
    for (; shared < length && shared < bound.length; shared++) {
      const choices = choicesAt(shared, chosen);
      const edge = bound[shared];
      const beyond = backwards
        ? choices.findLast((index) => index < edge)
        : choices.find((index) => index > edge);
      if (beyond !== undefined) [turn, turnIndex] = [shared, beyond];
      if (!choices.includes(edge)) break;
      chosen[shared] = edge;
      if (due(10 + choices.length)) yield;
    }
    if (shared === (backwards ? length : bound.length)) settled = shared;
    else if (turn < 0) return null;
    else {
      chosen[turn] = turnIndex;
      settled = turn + 1;
    }
  }
  for (let position = settled; position < length; position++) {
    const choices = choicesAt(position, chosen);
    if (choices.length === 0) return null;
    chosen[position] = choices[backwards ? choices.length - 1 : 0];
    if (due(10 + choices.length)) yield;
  }
  return chosen;
}

/** For each position, the indexes whose item is the value sought there. */
export type Candidates = readonly (readonly number[])[];

/** Picks the match nearest to a member of the family, in the family's own order. */
export type Matcher = (
  candidates: Candidates,
  bound: Int32Array,
  backwards: boolean,
) => Work<Int32Array | null>;

/** For a family ordered by size, then lexicographically. `choicesFor` gives null where nothing matches. */
export function bySizeMatcher(choicesFor: (candidates: Candidates) => Choices | null): Matcher {
  return function* (candidates, bound, backwards) {
    const { length } = candidates;
    if (backwards ? length > bound.length : length < bound.length) return null;
    const choices = choicesFor(candidates);
    return (
      choices && (yield* nearestMatch(length, choices, length === bound.length ? bound : null, backwards))
    );
  };
}

/** Any index goes with any other. */
export function freeChoices(candidates: Candidates): Choices {
  return (position) => candidates[position];
}

/** No index comes twice. */
export function unusedChoices(candidates: Candidates): Choices | null {
  const needed = new Map<readonly number[], number>();
  let highest = 0;
  for (const equals of candidates) {
    const times = (needed.get(equals) ?? 0) + 1;
    if (times > equals.length) return null;
    needed.set(equals, times);
    highest = Math.max(highest, equals[equals.length - 1]);
  }
  const placedAt = new Int32Array(highest + 1);
  return (position, chosen) => {
    if (position > 0) placedAt[chosen[position - 1]] = position - 1;
    return candidates[position].filter(
      (index) => placedAt[index] >= position || chosen[placedAt[index]] !== index,
    );
  };
}

/** Each index is at least `gap` above the one before. */
export function risingChoices(candidates: Candidates, gap: number): Choices | null {
  const latest = new Int32Array(candidates.length);
  for (let position = candidates.length - 1, ceiling = 2 ** 31 - 1; position >= 0; position--) {
    const equals = candidates[position];
    const fitting = firstAbove(equals, 0, equals.length, ceiling);
    if (fitting === 0) return null;
    latest[position] = equals[fitting - 1];
    ceiling = latest[position] - gap;
  }
  return (position, chosen) => {
    const floor = position === 0 ? Number.NEGATIVE_INFINITY : chosen[position - 1] + gap;
    return candidates[position].filter((index) => index >= floor && index <= latest[position]);
  };
}
