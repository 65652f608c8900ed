// Every rule is read into constraints of these kinds. A new kind joins the union and the table, and
// the compiler refuses either without the other. Nothing else needs to know of it.

import type { Graph } from "../graph/graph.js";
import { refine } from "../graph/refine.js";
import type { InputPath } from "../ground/errors.js";
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { ready } from "../ground/work.js";
import type { Trait } from "../labels/alphabet.js";
import type { Levels } from "../labels/levels.js";
import type { Base } from "./base.js";
import type { ConstraintKind, Footprint, Stage } from "./kind.js";
import { type Check, checkKind } from "./kinds/check.js";
import { conflictKind } from "./kinds/conflict.js";
import { type Repeat, repeatKind } from "./kinds/repeat.js";
import { stepKind } from "./kinds/step.js";
import { type Symmetry, symmetryKind } from "./kinds/symmetry.js";
import { totalKind } from "./kinds/total.js";
import { allOf, type PlainTest } from "./plain-test.js";
import { cardinality, Keys } from "./propagators/cardinality.js";
import { PrefixTest } from "./propagators/prefix.js";
import type { Propagator } from "./propagators/propagator.js";
import { everyPosition } from "./propagators/propagator.js";
import type { Conflict } from "./reading/conflicts.js";
import type { Step } from "./reading/steps.js";
import type { Total } from "./reading/totals.js";

export type Constraint = Step | Conflict | Total | Check | Repeat | Symmetry;

/** A space whose rules are read and checked, but which is not counted. Every engine starts from one. */
export interface Problem {
  readonly base: Base;
  readonly constraints: readonly Constraint[];
}

type KindName = Constraint["kind"];
type OfKind<Name extends KindName> = Extract<Constraint, { kind: Name }>;

/** In the order in which they are applied. Those with few states go first, since they prune for the others. */
const KINDS: { readonly [Name in KindName]: ConstraintKind<OfKind<Name>> } = {
  step: stepKind,
  conflict: conflictKind,
  total: totalKind,
  check: checkKind,
  repeat: repeatKind,
  symmetry: symmetryKind,
};

const kindOf = (name: KindName): ConstraintKind<Constraint> => KINDS[name];

export function ofKind<Name extends KindName>(
  constraints: readonly Constraint[],
  name: Name,
): OfKind<Name>[] {
  return constraints.filter((constraint): constraint is OfKind<Name> => constraint.kind === name);
}

/** The paths of the rules that it was read from. */
export function originsOf({ culprit }: Constraint): readonly InputPath[] {
  return culprit.origins ?? [culprit.path];
}

export function traitsOf(constraint: Constraint, base: Base): Trait[] {
  return kindOf(constraint.kind).traits(constraint, base);
}

export function readsOrder(constraint: Constraint): boolean {
  return kindOf(constraint.kind).readsOrder(constraint);
}

export function footprintOf({ kind }: Constraint): Footprint {
  return { isClause: false, remembersValues: false, passes: 0, ...KINDS[kind].footprint };
}

/** Every constraint can be written as clauses, as in a feature model. */
export function hasOnlyClauses({ constraints }: Problem): boolean {
  return constraints.every((constraint) => footprintOf(constraint).isClause);
}

export function bundlesOf(constraint: Constraint, meter: Meter): Work<number[][]> {
  return kindOf(constraint.kind).bundles?.(constraint, meter) ?? ready([]);
}

function* stagesOf({ base, constraints }: Problem, levels: Levels, meter: Meter): Work<Stage[]> {
  const stages: Stage[][] = [];
  for (const [kind, all] of byKind(constraints)) stages.push(yield* kind.stages(all, base, levels, meter));
  return stages.flat();
}

/** The plain test of the constraints, for tuples that are known to be in the base. */
export function* testOf({ base, constraints }: Problem, meter: Meter): Work<PlainTest> {
  const tests: PlainTest[] = [];
  for (const [kind, all] of byKind(constraints)) tests.push(yield* kind.test(all, base, meter));
  return allOf(tests);
}

/** For tuples of the base's largest size. They hold the base's own limits too. */
export function* propagatorsOf({ base, constraints }: Problem, meter: Meter): Work<Propagator[]> {
  const { alphabet, caps, kind } = base;
  const propagators: (readonly Propagator[])[] = [];
  if (!alphabet.isProduct && caps.some((cap) => cap < alphabet.maxSize)) {
    const items = new Array(alphabet.maxSize).fill(new Keys(alphabet.labelsOf(0), meter));
    propagators.push(cardinality(everyPosition(alphabet), items, (label) => caps[label]));
  }
  const left: (readonly Constraint[])[] = [];
  for (const [kind, all] of byKind(constraints)) {
    const own = (yield* kind.propagators?.(all, base, meter) ?? ready(null)) ?? {
      propagators: [],
      left: all,
    };
    propagators.push(own.propagators);
    left.push(own.left);
  }
  const tests = kind === "product" || kind === "ordered" || !base.test ? [] : [base.test];
  if (left.flat().length > 0) tests.push(yield* testOf({ base, constraints: left.flat() }, meter));
  if (tests.length > 0) propagators.push([new PrefixTest(allOf(tests), alphabet)]);
  return propagators.flat();
}

function byKind(constraints: readonly Constraint[]): [ConstraintKind<Constraint>, Constraint[]][] {
  return (Object.keys(KINDS) as KindName[]).flatMap((name) => {
    const all = ofKind(constraints, name);
    return all.length > 0 ? [[kindOf(name), all]] : [];
  });
}

/** The graph without the tuples that break a constraint. */
export function* constrained(start: Graph, problem: Problem, meter: Meter): Work<Graph> {
  let graph = start;
  for (const { culprit, machine } of yield* stagesOf(problem, graph.levels, meter)) {
    meter.blame(culprit);
    graph = yield* refine(graph, machine(graph, meter), meter);
  }
  return graph;
}

export function mergedFrom<Merged extends Constraint>(
  origins: readonly InputPath[],
  constraint: Merged,
): Merged {
  return { ...constraint, culprit: { ...constraint.culprit, origins: [...new Set(origins)] } };
}
