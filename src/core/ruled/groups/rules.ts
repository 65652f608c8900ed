// Reads the rules that every group must pass. The rules see a group as a combination of the items.

import type { Base } from "../../constraints/base.js";
import type { PlainTest } from "../../constraints/plain-test.js";
import { type Constraint, readsOrder, testOf, traitsOf } from "../../constraints/problem.js";
import type { RuleOptions } from "../../constraints/rule.js";
import { Interner } from "../../graph/interner.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { Alphabet, type Trait } from "../../labels/alphabet.js";
import type { GroupSizes } from "../../spaces/families/groups/sizes.js";
import type { Selection } from "../../spaces/families/selections/by-size.js";
import { ANY } from "../../spaces/families/sums/parts.js";
import type { ItemList } from "../../spaces/items.js";
import { selectionBase } from "../bases.js";
import { problemOf } from "../model.js";

export interface GroupRules {
  /** The sizes that were asked for, less those at which no group can pass. */
  readonly sizes: GroupSizes;
  readonly constraints: readonly Constraint[];
  /** Tests one group. Its members may come in any order, unless `isOrdered`. */
  readonly test: PlainTest;
  readonly isOrdered: boolean;
  /** Items that the rules treat alike are of one kind. Each kind lists its items, ascending. */
  readonly kinds: readonly (readonly number[])[];
  readonly kindOf: Int32Array;
}

export function* groupRulesOf(
  items: ItemList,
  asked: GroupSizes,
  { where, maxSize = items.length }: RuleOptions & { readonly maxSize?: number },
  meter: Meter,
): Work<GroupRules> {
  const { items: total, groups: count, min, max } = asked;
  // Three groups of at least three leave none of nine items room for more.
  const others = count === ANY || count === 0 ? null : count - 1;
  const selection: Selection = {
    ordered: false,
    caps: meter.ints(total).fill(1),
    minSize: Math.max(min, others === null ? 0 : total - others * max),
    maxSize: Math.max(0, Math.min(max, total - (others ?? 0) * min)),
  };
  const read = yield* problemOf(
    selectionBase(items, selection),
    where,
    meter,
    Alphabet.ofSelection(items, selection, maxSize),
  );
  const { alphabet } = read.base;
  const fits = alphabet.minSize <= alphabet.maxSize;
  const constraints = fits ? read.constraints : [];
  const base = selectionBase(items, {
    ...selection,
    ordered: true,
    minSize: alphabet.minSize,
    maxSize: alphabet.maxSize,
  });
  const isOrdered = constraints.some(readsOrder);
  const kinds = yield* kindsOf(items, constraints, base, isOrdered, meter);
  const kindOf = meter.ints(total);
  for (const [kind, members] of kinds.entries()) for (const item of members) kindOf[item] = kind;
  return {
    sizes: asked.within(alphabet.minSize, alphabet.maxSize),
    constraints,
    test: yield* testOf({ base, constraints }, meter),
    isOrdered,
    kinds,
    kindOf,
  };
}

/** Where the rules read a group's order, only neighbours can be of one kind. Otherwise the rarest kinds come first. */
function* kindsOf(
  items: ItemList,
  constraints: readonly Constraint[],
  base: Base,
  isOrdered: boolean,
  meter: Meter,
): Work<number[][]> {
  const held = meter.held;
  const firstEqual = meter.ints(items.length);
  // A limit on repeats cannot tell apart the items that come only once.
  const repeated = meter.ints(items.length);
  for (const equals of items.kinds()) {
    for (const item of equals)
      [firstEqual[item], repeated[item]] = [equals[0], equals.length > 1 ? equals[0] + 1 : 0];
    if (meter.due(5 * equals.length)) yield;
  }
  const traits = constraints.flatMap((one): Trait[] =>
    one.kind === "repeat" ? [{ first: 0, values: repeated }] : traitsOf(one, base),
  );
  const marks = meter.ints(items.length).fill(-1);
  const interner = new Interner(meter);
  for (const [index, { first, values }] of traits.entries()) {
    const readings = new Map<string, number>();
    for (let i = 0; i < values.length; i++) {
      if (meter.due(values[i] ? 40 : 1)) yield;
      if (!values[i]) continue;
      const reading = readings.get(`${values[i]}`) ?? readings.set(`${values[i]}`, readings.size).size - 1;
      marks[first + i] = interner.numberOf(Int32Array.of(marks[first + i], index, reading), 3);
    }
  }
  const kinds: number[][] = [];
  const byMark = new Map<number, number[]>();
  for (const [item, equal] of firstEqual.entries()) {
    let kind = byMark.get(marks[equal]);
    if (!kind || (isOrdered && kind.at(-1) !== item - 1)) {
      kind = [];
      kinds.push(kind);
      byMark.set(marks[equal], kind);
    }
    kind.push(item);
    if (meter.due(10)) yield;
  }
  meter.release(meter.held - held);
  meter.hold(8 * items.length + 32 * kinds.length);
  return isOrdered ? kinds : kinds.sort((a, b) => a.length - b.length);
}
