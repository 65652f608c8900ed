// A product with spaces among its factors, as rules see it: each such space is listed, and is then one
// list with a row for each of its tuples.
import { grouped, limitExceeded } from "../ground/errors.js";
import type { Meter } from "../ground/meter.js";
import { due, type Work } from "../ground/work.js";
import { Alphabet } from "../labels/alphabet.js";
import { BYTES_PER_ITEM, type Column, columnsOfRows, type Row, type Splices } from "../labels/columns.js";
import { namesIn, RowCursor, type Slot, type SlotTuple } from "../spaces/combinators/factors.js";
import type { Factor, Names, RowShape } from "../spaces/combinators/row-shape.js";
import { findByShares, type Share } from "../spaces/combinators/shares.js";
import type { IndexCursor } from "../spaces/family.js";
import { IndexedSource } from "../spaces/indexed-source.js";
import { ItemList } from "../spaces/items.js";
import { bySizeMatcher, freeChoices } from "../spaces/matching.js";
import { type Cursor, plainShape, type Shape, type Source } from "../spaces/source.js";
import type { Model } from "./model.js";

export interface Listed {
  readonly alphabet: Alphabet;
  readonly slots: readonly Slot[];
  readonly row: RowShape;
  /** For each slot, its tuple with this index. */
  readonly tupleAt: readonly ((index: number) => SlotTuple)[];
}

export function* listed(
  factors: readonly Factor[],
  slots: readonly Slot[],
  row: RowShape,
  meter: Meter,
): Work<Listed> {
  const lists: ItemList[] = [];
  const tupleAt: ((index: number) => SlotTuple)[] = [];
  const rows: (Row[] | null)[] = [];
  const widths: [number, number][] = [];
  const columns: Column[] = [];
  let start: number | null = 0;
  for (const [list, slot] of slots.entries()) {
    const { of } = factors[list];
    const tuples = of instanceof ItemList ? null : yield* tuplesOf(of, list, meter);
    tupleAt.push(
      (index) =>
        tuples?.[index] ?? held([lists[list].values[index]], slot.source.shape.layout as SlotTuple["layout"]),
    );
    const isPlain = slot.names?.length === 1;
    const values = tuples?.map((tuple) => itemOf(slot, tuple.values, namesIn(slot, tuple)));
    lists.push(values ? yield* ItemList.of(values) : (of as ItemList));
    const own = isPlain
      ? null
      : (tuples ?? []).map((tuple) => ({ values: tuple.values, names: namesIn(slot, tuple) }));
    rows.push(own);
    const known = slot.names ?? [...new Set(slot.source.shape.namings.flat())];
    if (!own) columns.push({ name: known[0], position: start, list, items: lists[list] });
    else for (const column of yield* columnsOfRows(own, known, { list, start }, meter)) columns.push(column);
    const lengths = own?.length ? own.map((one) => one.values.length) : [known.length];
    const [least, most] = [
      lengths.reduce((a, b) => Math.min(a, b)),
      lengths.reduce((a, b) => Math.max(a, b)),
    ];
    widths.push([least, most]);
    start = start !== null && least === most ? start + least : null;
  }
  const tupleOf: Splices["tupleOf"] = (indexes) => {
    const cursor = new ListedCursor({ indexes, next: () => -1 }, { slots, row, tupleAt });
    return { values: cursor.copy(), layout: cursor.layout };
  };
  const names = slots.map(({ names }) => (names?.length === 1 ? names[0] : null));
  return {
    alphabet: Alphabet.ofProduct(lists, names, { rows, columns, widths, tupleOf }),
    slots,
    row,
    tupleAt,
  };
}

/** Equal items must be alike to every rule, so rows of different branches carry their names. */
function itemOf({ names: fixed, nested }: Slot, values: Share, names: Names): unknown {
  if (fixed === null) return [values, names];
  return fixed.length === 1 && !nested ? values[0] : values;
}

function* tuplesOf(source: Source, factor: number, meter: Meter): Work<SlotTuple[]> {
  const { maxItems } = meter.budget.limits;
  const { count, shape } = source;
  if (count > maxItems)
    throw limitExceeded(
      "maxItems",
      maxItems,
      `this needs the factor listed, and it has ${grouped(count)} tuples`,
      ["factors", factor, "space"],
    );
  const tuples: SlotTuple[] = [];
  for (let cursor: Cursor | null = null; tuples.length < count; ) {
    if (!cursor || cursor.next() < 0) cursor = yield* source.open(BigInt(tuples.length));
    meter.hold(2 * BYTES_PER_ITEM + 16 * shape.maxLength + shape.maxBytes);
    tuples.push(held(cursor.copy(), cursor.layout, cursor.copy()));
    if (meter.due(50 + 4 * shape.maxLength)) yield;
  }
  return tuples;
}

/** The lists that a space made itself must be fresh in each copy. They are those in which two copies differ. */
function held(values: unknown[], layout: SlotTuple["layout"], twin = values): SlotTuple {
  const fresh = (one: unknown[], other: unknown[]): unknown[] =>
    one.map((value, i) =>
      Object.is(value, other[i]) || !Array.isArray(value) ? value : fresh(value, other[i] as unknown[]),
    );
  return { values, layout, copy: () => fresh(values, twin) };
}

export class ListedProduct implements Source {
  readonly count: bigint;
  readonly shape: Shape;
  /** The same tuples with one value for each list, which is how they are found. */
  private readonly byList: Source;
  /** For each slot, the different names that its rows have. */
  private readonly namings: readonly (readonly Names[])[];

  constructor(
    private readonly listed: Listed,
    readonly model: Model,
  ) {
    const { lists } = listed.alphabet;
    const shape = plainShape({ width: lists.length, maxLength: lists.length, maxBytes: 0 });
    this.byList = new IndexedSource(model.family, lists, shape, bySizeMatcher(freeChoices));
    this.namings = listed.slots.map(({ names }, slot) => {
      const rows = names ? [] : (listed.alphabet.splices?.rows[slot] ?? []);
      const all = [...new Set(rows.map((row) => row.names))];
      return names ? [names] : [...new Map(all.map((own) => [JSON.stringify(own), own])).values()];
    });
    this.count = model.family.count;
    this.shape = listed.row.shape;
  }

  *open(rank: bigint): Work<Cursor> {
    return new ListedCursor(yield* this.model.family.open(rank), this.listed);
  }

  find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const { slots, alphabet } = this.listed;
    const { namings } = this;
    function* read(slot: number, share: Share): Work<unknown[]> {
      const items = namings[slot].map((names) => itemOf(slots[slot], share, names));
      if (due(100 * items.length)) yield;
      return items.filter((item) => alphabet.lists[slot].indexesOf(item).length > 0);
    }
    return findByShares(values, slots, backwards, read, (items) => this.byList.find(items, from, backwards));
  }
}

class ListedCursor extends RowCursor<SlotTuple> {
  private readonly tupleAt: Listed["tupleAt"];

  constructor(
    private readonly cursor: Pick<IndexCursor, "next" | "tryNext"> & { readonly indexes: ArrayLike<number> },
    { slots, row, tupleAt }: Omit<Listed, "alphabet">,
  ) {
    super(
      slots,
      tupleAt.map((at, slot) => at(cursor.indexes[slot])),
      row,
    );
    this.tupleAt = tupleAt;
  }

  next(): number {
    const { cursor, tuples, tupleAt } = this;
    const first = cursor.tryNext ? cursor.tryNext() : cursor.next();
    let changed = first;
    for (let slot = first; first >= 0 && slot < tuples.length; slot++) {
      tuples[slot] = tupleAt[slot](cursor.indexes[slot]);
      const start = this.refresh(slot, 0);
      if (slot === first) changed = start;
    }
    return changed;
  }
}
