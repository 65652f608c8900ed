// The library's synchronous iterator. It is a class because a generator costs more for each step
// than the step itself.

import { recordOf } from "../../ground/values.js";
import { finish } from "../../ground/work.js";
import { BySize } from "../families/selections/by-size.js";
import type { IndexCursor } from "../family.js";
import { IndexedSource } from "../indexed-source.js";
import { type Cursor, type Source, tupleOf } from "../source.js";
import { type Replay, ROW_CELLS, type Tails } from "../tails.js";
import { freshArray, type Joiner, joinerFor } from "./fresh-array.js";
import { type Leg, legsOf } from "./legs.js";
import { tailsOf } from "./tail-tables.js";
import { Walk } from "./walk.js";

/** The current tuple in the form that the library hands out. */
export function freshTuple(cursor: Cursor): unknown {
  return tupleOf(cursor.copy(), cursor.layout);
}

export interface Tuning {
  /** Tuples of a leg to list before building a table, so that a short read pays for none. */
  readonly plainSteps: number;
  readonly maxRows: number;
}

const TUNING: Tuning = { plainSteps: 500, maxRows: 32_768 };

export class TupleIterator implements IterableIterator<unknown>, Replay {
  items: readonly unknown[] = [];
  places: Int32Array | null = null;
  cell = 0;
  private endCell = 0;
  /** The positions that a row's cells go to. */
  private first = 0;
  private second = 0;
  private third = 0;
  private fourth = 0;
  /** Makes a fresh tuple straight from the head and a row, where that is what is handed out. */
  private join: Joiner | null = null;
  private values: unknown[] = [];
  private readonly legs: Iterator<Leg>;
  private leg: IndexedLeg | Walk | null = null;
  private columns: readonly string[] | null = null;
  /**
   * Gives the next tuple where no row is left to replay; undefined at the end. V8 does not inline a call
   * whose target changes, and so `next` stays small enough to be inlined into the user's loop.
   */
  private advance: () => unknown = this.openLeg;

  constructor(
    source: Source,
    private readonly borrows: boolean,
    private readonly tuning = TUNING,
  ) {
    this.legs = legsOf(source, { from: 0n, limit: source.count });
  }

  [Symbol.iterator](): this {
    return this;
  }

  /** With a single object literal here, V8's escape analysis can avoid allocating the result. */
  next(): IteratorResult<unknown> {
    const value = this.cell < this.endCell ? this.replayRow() : this.advance();
    return { done: value === undefined, value } as IteratorResult<unknown>;
  }

  private replayRow(): unknown {
    const { items, places, cell, values, join } = this;
    const a = items[places === null ? cell : places[cell]];
    const b = items[places === null ? cell + 1 : places[cell + 1]];
    const c = items[places === null ? cell + 2 : places[cell + 2]];
    const d = items[places === null ? cell + 3 : places[cell + 3]];
    this.cell = cell + ROW_CELLS;
    if (join !== null) return join(values, a, b, c, d);
    values[this.first] = a;
    values[this.second] = b;
    values[this.third] = c;
    values[this.fourth] = d;
    return this.handOut();
  }

  private handOut(): unknown {
    if (this.columns !== null) return recordOf(this.values, this.columns);
    return this.borrows ? this.values : freshArray(this.values);
  }

  private openLeg(): unknown {
    this.advance = this.openLeg;
    const { done, value: leg } = this.legs.next();
    if (done) return undefined;
    const { source } = leg;
    if (source instanceof IndexedSource) {
      const { asRecord, columns } = source.shape.layout;
      this.leg = new IndexedLeg(source, leg, this.tuning, this.leg);
      this.values = this.leg.values;
      this.columns = asRecord ? (columns ?? []) : null;
      this.advance = this.stepIndexed;
    } else {
      this.leg = new Walk(source, leg);
      this.advance = this.stepWalk;
    }
    return this.advance();
  }

  private stepWalk(): unknown {
    const walk = this.leg as Walk;
    if (walk.next() < 0) return this.openLeg();
    const { cursor } = walk;
    return this.borrows && !cursor.layout.asRecord ? cursor.values : freshTuple(cursor);
  }

  private stepIndexed(): unknown {
    const leg = this.leg as IndexedLeg;
    if (leg.left === 0) return this.openLeg();
    const tails = leg.step();
    if (tails === null) {
      leg.left--;
      return this.handOut();
    }
    const { length } = this.values;
    this.first = length - tails.width;
    this.second = Math.max(this.first, length - 3);
    this.third = Math.max(this.first, length - 2);
    this.fourth = length - 1;
    const isJoined = !this.borrows && this.columns === null && tails.width === ROW_CELLS;
    this.join = isJoined ? joinerFor(this.first) : null;
    this.advance = this.stepBlock;
    return this.enterBlock(leg);
  }

  private stepBlock(): unknown {
    const leg = this.leg as IndexedLeg;
    if (leg.left === 0) return this.openLeg();
    leg.moveTo(leg.cursor.next(), this.first);
    return this.enterBlock(leg);
  }

  private enterBlock(leg: IndexedLeg): unknown {
    (leg.tails as Tails).enter(leg.cursor.indexes, this.first, this);
    const { cell } = this;
    const rows = ((this.places ?? this.items).length - cell) / ROW_CELLS;
    const taken = rows <= leg.left ? rows : leg.left | 0;
    leg.left -= taken;
    this.endCell = cell + taken * ROW_CELLS;
    return this.replayRow();
  }
}

// As for built-in iterators, this gives `take`, `map` and the rest where the runtime has them.
Object.setPrototypeOf(TupleIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));

/** Steps a family's cursor directly, without the layers that serve every kind of source. */
class IndexedLeg {
  readonly values: unknown[] = [];
  readonly cursor: IndexCursor;
  /** Inexact past 2^53, which no loop reaches. */
  left: number;
  tails: Tails | null = null;
  private isStarted = false;
  private stepsToTable: number;

  constructor(
    private readonly source: IndexedSource,
    { from, limit }: Leg,
    private readonly tuning: Tuning,
    previous: IndexedLeg | Walk | null,
  ) {
    const { family } = source;
    this.cursor = finish(family instanceof BySize ? family.openWithinSize(from) : family.open(from));
    this.left = Number(limit);
    this.stepsToTable = tuning.plainSteps;
    if (previous instanceof IndexedLeg && previous.source === source && previous.tails?.fitsAnySize) {
      if (this.cursor.length >= previous.cursor.length) this.tails = previous.tails;
    }
  }

  /** Moves `values` on by one tuple. Returns the tails if that tuple starts a block. */
  step(): Tails | null {
    const { cursor, values, tails, isStarted } = this;
    const changed = isStarted ? cursor.next() : 0;
    this.isStarted = true;
    const { length } = cursor;
    this.moveTo(changed, length);
    if (values.length > length) values.length = length;

    if (tails !== null) return isStarted && changed < length - tails.width ? tails : null;
    if (this.stepsToTable > 0 && --this.stepsToTable === 0) {
      this.tails = tailsOf(this.source, cursor, Math.min(this.tuning.maxRows, this.left));
    }
    return null;
  }

  /** Brings these positions of `values` up to the cursor. */
  moveTo(start: number, end: number): void {
    const { values } = this;
    const { indexes } = this.cursor;
    const { itemsAt } = this.source;
    for (let position = start; position < end; position++)
      values[position] = itemsAt[position][indexes[position]];
  }
}
