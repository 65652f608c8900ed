// What product and zip share: how their factors' values lie side by side in one tuple.

import type { Work } from "../../ground/work.js";
import { Grid } from "../families/grid.js";
import { IndexedSource } from "../indexed-source.js";
import { ItemList } from "../items.js";
import { bySizeMatcher, freeChoices } from "../matching.js";
import { type Cursor, type Layout, plainShape, type Shape, type Source } from "../source.js";
import type { Factor, Names, RowShape } from "./row-shape.js";

/** One item from each list. */
export function* gridSource(lists: readonly ItemList[], shape: Shape): Work<Source> {
  const grid = yield* Grid.of(lists.map((list) => list.length));
  return new IndexedSource(grid, lists, shape as IndexedSource["shape"], bySizeMatcher(freeChoices));
}

/** One factor's place in the tuple. */
export interface Slot {
  readonly source: Source;
  /** Null where they differ from tuple to tuple. */
  readonly names: Names | null;
  /** The inner tuple is one value, a list. */
  readonly nested: boolean;
}

export function* slotsOf(factors: readonly Factor[], { names }: RowShape): Work<Slot[]> {
  const slots: Slot[] = [];
  for (const [i, { name, of }] of factors.entries()) {
    const source =
      of instanceof ItemList
        ? yield* gridSource([of], plainShape({ width: 1, maxLength: 1, maxBytes: of.maxBytes }))
        : of;
    slots.push({
      source,
      names: names[i],
      nested: name !== null && source === of && !source.shape.isPattern,
    });
  }
  return slots;
}

/** The names of the values that a slot's present tuple puts into the whole. */
export function namesIn({ names }: Slot, { layout, values }: SlotTuple): Names {
  return names ?? layout.columns ?? values.map(() => null);
}

/** A slot's present tuple. */
export type SlotTuple = Omit<Cursor, "next">;

/** Lays the slots' present tuples side by side. */
export abstract class RowCursor<Inner extends SlotTuple = Cursor> implements Cursor {
  readonly values: unknown[] = [];
  /** Where each slot begins, then the length. */
  private readonly starts: number[];
  private readonly branches: (Layout | null)[];
  private known: Layout | null = null;

  constructor(
    protected readonly slots: readonly Slot[],
    protected readonly tuples: Inner[],
    private readonly row: RowShape,
  ) {
    this.starts = new Array(slots.length + 1).fill(0);
    this.branches = slots.map(() => null);
    for (let slot = 0; slot < slots.length; slot++) this.refresh(slot, 0);
  }

  abstract next(): number;

  get layout(): Layout {
    const { row, slots, tuples } = this;
    this.known ??= row.shape.layout ?? row.layoutOf(slots.map((slot, i) => namesIn(slot, tuples[i])));
    return this.known;
  }

  copy(): unknown[] {
    const tuple: unknown[] = [];
    for (let slot = 0; slot < this.slots.length; slot++) {
      const inner = this.tuples[slot].copy();
      if (this.slots[slot].nested) tuple.push(inner);
      else for (const value of inner) tuple.push(value);
    }
    return tuple;
  }

  /**
   * Takes over a slot's values from `changed` on, and returns where that is in this tuple. All later
   * slots must be refreshed next, in order, since they may have moved.
   */
  protected refresh(slot: number, changed: number): number {
    const { values, starts } = this;
    const { nested, names } = this.slots[slot];
    const tuple = this.tuples[slot];
    const inner = tuple.values;
    const start = starts[slot];
    if (nested) values[start] = inner;
    else for (let i = changed; i < inner.length; i++) values[start + i] = inner[i];
    const end = start + (nested ? 1 : inner.length);
    starts[slot + 1] = end;
    if (slot === this.slots.length - 1 && values.length > end) values.length = end;
    if (names === null && this.branches[slot] !== tuple.layout) {
      this.branches[slot] = tuple.layout;
      this.known = null;
    }
    return nested ? start : start + changed;
  }
}
