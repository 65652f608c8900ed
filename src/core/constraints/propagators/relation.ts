// Any test on a few positions, by forward checking: once all but one are fixed, each item of that one is tried.

import type { Meter } from "../../ground/meter.js";
import type { Alphabet } from "../../labels/alphabet.js";
import { type Domains, READS_PER_UNIT } from "./domains.js";
import type { Propagator } from "./propagator.js";

/** Gets the index of the item at each of the relation's positions. */
export type Allows = (indexes: Int32Array) => boolean;

const MOST_REMEMBERED = 2 ** 16;
const [UNKNOWN, ALLOWED, FORBIDDEN] = [0, 1, 2];

export class Relation implements Propagator {
  readonly wakesOn = "fixed";
  private readonly tried: Int32Array;
  private readonly items: readonly number[];
  /** The verdicts of a slow test, where it has few cases. */
  private readonly verdicts: Uint8Array | null;

  /** `cost` is that of one test, in the units of `due`. */
  constructor(
    readonly positions: readonly number[],
    private readonly test: Allows,
    private readonly cost: number,
    alphabet: Alphabet,
    meter: Meter,
  ) {
    this.tried = new Int32Array(positions.length);
    this.items = positions.map((position) => alphabet.lists[alphabet.listAt(position)].length);
    const cases = this.items.reduce((a, b) => a * b, 1);
    const isKept = cost > 1 && cases <= MOST_REMEMBERED;
    meter.hold(500 + (isKept ? cases : 0));
    this.verdicts = isKept ? new Uint8Array(cases) : null;
  }

  narrow(domains: Domains): boolean {
    const { positions, tried } = this;
    const { starts, sizes, indexes } = domains;
    let open = -1;
    domains.reads += 2 * positions.length;
    for (let slot = 0; slot < positions.length; slot++) {
      tried[slot] = domains.only(positions[slot]);
      if (sizes[positions[slot]] === 1) continue;
      if (open >= 0) return true;
      open = slot;
    }
    if (open < 0) return this.allowsTried(domains);
    const position = positions[open];
    domains.reads += 4 * sizes[position];
    for (let at = starts[position] + sizes[position] - 1; at >= starts[position]; at--) {
      tried[open] = indexes[at];
      if (!this.allowsTried(domains) && !domains.remove(position, tried[open])) return false;
    }
    return true;
  }

  private allowsTried(domains: Domains): boolean {
    const { tried, items, verdicts } = this;
    let at = 0;
    for (let slot = 0; verdicts && slot < items.length; slot++) at = at * items[slot] + tried[slot];
    if (verdicts && verdicts[at] !== UNKNOWN) return verdicts[at] === ALLOWED;
    domains.reads += READS_PER_UNIT * this.cost;
    const isAllowed = this.test(tried);
    if (verdicts) verdicts[at] = isAllowed ? ALLOWED : FORBIDDEN;
    return isAllowed;
  }
}
