// What every space implements. `Space` is the public face of a source.

import { recordOf } from "../ground/values.js";
import type { Work } from "../ground/work.js";
import type { Run } from "./runs.js";

/** From a cursor's `next`: that was the last tuple. */
export const DONE = -1;
/** From a cursor's `next`: the step is slow, so drop this cursor and open one at the next rank. */
export const REOPEN = -2;

/** How a tuple is shown. The parts of a chain each keep their own. */
export interface Layout {
  readonly separator: string;
  /** A name or null for each position; null as a whole where none has a name. */
  readonly names: readonly (string | null)[] | null;
  /** The names, where every position has one. */
  readonly columns: readonly string[] | null;
  /** Whether the library hands the tuple out as an object. */
  readonly asRecord: boolean;
}

export interface Cursor {
  /** The current tuple. Read it again after each step; never change or keep it. */
  readonly values: readonly unknown[];
  readonly layout: Layout;
  /** Steps, and returns the leftmost position that may have changed, or DONE or REOPEN. */
  next(): number;
  /** The current tuple as a fresh array; lists that the space itself made are fresh too. */
  copy(): unknown[];
}

/** What is known of all of a source's tuples without looking at any. */
export interface Shape {
  /** The number of values, where the definition fixes it. */
  readonly width: number | null;
  /** At most this many positions, those of nested tuples included. */
  readonly maxLength: number;
  /** The JSON of a tuple is at most about this long. */
  readonly maxBytes: number;
  /** The layout, where all tuples share one. */
  readonly layout: Layout | null;
  /** The columns, where all tuples have the same ones. */
  readonly columns: readonly string[] | null;
  /** The lists of columns that tuples have, in order of first use; with `ordersOf`, only enough to show each name. */
  readonly namings: readonly (readonly string[])[];
  /** The lists of columns that have just these names, where there are too many lists to write out. */
  ordersOf?(names: readonly string[]): (readonly string[])[];
  /** Every tuple has columns, though not always the same ones. */
  readonly allNamed: boolean;
  /** Every value has a name. Unlike `allNamed`, this holds for an empty tuple too. */
  readonly namesAllValues: boolean;
  /** All items come from `chars`. */
  readonly fromChars: boolean;
  /** Each tuple is one string from a pattern, and stands bare in a named column. */
  readonly isPattern: boolean;
  /** A step to the next tuple is much cheaper than a seek. In a shuffle it is not. */
  readonly stepsCheaply: boolean;
}

export interface Source {
  readonly count: bigint;
  readonly shape: Shape;
  /** A cursor on the tuple at `rank`, which is in range. */
  open(rank: bigint): Work<Cursor>;
  /**
   * The lowest rank at or after `from` that holds these values; if `backwards`, the highest at or
   * before it. `from` is in range. Slices and reverses of spaces with equal tuples need the bound.
   */
  find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null>;
  /** Optional, for quick listing: a run around this rank, as near to `wanted` tuples as the source has. */
  runAt?(rank: bigint, wanted: bigint): Work<Run | null>;
}

export function layoutOf(
  separator: string,
  names: readonly (string | null)[] | null = null,
  asRecord = false,
): Layout {
  const allNamed = names !== null && names.length > 0 && !names.includes(null);
  const someNamed = names?.some((name) => name !== null) ?? false;
  return {
    separator,
    names: someNamed ? names : null,
    columns: allNamed ? (names as string[]) : null,
    asRecord,
  };
}

/** A tuple as the library hands it out: an object if its layout says so, or else these very values. */
export function tupleOf(values: readonly unknown[], { asRecord, columns }: Layout): unknown {
  return asRecord ? recordOf(values, columns ?? []) : values;
}

export function defaultSeparator(fromChars: boolean): string {
  return fromChars ? "" : " ";
}

/** The shape of a source with one layout and cheap steps. */
export function plainShape(
  facts: Pick<Shape, "width" | "maxLength" | "maxBytes"> & Partial<Shape>,
  layout: Layout = layoutOf(defaultSeparator(facts.fromChars ?? false)),
): Shape & { readonly layout: Layout } {
  const { columns } = layout;
  const namings = columns ? [columns] : layout.asRecord ? [[]] : [];
  const defaults = { fromChars: false, isPattern: false, stepsCheaply: true };
  return {
    ...defaults,
    ...facts,
    layout,
    columns,
    namings,
    allNamed: namings.length > 0,
    namesAllValues: columns !== null || facts.width === 0,
  };
}

/** The lists of columns that have just these names, in any order. */
export function ordersOf(shape: Shape, names: readonly string[]): (readonly string[])[] {
  const wanted = new Set(names);
  const fits = (columns: readonly string[]) =>
    columns.length === wanted.size && columns.every((name) => wanted.has(name));
  return shape.ordersOf?.(names) ?? shape.namings.filter(fits);
}

/**
 * The columns of a table of all the tuples, in order of first use: tuples of (rate, batch) and of
 * (decay, rate) give rate, batch, decay. Null where some tuple has no columns.
 */
export function tableColumnsOf({ allNamed, namings }: Shape): readonly string[] | null {
  const names = allNamed ? [...new Set(namings.flat())] : [];
  return names.length > 0 ? names : null;
}

/** `find` for a tuple that occurs at most once. */
export function ifReached(rank: bigint | null, from: bigint, backwards: boolean): bigint | null {
  return rank !== null && (backwards ? rank <= from : rank >= from) ? rank : null;
}

/** The lowest rank that holds these values. */
export function* lowestRank(source: Source, values: readonly unknown[]): Work<bigint | null> {
  return source.count === 0n ? null : yield* source.find(values, 0n, false);
}
