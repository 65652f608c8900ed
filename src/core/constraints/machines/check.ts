// A machine for a check. Its state is what is left of the expression: after a = 2, `a * b < c` is `2 * b < c`.
// Prefixes that leave the same behind share a state, so a parity over any number of columns has two.

import { type Ahead, Forecast } from "../../expressions/forecast.js";
import { abbreviate, keyOfTerm } from "../../expressions/key.js";
import { after, valueAtEnd } from "../../expressions/residual.js";
import { rewriting } from "../../expressions/rewriting.js";
import { settled } from "../../expressions/settle.js";
import type { Term } from "../../expressions/term.js";
import type { Draft } from "../../graph/draft.js";
import { outlookOf } from "../../graph/evaluators.js";
import { END, type Graph, SKIP } from "../../graph/graph.js";
import { type Extremes, sumsAhead } from "../../graph/longest-paths.js";
import { FAILED, type Machine, PASSED } from "../../graph/refine.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";

/** About the time, in the units of `due`, to rewrite one node of a term. */
export const COST_PER_NODE = 8;
const BYTES_PER_STATE = 200;
/** A key spells out what a state does not share with the whole term, so its length tells the memory. */
const BYTES_PER_CHARACTER = 8;
/** The same few moves are made at many nodes of a graph, so the latest are remembered. */
const REMEMBERED = 1 << 12;

export class CheckMachine implements Machine, Ahead {
  cost = 0;
  private readonly terms: Term[] = [];
  private readonly states = new Map<string, number>();
  private readonly moves: Float64Array;
  private readonly outcomes: Float64Array;
  private node = END;

  private constructor(
    private readonly term: Term,
    private readonly forecast: Forecast,
    private readonly extremes: readonly Extremes[],
    private readonly horizons: Int32Array | null,
    private readonly labels: number,
    private readonly meter: Meter,
  ) {
    this.moves = meter.doubles(REMEMBERED).fill(-1);
    this.outcomes = meter.doubles(REMEMBERED);
  }

  static *of(term: Term, alphabet: Alphabet, graph: Graph, meter: Meter): Work<CheckMachine> {
    abbreviate(term);
    const forecast = yield* Forecast.of(term, alphabet, meter, graph.levels);
    const extremes: Extremes[] = [];
    for (const weights of forecast.weights) extremes.push(yield* sumsAhead(graph, weights, meter));
    const horizons = extremes.length > 0 ? (yield* outlookOf(graph, meter)).horizon : null;
    return new CheckMachine(term, forecast, extremes, horizons, alphabet.size, meter);
  }

  start(root: number): number {
    return this.next(this.stateOf(this.term), SKIP, root);
  }

  follow(state: number, label: number, target: number, draft: Draft): void {
    draft.add(label, target, this.next(state, label, target));
  }

  next(state: number, label: number, target: number): number {
    const before = rewriting.cost;
    const next = this.stateAt(target, label === SKIP ? state : this.stateAfter(state, label));
    this.cost = 3 + rewriting.cost - before;
    return next;
  }

  /** Only for a term that reads nothing but positions of a selection, whose one measure counts them. */
  positionsAfter(node: number): number {
    return this.extremes[0].least[node];
  }

  get horizon(): number {
    return this.horizons?.[this.node] ?? 0;
  }

  least(measure: number): number {
    return this.extremes[measure].least[this.node];
  }

  most(measure: number): number {
    return this.extremes[measure].most[this.node];
  }

  private stateAfter(state: number, label: number): number {
    const term = this.terms[state];
    if (label < term.lowest || label > term.highest) return state;
    const move = state * this.labels + label;
    const slot = (Math.imul(state, 0x9e3779b1) + label) & (REMEMBERED - 1);
    if (this.moves[slot] !== move) {
      const rest = after(term, label);
      // A term without measures settles alike at every node.
      const next = this.extremes.length === 0 ? settled(rest, this.forecast, this) : rest;
      this.outcomes[slot] = next === term ? state : this.stateOf(next);
      this.moves[slot] = move;
    }
    return this.outcomes[slot];
  }

  private stateAt(node: number, state: number): number {
    if (state === FAILED || state === PASSED) return state;
    const term = this.terms[state];
    if (node !== END && this.extremes.length === 0) return state;
    if (node === END) return valueAtEnd(term) === true ? PASSED : FAILED;
    this.node = node;
    const next = settled(term, this.forecast, this);
    return next === term ? state : this.stateOf(next);
  }

  stateOf(term: Term): number {
    if (term.kind === "constant") return term.value === true ? PASSED : FAILED;
    const key = keyOfTerm(term);
    rewriting.cost += 10 + key.length / 4;
    let state = this.states.get(key);
    if (state === undefined) {
      this.meter.hold(BYTES_PER_STATE + BYTES_PER_CHARACTER * key.length);
      state = this.terms.push(term) - 1;
      this.states.set(key, state);
    }
    return state;
  }
}
