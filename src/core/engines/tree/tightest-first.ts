// A tree that fills the position with the fewest items left, wherever that is, so that dead ends show early.
// The number of items is divided by the number of rules on the position, so a magic square begins with its
// diagonals. The leaves are not in the space's order.

import type { Base } from "../../constraints/base.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { charge } from "../../ground/work.js";
import { totalOf } from "../../spaces/families/selections/by-size.js";
import type { Branches } from "./estimate.js";
import type { Solver } from "./solver.js";
import type { Tree } from "./tree.js";

/** Each restart multiplies an item's urgency by this, so that old failures count for less. */
const FADING = 0.95;

export class TightestFirst implements Tree, Branches {
  /** For each node on the path: its position, and that position's items in rising order. */
  private readonly positions: number[] = [];
  private readonly options: number[][] = [];
  private readonly marks: number[] = [];
  /** How many nodes of the path have chosen their position. A node does so when it is first asked for its choices. */
  private known = 0;
  /** For each item of a selection, the logarithm of the factor by which a random search favours it. See `giveUp`. */
  private readonly urgency: Float64Array;

  private constructor(
    private readonly solver: Solver,
    private readonly base: Base,
    private readonly isPossible: boolean,
  ) {
    this.urgency = new Float64Array(base.caps.length);
  }

  static *of(solver: Solver, base: Base, meter: Meter): Work<TightestFirst> {
    return new TightestFirst(solver, base, yield* solver.start(meter));
  }

  get spent(): number {
    return this.solver.spent;
  }

  choices(): number {
    const depth = this.marks.length;
    if (this.known === depth) this.branch(this.known++);
    return this.options[depth].length;
  }

  push(choice: number): boolean {
    const depth = this.marks.length;
    this.choices();
    this.marks.push(this.solver.domains.trailLength);
    return this.solver.choose(this.positions[depth], this.options[depth][choice]);
  }

  pop(): void {
    this.solver.domains.undoTo(this.marks.pop() as number);
    this.known = this.marks.length + 1;
  }

  /** An item of which many copies are left is drawn more often, as it would be from a bag. */
  logShare(choice: number): number {
    if (this.base.alphabet.isProduct) return 0;
    const index = this.options[this.marks.length][choice];
    return (this.base.caps[index] > 1 ? Math.log(this.copiesLeft(index)) : 0) + this.urgency[index];
  }

  /**
   * Where every item must be placed, those that a failed run had left over are drawn sooner in the next. So the
   * songs of an artist who has half of the playlist stop piling up at the end.
   */
  giveUp(): void {
    const { alphabet, caps } = this.base;
    if (alphabet.isProduct || totalOf(caps) > alphabet.maxSize) return;
    for (const [index, urgency] of this.urgency.entries())
      this.urgency[index] = FADING * urgency + this.copiesLeft(index) / caps[index] ** 0.5;
  }

  isTuple(): boolean {
    return this.isPossible;
  }

  indexes(): Int32Array {
    return this.solver.items.map((_, position) => this.solver.domains.only(position));
  }

  values(): unknown[] {
    return this.base.alphabet.tupleOf(this.indexes(), { layout: null }).values;
  }

  private copiesLeft(index: number): number {
    const { domains } = this.solver;
    const { maxSize } = this.base.alphabet;
    let left = Math.min(this.base.caps[index], maxSize);
    charge(maxSize >> 2);
    for (let position = 0; position < maxSize; position++)
      if (domains.sizes[position] === 1 && domains.only(position) === index) left--;
    return left;
  }

  private branch(depth: number): void {
    const { domains, items } = this.solver;
    const { sizes } = domains;
    let tightest = -1;
    let least = Number.POSITIVE_INFINITY;
    for (let position = 0; this.isPossible && position < sizes.length; position++) {
      const slack = sizes[position] / this.solver.degrees[position];
      if (sizes[position] > 1 && slack < least) [tightest, least] = [position, slack];
    }
    const options: number[] = [];
    for (let index = 0; tightest >= 0 && index < items[tightest]; index++)
      if (domains.has(tightest, index)) options.push(index);
    domains.reads += sizes.length + 2 * options.length;
    this.positions[depth] = tightest;
    this.options[depth] = options;
  }
}
