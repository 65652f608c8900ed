// Compiles a product's rules into a graph with parts (decision-DNNF), as model counters do: try each value
// of one variable, propagate, split the rest into independent parts, and compile each part once. So 20 pairs
// of columns with a rule each are 20 small parts, wherever the columns are listed.

import type { Formula } from "../../../constraints/clauses/formula.js";
import { OPEN, UnitPropagator } from "../../../constraints/clauses/unit-propagation.js";
import type { Problem } from "../../../constraints/problem.js";
import { bytesOfGraph, type Graph, NOWHERE } from "../../../graph/graph.js";
import { Interner } from "../../../graph/interner.js";
import { IntList } from "../../../graph/pages.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import { type Component, Splitter } from "./components.js";
import { formulaOf } from "./encoding.js";
import { minFillOrder } from "./min-fill.js";
import { PartBuilder } from "./part-builder.js";

/** Array reads in one unit of `due`. */
const STEPS_PER_COST = 6;

export function* graphOfParts(problem: Problem, meter: Meter): Work<Graph> {
  const held = meter.held;
  const formula = yield* formulaOf(problem, meter);
  const graph = yield* new Compiler(formula, problem.base.alphabet.lists.length, meter).compile();
  meter.release(meter.held - held - bytesOfGraph(graph));
  return graph;
}

/** One value of a variable, while what follows from it is compiled. */
interface Branch {
  readonly parts: number[];
  readonly waiting: Component[];
}

/** A component while it is compiled. These are on a stack of their own, which can be as deep as a tuple is long. */
interface Decision {
  readonly component: Component;
  readonly key: number;
  readonly mark: number;
  /** The variable's values that are still to be tried. */
  value: number;
  readonly end: number;
  readonly branches: number[];
  current: Branch | null;
}

class Compiler {
  private readonly propagator: UnitPropagator;
  private readonly splitter: Splitter;
  private readonly builder: PartBuilder;
  /**
   * `keys` gives a number to each component, and to each set of values that a leaf stands for. `nodes` has the node
   * for each number.
   */
  private readonly keys: Interner;
  private readonly nodes: IntList;
  private readonly key: Int32Array;
  private readonly leafOfValue: Int32Array;
  /** For each variable, its place in the elimination order. */
  private readonly places: Int32Array;

  /** The first `columns` variables are the product's columns. The rest are hidden ones that the encoding added. */
  constructor(
    private readonly formula: Formula,
    private readonly columns: number,
    private readonly meter: Meter,
  ) {
    this.propagator = new UnitPropagator(formula);
    this.splitter = new Splitter(formula, this.propagator);
    this.builder = new PartBuilder(meter);
    this.keys = new Interner(meter);
    this.nodes = new IntList(meter);
    const { sizes, isPossible } = this.propagator;
    this.key = meter.ints(2 * sizes.length + isPossible.length + formula.clauses.starts.length);
    this.leafOfValue = meter.ints(isPossible.length);
    this.places = meter.ints(sizes.length);
  }

  *compile(): Work<Graph> {
    const { propagator, builder } = this;
    if (!propagator.start()) return yield* builder.finish(NOWHERE);
    const clauses = Array.from(this.formula.clauses.starts.subarray(1).keys());
    const { parts, waiting } = this.branchOf({ variables: Array.from(propagator.sizes.keys()), clauses });
    for (const component of waiting) {
      yield* this.order(component);
      parts.push(yield* this.nodeOf(component));
      if (parts.at(-1) === NOWHERE) return yield* builder.finish(NOWHERE);
    }
    return yield* builder.finish(builder.allOf(parts));
  }

  private *order({ variables, clauses }: Component): Work<void> {
    const { variableOfAtom } = this.formula;
    const { starts, entries } = this.formula.clauses;
    const { truth } = this.propagator;
    const vertexOf = new Map(variables.map((variable, vertex) => [variable, vertex]));
    function* cliques(): Generator<number[]> {
      for (const entry of clauses) {
        const clause = entry < 0 ? ~entry : entry;
        const clique: number[] = [];
        for (let at = starts[clause]; at < starts[clause + 1]; at++)
          if (truth[entries[at]] === OPEN)
            clique.push(vertexOf.get(variableOfAtom[entries[at] >> 1]) as number);
        yield clique;
      }
    }
    // Cutting a chain multiplies its states by those of a variable, so it pays only where those are few.
    const mostValues = variables.reduce(
      (most, variable) => Math.max(most, this.propagator.sizes[variable]),
      0,
    );
    const places = yield* minFillOrder(variables.length, cliques(), 0.5 / mostValues ** 2, this.meter);
    for (const [vertex, variable] of variables.entries()) this.places[variable] = places[vertex];
  }

  private *nodeOf(top: Component): Work<number> {
    const { propagator, builder, meter } = this;
    const stack: Decision[] = [];
    // The node of the component that was last finished; null while the top of the stack has work to do.
    let node = this.begin(top, stack);
    while (stack.length > 0) {
      const decision = stack[stack.length - 1];
      if (node === NOWHERE) decision.current = null;
      else if (node !== null) decision.current?.parts.push(node);
      const next = decision.current?.waiting.pop();
      if (next) node = this.begin(next, stack);
      else if (this.tryNextValue(decision)) node = null;
      else {
        node = builder.anyOf(decision.branches);
        this.nodes.set(decision.key, node);
        meter.release(bytesOfComponent(decision.component));
        stack.pop();
      }
      if (meter.due(8 + propagator.steps / STEPS_PER_COST)) yield;
      propagator.steps = 0;
    }
    return node as number;
  }

  /** The component's node if it is known; otherwise null, with a decision on the stack. */
  private begin(component: Component, stack: Decision[]): number | null {
    const { nodes } = this;
    const key = this.keyOf(component);
    if (key < nodes.length) return nodes.get(key);
    nodes.push(NOWHERE);
    this.meter.hold(bytesOfComponent(component));
    const variable = this.variableToDecide(component);
    const { firstValue } = this.formula;
    const { mark } = this.propagator;
    stack.push({
      component,
      key,
      mark,
      value: firstValue[variable],
      end: firstValue[variable + 1],
      branches: [],
      current: null,
    });
    return null;
  }

  /** Prefers a variable that comes late in the elimination order, or that is in many clauses and has few values. */
  private variableToDecide({ variables }: Component): number {
    const { places, splitter, propagator } = this;
    let [best, highest] = [variables[0], -1];
    for (const variable of variables) {
      const score = places[variable] + splitter.mentions[variable] / (propagator.sizes[variable] - 1) ** 2;
      if (score <= highest) continue;
      best = variable;
      highest = score;
    }
    return best;
  }

  /** Closes the current branch and opens the next. False if no value is left. */
  private tryNextValue(decision: Decision): boolean {
    const { propagator } = this;
    if (decision.current) decision.branches.push(this.builder.allOf(decision.current.parts));
    propagator.undo(decision.mark);
    if (decision.value === decision.end) return false;
    decision.current = propagator.choose(decision.value++) ? this.branchOf(decision.component) : null;
    return true;
  }

  private branchOf(component: Component): Branch {
    const { components, loose } = this.splitter.split(component);
    const parts: number[] = [];
    for (const variable of loose) if (variable < this.columns) parts.push(this.leafOf(variable));
    return { parts, waiting: components };
  }

  /** The node for a column that may hold any of the values that it has left. */
  private leafOf(variable: number): number {
    const { isPossible, sizes } = this.propagator;
    const { firstValue, itemsOfValue } = this.formula;
    const value = isPossible.indexOf(1, firstValue[variable]);
    if (sizes[variable] === 1 && this.leafOfValue[value] > 0) return this.leafOfValue[value];
    const key = this.keyOf({ variables: [variable], clauses: [] }, true);
    if (key === this.nodes.length) {
      const labels: number[] = [];
      for (let other = value; other < firstValue[variable + 1]; other++) {
        for (
          let at = itemsOfValue.starts[other];
          isPossible[other] && at < itemsOfValue.starts[other + 1];
          at++
        )
          labels.push(itemsOfValue.entries[at]);
      }
      this.propagator.steps += 10 * labels.length;
      this.nodes.push(this.builder.leaf(labels.sort((a, b) => a - b)));
    }
    if (sizes[variable] === 1) this.leafOfValue[value] = this.nodes.get(key);
    return this.nodes.get(key);
  }

  /**
   * Numbers a component for the cache, by its variables, the values that they have lost, and its shortened clauses.
   * Clauses that lost no literal follow from the variables.
   */
  private keyOf({ variables, clauses }: Component, isLeaf = false): number {
    const { key, propagator } = this;
    const { firstValue } = this.formula;
    let length = 1;
    for (let i = 0; i < variables.length; i++) {
      const variable = variables[i];
      key[length++] = variable;
      if (propagator.sizes[variable] === firstValue[variable + 1] - firstValue[variable]) continue;
      for (let value = firstValue[variable]; value < firstValue[variable + 1]; value++)
        if (propagator.isPossible[value] === 0) key[length++] = ~value;
    }
    key[0] = isLeaf ? 0 : length;
    for (let i = 0; i < clauses.length; i++) if (clauses[i] < 0) key[length++] = clauses[i];
    propagator.steps += 30 + 4 * length + clauses.length;
    return this.keys.numberOf(key, length);
  }
}

function bytesOfComponent({ variables, clauses }: Component): number {
  return 300 + 8 * (variables.length + clauses.length);
}
