import type { Mixer } from "../../ground/math/mixer.js";

/**
 * A space as a tree of choices, which is all that search needs of it. The tree is at one node at a time,
 * at first its root. Each tuple is one leaf. Except in `TightestFirst`, the leaves are in the space's order.
 * A step that takes more than a few array reads says so with `charge`.
 */
export interface Tree {
  /** How many choices there are here. None at a tuple, and none at a dead end. */
  choices(): number;
  /** Makes a choice, counted from 0. False if no tuple lies that way; it is popped all the same. */
  push(choice: number): boolean;
  pop(): void;
  /** Asked where there are no choices: whether this is a tuple of the space. */
  isTuple(): boolean;
  /** The tuple, as a fresh array. */
  values(): unknown[];
  /** The logarithm of about how many tuples lie behind a choice. Without it, a draw favours no choice. */
  logShare?(choice: number): number;
  /** A random search calls this at the node where it is stuck, just before it starts again from the root. */
  giveUp?(): void;
}

/** Picks among choices, each as likely as its share. */
export function pickByShare(logShares: readonly number[], random: Mixer): { place: number; chance: number } {
  const highest = logShares.reduce((a, b) => Math.max(a, b));
  const shares = logShares.map((log) => Math.exp(log - highest));
  const total = shares.reduce((a, b) => a + b);
  let place = shares.length - 1;
  for (let rest = ((random.next() >>> 0) / 2 ** 32) * total; place > 0 && rest >= shares[place]; place--)
    rest -= shares[place];
  return { place, chance: shares[place] / total };
}
