// Rules on columns as clauses, the form that SAT solvers use. A variable is a column. An atom says that
// its value is in a set, such as `os in [mac, linux]`; a literal is an atom or its negation; and a clause
// asks for at least one of its literals. Items that no atom tells apart are merged into one value.

import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { simplified } from "./subsumption.js";

/** A literal is twice its atom, plus one if it is negated. These two are decided from the start. */
export const ALWAYS = -2;
export const NEVER = -1;
export const negated = (literal: number): number => literal ^ 1;

/** Many lists in one array: list i runs from `starts[i]` up to `starts[i + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly entries: Int32Array;
}

export interface Formula {
  /** For each variable, its first value and its first item; then their totals. */
  readonly firstValue: Int32Array;
  readonly firstItem: Int32Array;
  /** Columns come first among the variables, so their items are the alphabet's labels. */
  readonly valueOfItem: Int32Array;
  readonly itemsOfValue: Lists;
  readonly variableOfAtom: Int32Array;
  readonly valuesOfAtom: Lists;
  readonly atomsOfValue: Lists;
  readonly clauses: Lists;
  readonly clausesOfLiteral: Lists;
}

/** About what an atom and a clause take while they are collected. */
const BYTES_PER_ATOM = 150;
const BYTES_PER_CLAUSE = 48;

export class FormulaBuilder {
  private readonly firstItem = [0];
  private readonly atomByKey = new Map<string, number>();
  private readonly variableOfAtom: number[] = [];
  private readonly itemsOfAtom: number[][] = [];
  private readonly clauses: number[][] = [];

  constructor(private readonly meter: Meter) {}

  addVariable(items: number): number {
    return this.firstItem.push(this.firstItem[this.firstItem.length - 1] + items) - 2;
  }

  /** Says that the variable holds one of these indexes, which ascend. */
  literal(variable: number, indexes: readonly number[]): number {
    const first = this.firstItem[variable];
    const items = this.firstItem[variable + 1] - first;
    if (indexes.length === 0 || indexes.length === items) return indexes.length === 0 ? NEVER : ALWAYS;
    // A set and its complement share one atom, the smaller of the two.
    if (2 * indexes.length > items || (2 * indexes.length === items && indexes[0] > 0))
      return negated(this.literal(variable, complementOf(indexes, items)));
    const key = `${variable}:${indexes}`;
    let atom = this.atomByKey.get(key);
    if (atom === undefined) {
      this.meter.hold(BYTES_PER_ATOM + 20 * indexes.length);
      atom = this.variableOfAtom.push(variable) - 1;
      this.itemsOfAtom.push(indexes.map((index) => first + index));
      this.atomByKey.set(key, atom);
    }
    return 2 * atom;
  }

  addClause(literals: readonly number[]): void {
    if (literals.includes(ALWAYS)) return;
    this.meter.hold(BYTES_PER_CLAUSE + 16 * literals.length);
    this.clauses.push(literals.filter((literal) => literal !== NEVER));
  }

  get clauseCount(): number {
    return this.clauses.length;
  }

  /** Without `simplify`, the clauses keep their numbers. */
  *finish({ simplify = true } = {}): Work<Formula> {
    const { meter } = this;
    const { firstValue, valueOfItem } = yield* this.mergedItems();
    const values = firstValue[firstValue.length - 1];
    const valuesOfAtom = yield* listsOf(
      this.itemsOfAtom,
      (items) => [...new Set(items.map((item) => valueOfItem[item]))],
      meter,
    );
    const needed = simplify
      ? yield* simplified(this.clauses, this.variableOfAtom.length, meter)
      : this.clauses;
    const clauses = yield* listsOf(needed, (literals) => literals, meter);
    const items = {
      starts: new Int32Array(valueOfItem.length + 1).map((_, item) => item),
      entries: valueOfItem,
    };
    return {
      firstValue,
      firstItem: Int32Array.from(this.firstItem),
      valueOfItem,
      itemsOfValue: yield* inverted(items, values, meter),
      variableOfAtom: Int32Array.from(this.variableOfAtom),
      valuesOfAtom,
      atomsOfValue: yield* inverted(valuesOfAtom, values, meter),
      clauses,
      clausesOfLiteral: yield* inverted(clauses, 2 * this.variableOfAtom.length, meter),
    };
  }

  /** Partition refinement: each atom splits the groups of items that it cuts through. */
  private *mergedItems(): Work<Pick<Formula, "firstValue" | "valueOfItem">> {
    const { firstItem, meter } = this;
    const groupOfItem = meter.ints(firstItem[firstItem.length - 1]);
    let groups = 1;
    for (const items of this.itemsOfAtom) {
      const moved = new Map<number, number>();
      for (const item of items) {
        if (!moved.has(groupOfItem[item])) moved.set(groupOfItem[item], groups++);
        groupOfItem[item] = moved.get(groupOfItem[item]) as number;
      }
      if (meter.due(10 + 5 * items.length)) yield;
    }
    const firstValue = meter.ints(firstItem.length);
    for (let variable = 0; variable + 1 < firstItem.length; variable++) {
      const valueOfGroup = new Map<number, number>();
      for (let item = firstItem[variable]; item < firstItem[variable + 1]; item++) {
        const group = groupOfItem[item];
        if (!valueOfGroup.has(group)) valueOfGroup.set(group, firstValue[variable] + valueOfGroup.size);
        groupOfItem[item] = valueOfGroup.get(group) as number;
        if (meter.due(8)) yield;
      }
      firstValue[variable + 1] = firstValue[variable] + valueOfGroup.size;
    }
    return { firstValue, valueOfItem: groupOfItem };
  }
}

function complementOf(indexes: readonly number[], items: number): number[] {
  const others: number[] = [];
  for (let index = 0, next = 0; index < items; index++) {
    if (indexes[next] === index) next++;
    else others.push(index);
  }
  return others;
}

function* listsOf(
  given: readonly number[][],
  entriesOf: (list: number[]) => number[],
  meter: Meter,
): Work<Lists> {
  const starts = meter.ints(given.length + 1);
  const entries = meter.ints(given.reduce((sum, list) => sum + list.length, 0));
  for (const [i, list] of given.entries()) {
    const own = entriesOf(list);
    entries.set(own, starts[i]);
    starts[i + 1] = starts[i] + own.length;
    if (meter.due(10 + 2 * list.length)) yield;
  }
  return { starts, entries: entries.subarray(0, starts[given.length]) };
}

/** For each number below `size`, the lists that hold it. */
export function* inverted({ starts, entries }: Lists, size: number, meter: Meter): Work<Lists> {
  const ends = meter.ints(size + 2);
  for (let at = 0; at < entries.length; at++) if (entries[at] >= 0) ends[entries[at] + 2]++;
  for (let i = 2; i < ends.length; i++) ends[i] += ends[i - 1];
  const holders = meter.ints(ends[size + 1]);
  for (let list = 0; list + 1 < starts.length; list++) {
    for (let at = starts[list]; at < starts[list + 1]; at++)
      if (entries[at] >= 0) holders[ends[entries[at] + 1]++] = list;
    if (meter.due(1 + starts[list + 1] - starts[list])) yield;
  }
  return { starts: ends.subarray(0, size + 1), entries: holders };
}
