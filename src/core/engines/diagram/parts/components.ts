// Splits what is still undecided into independent parts: variables that no open clause joins.

import type { Formula } from "../../../constraints/clauses/formula.js";
import { FALSE, OPEN, TRUE, type UnitPropagator } from "../../../constraints/clauses/unit-propagation.js";
import { rootOf } from "../../../ground/math/union-find.js";

/** Both lists ascend. */
export interface Component {
  readonly variables: number[];
  /** The clauses that are not yet satisfied. One that has lost a literal is stored as its bitwise complement. */
  readonly clauses: number[];
}

export interface Split {
  readonly components: Component[];
  /** Variables in no open clause. Each may take any of the values that it has left. */
  readonly loose: number[];
}

const LOOSE = -1;

export class Splitter {
  /** For each variable, how often it stands in the open clauses of its latest component. */
  readonly mentions: Int32Array;
  /** A union-find forest over the variables. */
  private readonly parents: Int32Array;
  private readonly componentOfRoot: Int32Array;
  /** The clauses that are still open, and one variable of each. */
  private readonly open: Int32Array;
  private readonly anchors: Int32Array;

  constructor(
    private readonly formula: Formula,
    private readonly propagator: UnitPropagator,
  ) {
    this.mentions = new Int32Array(propagator.sizes.length);
    this.parents = new Int32Array(propagator.sizes.length);
    this.componentOfRoot = new Int32Array(propagator.sizes.length);
    this.open = new Int32Array(formula.clauses.starts.length);
    this.anchors = new Int32Array(formula.clauses.starts.length);
  }

  /** Splits what propagation has left of a component into smaller components. */
  split({ variables, clauses }: Component): Split {
    const { parents, componentOfRoot, open, anchors } = this;
    for (let i = 0; i < variables.length; i++) {
      parents[variables[i]] = variables[i];
      componentOfRoot[variables[i]] = LOOSE;
      this.mentions[variables[i]] = 0;
    }
    const found = this.joinOpenClauses(clauses);
    const components: Component[] = [];
    for (let i = 0; i < found; i++) {
      const root = rootOf(this.parents, anchors[i]);
      if (componentOfRoot[root] === LOOSE)
        componentOfRoot[root] = components.push({ variables: [], clauses: [] }) - 1;
      components[componentOfRoot[root]].clauses.push(open[i]);
    }
    const loose: number[] = [];
    for (let i = 0; i < variables.length; i++) {
      const component = componentOfRoot[rootOf(this.parents, variables[i])];
      (component === LOOSE ? loose : components[component].variables).push(variables[i]);
    }
    this.propagator.steps += 4 * (variables.length + found);
    return { components, loose };
  }

  /** Fills `open` and `anchors`, and returns how many entries they have. */
  private joinOpenClauses(clauses: readonly number[]): number {
    const { parents, open, anchors, mentions } = this;
    const { truth } = this.propagator;
    const { variableOfAtom } = this.formula;
    const { starts, entries } = this.formula.clauses;
    let found = 0;
    let steps = 0;
    for (let i = 0; i < clauses.length; i++) {
      const clause = clauses[i] < 0 ? ~clauses[i] : clauses[i];
      const end = starts[clause + 1];
      let seen = OPEN;
      let at = starts[clause];
      for (; at < end && (seen & TRUE) === 0; at++) seen |= truth[entries[at]];
      steps += 1 + at - starts[clause];
      if (seen & TRUE) continue;
      let root = -1;
      for (at = starts[clause]; at < end; at++) {
        if (truth[entries[at]] !== OPEN) continue;
        const variable = variableOfAtom[entries[at] >> 1];
        mentions[variable]++;
        const other = rootOf(parents, variable);
        if (root < 0) root = other;
        else parents[other] = root;
        steps += 2;
      }
      anchors[found] = root;
      open[found++] = seen & FALSE ? ~clause : clause;
    }
    this.propagator.steps += steps;
    return found;
  }
}
