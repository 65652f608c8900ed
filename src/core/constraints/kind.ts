// What every kind of constraint offers: state machines for graphs, a plain test for single tuples, and propagators.

import type { Graph } from "../graph/graph.js";
import type { Machine } from "../graph/refine.js";
import type { Culprit, Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import type { Trait } from "../labels/alphabet.js";
import type { Levels } from "../labels/levels.js";
import type { Base } from "./base.js";
import type { PlainTest } from "./plain-test.js";
import type { Propagated } from "./propagators/propagator.js";

/** Methods that take a list get all constraints of their kind at once, so that they can share work. */
export interface ConstraintKind<Kind> {
  /**
   * Gives all that the constraint reads from each label. Labels whose traits are equal are interchangeable to it, and
   * the labels with a trait other than 0 are its scope. For `sum(price) <= 9` the trait is the price.
   */
  traits(constraint: Kind, base: Base): Trait[];
  /** Whether it depends on the order in which labels come. A graph must then be in the public order. */
  readsOrder(constraint: Kind): boolean;
  /** What it does to the size of a graph, if that differs from a quota's. */
  readonly footprint?: Partial<Footprint>;
  /** Sets of labels that a graph should meet one after another, since it can then forget them. */
  bundles?(constraint: Kind, meter: Meter): Work<number[][]>;
  stages(constraints: readonly Kind[], base: Base, levels: Levels, meter: Meter): Work<Stage[]>;
  test(constraints: readonly Kind[], base: Base, meter: Meter): Work<PlainTest>;
  /** For tuples of one size, which are built in any order. Without it, the plain test serves. */
  propagators?(constraints: readonly Kind[], base: Base, meter: Meter): Work<Propagated<Kind>>;
}

/** Helps to choose the order of a graph, so it changes only the speed. */
export interface Footprint {
  /** It can be written as clauses, so it suits a graph of parts however many columns it names. */
  readonly isClause: boolean;
  /** Between its columns a graph remembers a whole value, as for `a < b`, and not just a yes or a no. */
  readonly remembersValues: boolean;
  /** The fewest passes over a graph that it takes. */
  readonly passes: number;
}

/** One pass over a graph, which removes the tuples that its machine fails. */
export interface Stage {
  readonly culprit: Culprit;
  machine(graph: Graph, meter: Meter): Work<Machine>;
}
