// The options of a selection: for each value, the tuples that hold it anywhere.

import type { Problem } from "../../constraints/problem.js";
import { type Constraint, ofKind, readsOrder } from "../../constraints/problem.js";
import type { Condition } from "../../constraints/reading/conflicts.js";
import type { Match } from "../../constraints/rule.js";
import { costOf, fallingFactorial } from "../../ground/math/bigint.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { Alphabet } from "../../labels/alphabet.js";
import type { SelectionBase } from "../../ruled/bases.js";
import type { Model } from "../../ruled/model.js";
import { modelOf } from "../../ruled/model.js";
import { totalOf } from "../../spaces/families/selections/by-size.js";
import type { Symmetries } from "../../spaces/families/selections/symmetric/least.js";
import { classSize } from "../../spaces/families/selections/symmetric/round-tables.js";
import { countWithout, meeting, readGiven } from "./given.js";
import { labelCountsOf } from "./label-counts.js";
import type { OptionCounts } from "./result.js";
import { forEachTuple, isListable, leadersOf } from "./without-graph.js";

/** A demand is a match that wants some value. Inclusion and exclusion has 2^n terms for n of them, so n is limited. */
const MOST_DEMANDS = 8;

interface Holders {
  readonly count: bigint;
  /** For each different value, the tuples that hold it. */
  readonly byValue: readonly bigint[];
}

/** Matches may name this many `positions`, even if the rules leave no tuple that long. */
export function* optionsOfSelection(
  model: Model,
  base: SelectionBase,
  positions: number,
  given: readonly Match[],
  meter: Meter,
): Work<OptionCounts> {
  const [list] = base.alphabet.lists;
  const conditions = yield* readGiven(given, Alphabet.ofSelection(list, base.selection, positions), meter);
  const { count, byValue } = yield* holdersOf(model, base, conditions, meter);
  const values = list.kinds().map(([first], i) => ({ value: list.values[first], count: byValue[i] }));
  return { count, columns: [{ column: null, position: null, values }] };
}

function* holdersOf(
  model: Model,
  base: SelectionBase,
  conditions: readonly Condition[],
  meter: Meter,
): Work<Holders> {
  const problem = meeting(model.problem, conditions);
  const isOrderFree = !problem.constraints.some(readsOrder);
  const demands = conditions.filter(({ isWanted }) => isWanted).length;
  if (model.problem.constraints.length === 0 && isOrderFree && demands <= MOST_DEMANDS) {
    const count = (without: Uint8Array): Work<bigint> => countByFormula(base, conditions, without, meter);
    return yield* byLeavingOut(
      problem,
      yield* count(new Uint8Array(base.caps.length)),
      count,
      () => null,
      meter,
    );
  }
  const [symmetry] = ofKind(problem.constraints, "symmetry");
  const rules = problem.constraints.filter((one) => one !== symmetry);
  if (base.kind === "ordered" && base.caps.every((cap) => cap === 1) && !rules.some(readsOrder))
    return yield* fromCombinations(rules, symmetry, base, meter);
  return yield* holdersInModel(conditions.length > 0 ? yield* modelOf(problem, meter) : model, meter);
}

function* holdersInModel(model: Model, meter: Meter): Work<Holders> {
  const { problem, family, diagram } = model;
  const { kind, caps } = problem.base;
  const paths = diagram?.paths;
  if (!paths && isListable(model)) return yield* byListing(model, meter);
  const counts =
    paths && (yield* labelCountsOf(paths, new Uint8Array(caps.length).fill(1), family.count, meter));
  // A count by label meets a tuple twice if it holds a value twice, except for one item's copies in a row.
  const fromLabelCounts = ([label, ...equals]: readonly number[]): bigint | null =>
    counts && equals.length === 0 && (kind === "unordered" || caps[label] === 1)
      ? counts.byLabel[label]
      : null;
  const isKnown = problem.base.alphabet.lists[0].kinds().every((labels) => fromLabelCounts(labels) !== null);
  if (!isKnown && isListable(model)) return yield* byListing(model, meter);
  return yield* byLeavingOut(
    problem,
    family.count,
    (without) => countWithout(problem, without, meter),
    fromLabelCounts,
    meter,
  );
}

/** The tuples that hold a value are all of them less those without it. `known` can spare that count. */
function* byLeavingOut(
  problem: Problem,
  count: bigint,
  countWithoutLabels: (flags: Uint8Array) => Work<bigint>,
  known: (labels: readonly number[]) => bigint | null,
  meter: Meter,
): Work<Holders> {
  const [list] = problem.base.alphabet.lists;
  const byLeader = new Map<number, bigint>();
  const byValue: bigint[] = [];
  let leaders: Int32Array | undefined;
  for (const labels of list.kinds()) {
    let holders = known(labels);
    if (holders === null) {
      leaders ??= yield* leadersOf(problem, null, meter);
      const leader = leaders[labels[0]];
      holders = byLeader.get(leader) ?? count - (yield* countWithoutLabels(flagsOf(labels, list.length)));
      byLeader.set(leader, holders);
    }
    byValue.push(holders);
    if (meter.due(10)) yield;
  }
  return { count, byValue };
}

function flagsOf(labels: readonly number[], size: number): Uint8Array {
  const flags = new Uint8Array(size);
  for (const label of labels) flags[label] = 1;
  return flags;
}

/** Without rules, by inclusion and exclusion: the tuples with an x are all of them less those of the other items. */
function* countByFormula(
  base: SelectionBase,
  conditions: readonly Condition[],
  without: Uint8Array,
  meter: Meter,
): Work<bigint> {
  const ban = ({ labels }: Condition, into: Uint8Array): Uint8Array =>
    into.map((flag, label) => (labels.has(label) ? 1 : flag));
  const banned = conditions.reduce((all, one) => (one.isWanted ? all : ban(one, all)), without);
  const [demand, ...others] = conditions.filter(({ isWanted }) => isWanted);
  if (meter.due(10 + 2 * without.length * (conditions.length - others.length + 1))) yield;
  if (demand)
    return (
      (yield* countByFormula(base, others, banned, meter)) -
      (yield* countByFormula(base, others, ban(demand, banned), meter))
    );
  const caps = base.caps.filter((_, label) => banned[label] === 0);
  const { count } = yield* base
    .with({ caps, maxSize: Math.min(base.selection.maxSize, totalOf(caps)) })
    .plain(meter.budget);
  if (meter.due(base.selection.maxSize * costOf(count))) yield;
  return count;
}

/** Where order matters to no rule, each combination of k different items stands for k! permutations, or fewer with `upTo`. */
function* fromCombinations(
  constraints: readonly Constraint[],
  symmetry: Symmetries | undefined,
  base: SelectionBase,
  meter: Meter,
): Work<Holders> {
  let count = 0n;
  let byValue = base.alphabet.lists[0].kinds().map(() => 0n);
  for (let size = base.selection.minSize; size <= base.selection.maxSize; size++) {
    const held = meter.held;
    const unordered = base.with({ ordered: false, minSize: size, maxSize: size });
    const found = yield* holdersInModel(yield* modelOf({ base: unordered, constraints }, meter), meter);
    const orders = (yield* fallingFactorial(size, size)) / BigInt(symmetry ? classSize(symmetry, size) : 1);
    count += orders * found.count;
    byValue = byValue.map((sum, i) => sum + orders * found.byValue[i]);
    meter.release(meter.held - held);
  }
  return { count, byValue };
}

function* byListing({ problem, family }: Model, meter: Meter): Work<Holders> {
  const { valueOfLabel, values } = yield* problem.base.alphabet.equalities(meter);
  const [counts, lastHolder] = [meter.ints(values), meter.ints(values)];
  let tuple = 0;
  const visit = (indexes: Int32Array, length: number): void => {
    tuple++;
    for (let position = 0; position < length; position++) {
      const value = valueOfLabel[indexes[position]];
      if (lastHolder[value] !== tuple) counts[value]++;
      lastHolder[value] = tuple;
    }
  };
  yield* forEachTuple(family, visit, meter);
  return { count: family.count, byValue: Array.from(counts, BigInt) };
}
