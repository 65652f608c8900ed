// The tuples of a problem as a tree: the steps of its guide, less those that a bound or a rule's plain test refuses.

import { allOf, type PlainTest } from "../../constraints/plain-test.js";
import type { Problem } from "../../constraints/problem.js";
import { ofKind, testOf } from "../../constraints/problem.js";
import type { Finds, Found } from "../../engines/tree/finds.js";
import { solverTest } from "../../engines/tree/solver-test.js";
import type { Tree } from "../../engines/tree/tree.js";
import type { Ratio } from "../../expressions/ratio.js";
import type { Term } from "../../expressions/term.js";
import { SKIP } from "../../graph/graph.js";
import { charge, type Work } from "../../ground/work.js";
import type { Tracker } from "../../spaces/pruned/tracker.js";
import type { Shape } from "../../spaces/source.js";
import type { Bar } from "./bar.js";
import { capsOf, reachTests } from "./bounds/caps.js";
import { DEAD, type Guide, SIZED } from "./guides/guide.js";
import { relaxationOf, unguided } from "./guides/relaxation.js";
import { puzzleSolver } from "./puzzles.js";
import { goalOf } from "./scores/choose-goal.js";
import type { Goal } from "./scores/goal.js";
import type { SearchMeter } from "./search-meter.js";
import { VarietyPruner } from "./variety/pruner.js";
import type { Variety } from "./variety/variety.js";

export interface TreeOptions {
  readonly score?: Term;
  /** Keeps only some of the problem's tuples. */
  readonly filter?: PlainTest;
  readonly isRandom?: boolean;
  readonly variety?: Variety;
}

export class ProblemTree implements Tree {
  /** With a score, what a branch's bound must reach. */
  bar: Bar | null = null;
  logShare: ((choice: number) => number) | undefined;
  private readonly tracker: Tracker;
  private readonly cost: number;
  /** In choosing 9 of 300, most steps skip an item and nearly all of those pass a bound, so few are worth testing. */
  private readonly skipsPerTest: number;
  /** For each choice made: the guide's step, and whether the tracker saw it. */
  private readonly steps: number[] = [];
  private readonly wasTracked: boolean[] = [];

  private constructor(
    private readonly guide: Guide,
    private readonly goal: Goal | null,
    private readonly tests: readonly (() => boolean)[],
    rules: PlainTest,
    private readonly varied: VarietyPruner | undefined,
    private readonly meter: SearchMeter,
  ) {
    this.tracker = rules.start();
    this.cost = 1 + rules.cost;
    this.skipsPerTest = Math.max(1, Math.min(8, guide.left.length / (4 * guide.labels.length)) | 0);
  }

  static *of(
    problem: Problem,
    { score, filter, isRandom, variety }: TreeOptions,
    meter: SearchMeter,
  ): Work<ProblemTree> {
    const { base } = problem;
    const { guide, loose } =
      (score || isRandom ? null : unguided(problem, meter)) ??
      (yield* relaxationOf(problem, score !== undefined, meter));
    const totals = ofKind(loose, "total");
    const varied = variety && (yield* VarietyPruner.of(variety, guide, meter));
    const solver = yield* puzzleSolver({ base, constraints: loose }, meter);
    const test = solver
      ? solverTest(solver, base.alphabet, meter)
      : testOf({ base, constraints: loose }, meter);
    const rules = [base.test, filter, yield* test];
    const goal = score ? yield* goalOf(score, yield* capsOf(totals, guide, meter), guide, meter) : null;
    const tests = yield* reachTests(totals, guide, meter);
    if (varied) tests.unshift(() => varied.canFinish());
    const tree = new ProblemTree(guide, goal, tests, allOf(rules.filter((rule) => !!rule)), varied, meter);
    if (isRandom) tree.logShare = (yield* guide.logShares()) ?? undefined;
    return tree;
  }

  get grain(): number {
    return this.goal?.grain ?? 0;
  }

  /** Prunes by all tuples that were given so far. True if that changed the bounds. */
  *catchUp(): Work<boolean> {
    if (!this.varied || !(yield* this.varied.catchUp())) return false;
    const before = this.meter.mark();
    yield* this.guide.leaveOut(this.varied.isUsedUp);
    if (this.logShare) this.logShare = (yield* this.guide.logShares()) ?? undefined;
    // The new tables replace the old, and their time counts towards the next tuple's.
    this.meter.rewind(before);
    return true;
  }

  /** Wraps a walk of this tree, so that it catches up after each tuple. */
  *freshened<Result>(walk: Finds<Result>): Finds<Result> {
    yield* this.catchUp();
    for (const found of walk) {
      yield found;
      if (found && this.varied) yield* this.catchUp();
    }
  }

  choices(): number {
    return this.guide.choices();
  }

  push(choice: number): boolean {
    const { guide, goal, bar, tests } = this;
    const step = guide.push(choice);
    this.steps.push(step);
    const depth = this.wasTracked.push(false) - 1;
    if (step === DEAD) return false;
    if (bar && goal?.skipPoor) bar.admits(goal.skipPoor(bar.floor));
    else if (bar && step === SKIP && depth % this.skipsPerTest !== 0) return true;
    if (bar && goal?.quickBound && !bar.admits(goal.quickBound(bar.floor))) return false;
    charge(2 * tests.length);
    for (let i = 0; i < tests.length; i++) if (!tests[i]()) return false;
    if (step === SIZED) this.tracker.begin(guide.size);
    if (step >= 0) {
      charge(this.cost);
      this.wasTracked[depth] = true;
      if (!this.tracker.push(step, guide.length - 1)) return false;
    }
    return !bar || !goal?.slowBound || bar.admits(goal.slowBound(step));
  }

  pop(): void {
    const step = this.steps.pop() as number;
    if (this.wasTracked.pop()) this.tracker.pop(step, this.guide.length - 1);
    this.guide.pop(step);
  }

  isTuple(): boolean {
    return this.guide.length === this.guide.size && this.tracker.passes();
  }

  /** Null for NaN. */
  score(): Ratio | null {
    charge(20 + 2 * this.guide.length);
    return this.goal?.score() ?? null;
  }

  /** The tuple's size and labels, which rise in lexicographic order along the tree. */
  place(): number[] {
    const { labels, length } = this.guide;
    return [length, ...labels.subarray(0, length)];
  }

  /** The tuple as its family knows it. */
  indexes(): Int32Array {
    const { labels, length, base } = this.guide;
    const indexes = labels.slice(0, length);
    return base.alphabet.isProduct
      ? indexes.map((label, position) => label - base.alphabet.starts[position])
      : indexes;
  }

  values(): unknown[] {
    return this.found({ layout: null }).values;
  }

  /** The tuples of a product over a chain each have a layout of their own. */
  found(shape: Pick<Shape, "layout">): Found {
    charge(20 + 4 * this.guide.length);
    return this.guide.base.alphabet.tupleOf(this.indexes(), shape);
  }
}
