// Mixes random orders. A search that fills one place after another leaves for the end whatever was hard to
// place, such as two stimuli that then take turns. So each order is stirred by random swaps and reversals that
// keep the rules. Every such move is as likely as its undoing, so all orders within reach become equally likely.

import type { Mixer } from "../../ground/math/mixer.js";
import type { Work } from "../../ground/work.js";
import { charge, due } from "../../ground/work.js";
import type { Finds, Shelf } from "../tree/finds.js";
import type { Solver } from "../tree/solver.js";

const MOVES_PER_POSITION = 40;
/** A reversal takes far longer to test than a swap. So in an order of 100 items, only about 8 of 100 moves are reversals. */
const REVERSALS = 8;
/** Where the rules are slow to test, mixing one order stops after this much work, in the units of `due`. */
const MOST_WORK = 20_000_000;
const BYTES_PER_ORDER = 400;

/**
 * Gives one order for each of `found`, which must all differ, and never the same one twice. So if `found` has
 * every order of a space, so does this. `solverFor` gives the rules on order for a length; null leaves it unmixed.
 */
export function* mixedOrders(
  found: Finds<Int32Array>,
  solverFor: (length: number) => Work<Solver | null>,
  random: Mixer,
  shelf: Shelf,
): Finds<Int32Array> {
  const given = new Set<string>();
  /** The unmixed orders that have not been given. Where mixing leads to a repeat, one of these is given in its place. */
  const owed = new Map<string, Int32Array>();
  let bytes = 0;
  for (const order of found) {
    if (!order) {
      yield;
      continue;
    }
    const foundKey = order.join();
    if (!given.has(foundKey)) owed.set(foundKey, order);
    const hasRoom = bytes < shelf.maxBytes;
    const solver = hasRoom ? yield* solverFor(order.length) : null;
    const mixed = solver ? yield* stirred(order, solver, random) : order;
    const mixedKey = mixed.join();
    const [key, next] = given.has(mixedKey)
      ? (owed.entries().next().value as [string, Int32Array])
      : [mixedKey, mixed];
    owed.delete(key);
    if (hasRoom) {
      given.add(key);
      bytes += BYTES_PER_ORDER + 12 * next.length;
      shelf.use(bytes);
    }
    charge(50 * order.length);
    yield next;
  }
}

function* stirred(order: Int32Array, solver: Solver, random: Mixer): Work<Int32Array> {
  const { domains } = solver;
  const { length } = order;
  const swap = (a: number, b: number): void => {
    const index = domains.only(a);
    domains.set(a, domains.only(b));
    domains.set(b, index);
  };
  for (const [position, index] of order.entries()) domains.set(position, index);
  const limit = solver.spent + MOST_WORK;
  for (let move = 0; move < MOVES_PER_POSITION * length && solver.spent < limit; move++) {
    const { spent } = solver;
    const [a, b] = [random.below(length), random.below(length)];
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    const isReversal = random.below(2 * REVERSALS + length) < REVERSALS;
    const swaps = isReversal ? (high - low + 1) >> 1 : 1;
    for (let i = 0; i < swaps; i++) swap(low + i, high - i);
    let passes = true;
    for (let i = 0; passes && i < swaps; i++) passes = solver.passesAt(low + i) && solver.passesAt(high - i);
    for (let i = 0; !passes && i < swaps; i++) swap(low + i, high - i);
    if (due(15 + 4 * swaps + solver.spent - spent)) yield;
  }
  return order.map((_, position) => domains.only(position));
}
