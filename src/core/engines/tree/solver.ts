// Runs propagators until none has more to remove. After a queen is placed, one takes her diagonals from the other
// columns; if that leaves a column one square, that queen is placed too, and so on.

import type { Problem } from "../../constraints/problem.js";
import { propagatorsOf } from "../../constraints/problem.js";
import { Domains, READS_PER_UNIT } from "../../constraints/propagators/domains.js";
import type { Propagator } from "../../constraints/propagators/propagator.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { charge } from "../../ground/work.js";
import { stockOf } from "./plain-search.js";

const BYTES_PER_ITEM = 20;

export class Solver {
  readonly domains: Domains;
  /** For each position, the number of propagators that look at it, plus 1 so that it can be divided by. */
  readonly degrees: Int32Array;
  /** For each position: the propagators that wake when it is fixed, each with its slot, and when it is narrowed. */
  private readonly onFixed: { propagator: Propagator; slot: number }[][];
  private readonly onNarrowed: number[][];
  /** The numbers of the propagators that are to run, as a ring whose length is a power of 2. */
  private readonly queue: Int32Array;
  private readonly isQueued: Uint8Array;
  private head = 0;
  private waiting = 0;

  constructor(
    readonly propagators: readonly Propagator[],
    readonly items: Int32Array,
    meter: Meter,
  ) {
    meter.hold(BYTES_PER_ITEM * items.reduce((a, b) => a + b, 0));
    this.domains = new Domains(items);
    this.degrees = new Int32Array(items.length).fill(1);
    this.onFixed = Array.from(items, () => []);
    this.onNarrowed = Array.from(items, () => []);
    this.queue = new Int32Array(2 ** (32 - Math.clz32(propagators.length)));
    this.isQueued = new Uint8Array(propagators.length);
    for (const [number, propagator] of propagators.entries()) {
      meter.hold(50 * propagator.positions.length);
      for (const [slot, position] of propagator.positions.entries()) {
        this.degrees[position]++;
        if (propagator.wakesOn === "fixed") this.onFixed[position].push({ propagator, slot });
        else this.onNarrowed[position].push(number);
      }
    }
  }

  /** Null for combinations and subsets, for tuples of several sizes, and if all domains together exceed `mostItems`. */
  static *of(problem: Problem, mostItems: number, meter: Meter): Work<Solver | null> {
    const { alphabet, kind } = problem.base;
    if (kind === "unordered" || alphabet.isEmpty || alphabet.minSize < alphabet.maxSize) return null;
    if (alphabet.size * (alphabet.isProduct ? 1 : alphabet.maxSize) > mostItems) return null;
    return new Solver(yield* propagatorsOf(problem, meter), stockOf(problem.base).items, meter);
  }

  /** All work so far, in the units of `due`. */
  get spent(): number {
    return this.domains.reads / READS_PER_UNIT;
  }

  /** Removes what is ruled out before any choice. False if that leaves no tuple. */
  *start(meter: Meter): Work<boolean> {
    const { domains, items, propagators } = this;
    const runs = [
      ...[...items.keys()].map((position) => () => items[position] > 1 || this.announce(position)),
      ...propagators.map((propagator) => () => propagator.narrow(domains, -1)),
    ];
    for (const run of runs) {
      const [mark, spent] = [domains.trailLength, this.spent];
      if (!run() || !this.settle(mark)) return false;
      if (meter.due(10 + this.spent - spent)) yield;
    }
    return true;
  }

  /** Fixes a position, with all that follows. False if no tuple is left; the caller undoes it either way. */
  choose(position: number, index: number): boolean {
    const { domains } = this;
    const { trailLength, reads } = domains;
    domains.reads += 20;
    const isLeft = domains.fix(position, index) && this.settle(trailLength);
    charge((domains.reads - reads) / READS_PER_UNIT);
    return isLeft;
  }

  /** With every position fixed: whether the propagators that look at this one pass the tuple. */
  passesAt(position: number): boolean {
    const { propagators, domains } = this;
    return (
      this.announce(position) &&
      this.onNarrowed[position].every((one) => propagators[one].narrow(domains, -1))
    );
  }

  private announce(position: number): boolean {
    const watchers = this.onFixed[position];
    for (let i = 0; i < watchers.length; i++)
      if (!watchers[i].propagator.narrow(this.domains, watchers[i].slot)) return false;
    return true;
  }

  /** The trail from `from` on is the list of changes that no propagator has seen. */
  private settle(from: number): boolean {
    const { domains, queue, isQueued } = this;
    const { trail } = domains;
    const mask = queue.length - 1;
    let isLeft = true;
    for (let at = from; ; ) {
      for (let position = -1; isLeft && at < domains.trailLength; at += 3) {
        if (trail[at + 2] === 1) isLeft = this.announce(trail[at]);
        if (trail[at] === position) continue;
        position = trail[at];
        const woken = this.onNarrowed[position];
        domains.reads += 6 + woken.length;
        for (let i = 0; i < woken.length; i++) {
          if (isQueued[woken[i]] === 0) queue[(this.head + this.waiting++) & mask] = woken[i];
          isQueued[woken[i]] = 1;
        }
      }
      if (this.waiting === 0) return isLeft;
      const number = queue[this.head];
      this.head = (this.head + 1) & mask;
      this.waiting--;
      isQueued[number] = 0;
      isLeft &&= this.propagators[number].narrow(domains, -1);
    }
  }
}
