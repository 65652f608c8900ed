// A tree that fills the position with the fewest items left, wherever that is, so that dead ends show early.
// Items are counted for each propagator that looks there, which favours the diagonals of a magic square.
// Its leaves are therefore not in the space's order.

import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";
import type { Branches } from "./estimate.js";
import type { Solver } from "./solver.js";
import type { Tree } from "./tree.js";

export class TightestFirst implements Tree, Branches {
  /** For each node on the path: its position, and that position's items in rising order. */
  private readonly positions: number[] = [];
  private readonly options: number[][] = [];
  private readonly marks: number[] = [];
  /** How many nodes of the path have their position. */
  private known = 0;

  private constructor(
    private readonly solver: Solver,
    private readonly alphabet: Alphabet,
    private readonly isPossible: boolean,
  ) {}

  static *of(solver: Solver, alphabet: Alphabet, meter: Meter): Work<TightestFirst> {
    return new TightestFirst(solver, alphabet, yield* solver.start(meter));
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

  isTuple(): boolean {
    return this.isPossible;
  }

  indexes(): Int32Array {
    return this.solver.items.map((_, position) => this.solver.domains.only(position));
  }

  values(): unknown[] {
    return this.alphabet.tupleOf(this.indexes(), { layout: null }).values;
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
