// A layered graph must remember something of each rule that it has begun and not yet ended, so its size
// grows with the number of rules open at once: its width. Twenty teams with a cap each have width 20 if the
// players are listed by cost, and width 1 if team by team. This finds such an order, greedily.

import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";

/**
 * A scope is the columns or items that one rule reads. Each step weighs at most this many open scopes, and as many
 * unopened ones.
 */
const CANDIDATES = 200;

/** The width of an order: the largest total weight of scopes that are open at once. `placeOf` gives the order. */
export function widthOf(
  scopes: readonly (readonly number[])[],
  weights: readonly number[],
  size: number,
  placeOf: (member: number) => number,
): number {
  const changes = new Int32Array(size);
  for (const [i, scope] of scopes.entries()) {
    let [first, last] = [size, 0];
    for (const member of scope)
      [first, last] = [Math.min(first, placeOf(member)), Math.max(last, placeOf(member))];
    changes[first] += weights[i];
    changes[last] -= weights[i];
  }
  let [open, width] = [0, 0];
  for (const change of changes) {
    open += change;
    width = Math.max(width, open);
  }
  return width;
}

/**
 * Returns each member's place in a narrow order. Each step places all members of the scope that opens the fewest
 * others.
 */
export function* narrowOrder(
  scopes: readonly (readonly number[])[],
  size: number,
  meter: Meter,
): Work<Int32Array> {
  const scopesOfMember = Array.from({ length: size }, (): number[] => []);
  for (const [i, scope] of scopes.entries()) {
    for (const member of scope) scopesOfMember[member].push(i);
    if (meter.due(2 * scope.length)) yield;
  }
  const places = meter.ints(size).fill(-1);
  const unplaced = scopes.map(({ length }) => length);
  const unopened = new Set([...scopes.keys()].sort((a, b) => unplaced[a] - unplaced[b]));
  const open = new Set<number>();
  const seen = meter.ints(scopes.length);
  let [placed, trial, steps] = [0, 0, 0];

  const newlyOpened = (candidate: number): number => {
    let count = 0;
    seen[candidate] = ++trial;
    for (const member of scopes[candidate]) {
      for (const other of places[member] < 0 ? scopesOfMember[member] : []) {
        if (seen[other] !== trial && unplaced[other] === scopes[other].length) count++;
        seen[other] = trial;
        steps++;
      }
    }
    steps += scopes[candidate].length;
    return count;
  };
  const place = (member: number): void => {
    places[member] = placed++;
    for (const scope of scopesOfMember[member]) {
      unopened.delete(scope);
      if (--unplaced[scope] > 0) open.add(scope);
      else open.delete(scope);
    }
  };

  while (open.size + unopened.size > 0) {
    let [best, least] = [-1, Number.POSITIVE_INFINITY];
    for (const candidates of [open, unopened]) {
      let tried = 0;
      for (const candidate of candidates) {
        if (tried++ === CANDIDATES) break;
        // Ending an open scope lowers the width; among equals, the shorter step leaves more choice.
        const score =
          newlyOpened(candidate) - (candidates === open ? 1 : 0) + unplaced[candidate] / (size + 1);
        // A tie goes to the scope that opened last, so that rules which form a tree are placed depth first.
        if (score < least || (score === least && candidates === open)) [best, least] = [candidate, score];
        if (meter.due(2 + steps / 3)) yield;
        steps = 0;
      }
    }
    for (const member of scopes[best]) if (places[member] < 0) place(member);
  }
  for (let member = 0; member < size; member++) if (places[member] < 0) place(member);
  return places;
}
