// Many short checks along a long tuple, such as the 359 weeks in a year's rota, in one pass over the graph. Each
// check joins at the first position that it reads, and leaves once it is decided. The state is a list: the position,
// then the states of the checks that are under way. Checks that differ only in where they start share their states.
import { keyOfTerm } from "../../expressions/key.js";
import { valueAtEnd, withLookups } from "../../expressions/residual.js";
import { leavesOf, lookup, operation, type Term } from "../../expressions/term.js";
import type { Draft } from "../../graph/draft.js";
import { END, type Graph, SKIP } from "../../graph/graph.js";
import { Interner } from "../../graph/interner.js";
import { FAILED, type Machine, PASSED } from "../../graph/refine.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";
import { CheckMachine, COST_PER_NODE } from "./check.js";

/** The positions that a term reads: `$[3] < $[5]` starts at 3 and has a width of 3. */
interface Stretch {
  readonly start: number;
  readonly width: number;
}

/** Null unless the term reads nothing but single positions of a selection. */
export function stretchOf(term: Term, { isProduct, size }: Alphabet): Stretch | null {
  let [start, end] = [Number.POSITIVE_INFINITY, 0];
  for (const leaf of leavesOf(term)) {
    if (isProduct || leaf.kind !== "lookup" || leaf.cells.length !== size) return null;
    [start, end] = [Math.min(start, leaf.skip), Math.max(end, leaf.skip + 1)];
  }
  return { start, width: end - start };
}

const MOST_REMEMBERED = 2 ** 16;

export class SlidingMachine implements Machine {
  cost = 0;
  private readonly interner: Interner;
  private readonly before: Int32Array;
  private readonly after: Int32Array;
  /** The outcomes of `checks.next`, since the same few moves are made at every position. */
  private readonly moves = new Map<number, number>();

  private constructor(
    private readonly checks: CheckMachine,
    /** For each position, the first states of the checks that start there. */
    private readonly joining: readonly (readonly number[] | undefined)[],
    /** A tuple that is shorter than this fails a check that it has not even started. */
    private readonly leastLength: number,
    private readonly widest: number,
    private readonly labels: number,
    meter: Meter,
  ) {
    this.interner = new Interner(meter);
    this.before = meter.ints(1 + joining.flat().length);
    this.after = meter.ints(this.before.length);
  }

  /** Each of the terms must have a stretch. */
  static *of(terms: readonly Term[], alphabet: Alphabet, graph: Graph, meter: Meter): Work<Machine> {
    const shapes = new Map<string, Term>();
    const starts: { start: number; shape: Term }[] = [];
    let [leastLength, widest] = [0, 0];
    for (const term of terms) {
      const { start, width } = stretchOf(term, alphabet) as Stretch;
      const moved = withLookups(term, (at) => lookup(at.cells, at.skip - start, at.results, at.otherwise));
      const key = keyOfTerm(moved);
      if (!shapes.has(key)) shapes.set(key, moved);
      starts.push({ start, shape: shapes.get(key) as Term });
      widest = Math.max(widest, width);
      if (valueAtEnd(term) !== true) leastLength = Math.max(leastLength, start + 1);
      if (meter.due(4 * COST_PER_NODE * term.size)) yield;
    }
    const checks = yield* CheckMachine.of(operation("and", [...shapes.values()]), alphabet, graph, meter);
    const joining: number[][] = [];
    for (const { start, shape } of starts) {
      joining[start] ??= [];
      joining[start].push(checks.stateOf(shape));
    }
    return new SlidingMachine(checks, joining, leastLength, widest, alphabet.size, meter);
  }

  start(root: number): number {
    if (this.checks.positionsAfter(root) < this.leastLength) return FAILED;
    return this.interner.numberOf(Int32Array.of(0), 1);
  }

  follow(state: number, label: number, target: number, draft: Draft): void {
    const { before, after } = this;
    let length = this.interner.read(state, before);
    after[0] = before[0];
    if (label !== SKIP) for (const first of this.joining[after[0]++] ?? []) before[length++] = first;
    this.cost = 16 + 6 * length;
    let kept = 1;
    for (let i = 1; i < length; i++) {
      const next = this.next(before[i], label, target);
      if (next === FAILED) return;
      if (next !== PASSED && (kept === 1 || next !== after[kept - 1])) after[kept++] = next;
    }
    const isOver = target === END || (kept === 1 && after[0] >= this.joining.length);
    draft.add(label, target, isOver ? PASSED : this.interner.numberOf(after, kept));
  }

  /** All that a check sees of the node is how many positions are left, and only up to its own width. */
  private next(state: number, label: number, target: number): number {
    const { checks, moves, widest } = this;
    const left = Math.min(checks.positionsAfter(target), widest);
    const move = (state * (widest + 1) + left) * (this.labels + 1) + label - SKIP;
    let next = moves.get(move);
    if (next === undefined) {
      if (moves.size === MOST_REMEMBERED) moves.clear();
      next = checks.next(state, label, target);
      moves.set(move, next);
      this.cost += 10 + checks.cost;
    }
    return next;
  }
}
