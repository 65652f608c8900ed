// A problem searched from left to right, with its plain tests. A step is cheap, but sees little ahead.

import type { Base } from "../../constraints/base.js";
import type { PlainTest } from "../../constraints/plain-test.js";
import { allOf } from "../../constraints/plain-test.js";
import { charge } from "../../ground/work.js";
import type { Stock } from "../../spaces/pruned/backtracker.js";
import { Backtracker } from "../../spaces/pruned/backtracker.js";
import type { PrunedSearch } from "../../spaces/pruned/pruned-family.js";
import type { Branches } from "./estimate.js";

/** `test` is that of the constraints. */
export function plainSearch(base: Base, test: PlainTest): PrunedSearch {
  const { alphabet, kind } = base;
  // The backtracker itself keeps to the caps and the order of a selection.
  const whole = kind === "custom" && base.test ? allOf([base.test, test]) : test;
  const stock = stockOf(base);
  return {
    stock,
    minSize: alphabet.minSize,
    backtracker: () => new Backtracker(stock, whole.start(), whole.cost),
  };
}

export function stockOf({ alphabet, caps, kind }: Base): Stock {
  const items = new Int32Array(alphabet.maxSize).map((_, at) => alphabet.lists[alphabet.listAt(at)].length);
  return { firstLabels: alphabet.firstLabels(), items, caps, rises: kind === "unordered" };
}

/** The same search, a choice at a time. The first choice is the size. */
export class PlainBranches implements Branches {
  private readonly backtracker: Backtracker;
  /** For each choice made, whether the backtracker took it. */
  private readonly taken: boolean[] = [];

  constructor(private readonly search: PrunedSearch) {
    this.backtracker = search.backtracker();
  }

  get spent(): number {
    return this.backtracker.spent;
  }

  choices(): number {
    const { stock, minSize } = this.search;
    const { depth, length } = this.backtracker;
    if (this.taken.length === 0) return stock.items.length - minSize + 1;
    return depth === length ? 0 : stock.items[depth] - this.lowest();
  }

  push(choice: number): boolean {
    const isSize = this.taken.length === 0;
    if (isSize) this.backtracker.start(this.search.minSize + choice);
    const isTaken = !isSize && this.backtracker.push(this.lowest() + choice);
    this.taken.push(isTaken);
    return isSize || isTaken;
  }

  pop(): void {
    if (this.taken.pop()) this.backtracker.pop();
  }

  /** Most combinations begin with an early item, since that leaves the most later items to choose from. */
  logShare(choice: number): number {
    const { caps, rises } = this.search.stock;
    const { depth, length } = this.backtracker;
    if (!rises || this.taken.length === 0) return 0;
    const index = this.lowest() + choice;
    const later = (caps.length - index) * caps[index] - 1;
    let log = 0;
    for (let taken = 0; taken < length - depth - 1; taken++) log += Math.log(Math.max(1, later - taken));
    charge(2 * (length - depth));
    return log;
  }

  private lowest(): number {
    const { depth, indexes } = this.backtracker;
    return this.search.stock.rises && depth > 0 ? indexes[depth - 1] : 0;
  }
}
