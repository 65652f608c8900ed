// The shape of factors side by side. The branches of a chain each keep their own names, so the
// tuples of a product may differ in their columns and in their length.

import type { Budget } from "../../ground/budget.js";
import { badInput, quoted } from "../../ground/errors.js";
import { addNote } from "../../ground/notes.js";
import { ItemList } from "../items.js";
import {
  defaultSeparator,
  type Layout,
  layoutOf,
  ordersOf,
  plainShape,
  type Shape,
  type Source,
} from "../source.js";

export interface Factor {
  readonly name: string | null;
  readonly of: ItemList | Source;
}

export type Names = readonly (string | null)[];

/** A tuple's layout is looked up at each change of branch; with many chains there are too many to keep. */
const MOST_LAYOUTS = 1000;

export class RowShape {
  readonly shape: Shape;
  /** For each factor, the names of its values; null where they differ from tuple to tuple. */
  readonly names: readonly (Names | null)[];
  private readonly layouts = new Map<string, Layout>();

  /** Refuses factors that do not fit together. */
  constructor(
    factors: readonly Factor[],
    private readonly asRecord: boolean,
    budget: Budget,
  ) {
    let maxLength = 0;
    let maxBytes = 2;
    for (const { of } of factors) {
      maxLength += of instanceof ItemList ? 1 : Math.max(1, of.shape.maxLength, of.shape.width ?? 0);
      maxBytes += of instanceof ItemList ? of.maxBytes : of.shape.maxBytes;
    }
    budget.checkTupleLength(maxLength, ["factors"]);
    this.names = withoutClashes(factors, factors.map(namesOf), budget);
    const fromChars = factors.every(({ of }) => (of instanceof ItemList ? of : of.shape).fromChars);
    const stepsCheaply = factors.every(({ of }) => of instanceof ItemList || of.shape.stepsCheaply);
    const fixed = this.names.flatMap((names) => names ?? []);
    const facts = { width: fixed.length, maxLength, maxBytes, fromChars, stepsCheaply };
    const plain = plainShape(facts, layoutOf(defaultSeparator(fromChars), fixed, asRecord));
    const shapes = (): Shape[] =>
      this.names.map((names, i) => (names ? shapeWith(names) : shapeOf(factors[i])));
    this.shape = this.names.includes(null) ? { ...plain, ...branching(shapes()) } : plain;
  }

  /** The layout of a tuple whose factors have these names. Equal names give the same object. */
  layoutOf(names: readonly Names[]): Layout {
    if (this.shape.layout) return this.shape.layout;
    const key = JSON.stringify(names.filter((_, i) => this.names[i] === null));
    let layout = this.layouts.get(key);
    if (!layout) {
      if (this.layouts.size === MOST_LAYOUTS) this.layouts.clear();
      layout = layoutOf(defaultSeparator(this.shape.fromChars), names.flat(), this.asRecord);
      this.layouts.set(key, layout);
    }
    return layout;
  }
}

function shapeOf({ of }: Factor): Shape {
  return of instanceof ItemList ? shapeWith([null]) : of.shape;
}

function shapeWith(names: Names): Shape {
  return plainShape({ width: names.length, maxLength: 0, maxBytes: 0 }, layoutOf("", names));
}

function namesOf({ name, of }: Factor, index: number): Names | null {
  if (name !== null || of instanceof ItemList) return [name];
  const { width, layout, columns, namings, namesAllValues } = of.shape;
  if (width === null && !namesAllValues) {
    const reason =
      "this space's tuples vary in length, so they cannot be spliced in; name the factor, name all its values, or fix its size";
    throw badInput(reason, ["factors", index]);
  }
  if (width === null || (!layout && !columns && namings.length > 0)) return null;
  return layout?.names ?? columns ?? new Array(width).fill(null);
}

/** No name may come twice. The exception is a chain of one length, which then loses its names. */
function withoutClashes(factors: readonly Factor[], all: (Names | null)[], budget: Budget): (Names | null)[] {
  const seen = new Set<string | null>();
  const clashIn = (names: Names) => names.find((name) => name !== null && seen.has(name));
  const mayDrop = (i: number): boolean => all[i] === null && shapeOf(factors[i]).width !== null;
  const indexes = [...all.keys()];
  for (const i of [...indexes.filter((i) => !mayDrop(i)), ...indexes.filter(mayDrop)]) {
    const names = all[i] ?? shapeOf(factors[i]).namings.flat();
    const clash = clashIn(names);
    if (clash === undefined) for (const name of names) seen.add(name);
    else if (!mayDrop(i))
      throw badInput(`two columns are named ${quoted(clash)}; rename one`, ["factors", i]);
    else {
      addNote(
        budget.notes,
        ["factors", i],
        () => `two columns are named ${quoted(clash)}, so this factor's values go without names; rename one`,
      );
      all[i] = new Array<null>(shapeOf(factors[i]).width ?? 0).fill(null);
    }
  }
  return all;
}

/** There may be too many lists of columns to write out: 20 chains of two branches have a million. */
function branching(shapes: readonly Shape[]): Partial<Shape> {
  const namesAllValues = shapes.every((shape) => shape.namesAllValues);
  const hasColumns = shapes.every((shape) => shape.namesAllValues || shape.namings.length > 0);
  const firsts = shapes.map(({ namings }) => namings[0] ?? []);
  const variations = shapes.map(({ namings }, i) =>
    namings.slice(1).map((names) => firsts.with(i, names).flat()),
  );
  const own = shapes.map(({ namings }) => new Set(namings.flat()));
  return {
    width: shapes.some(({ width }) => width === null)
      ? null
      : shapes.reduce((sum, { width }) => sum + (width ?? 0), 0),
    layout: null,
    columns: null,
    namings: hasColumns ? [firsts.flat(), ...variations.reverse().flat()] : [],
    allNamed: namesAllValues && shapes.some(({ allNamed }) => allNamed),
    namesAllValues,
    ordersOf(names) {
      let orders: (readonly string[])[] = [[]];
      for (const [i, shape] of shapes.entries()) {
        const share = names.filter((name) => own[i].has(name));
        const ownOrders = share.length > 0 ? ordersOf(shape, share) : [[]];
        orders = orders
          .flatMap((order) => ownOrders.map((more) => [...order, ...more]))
          .slice(0, MOST_LAYOUTS);
      }
      return orders.filter((order) => order.length === names.length);
    },
  };
}
