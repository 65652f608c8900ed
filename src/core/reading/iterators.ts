// The library's synchronous iterators.
import type { Cursor, Source } from "../source.js";
import { recordOf } from "../values.js";
import { Walk } from "./walk.js";

/** The current tuple in the form that the library hands out. */
export function freshTuple(cursor: Cursor): unknown {
  const { asRecord, columns } = cursor.layout;
  return asRecord ? recordOf(cursor.copy(), columns ?? []) : cursor.copy();
}

export function* freshTuples(source: Source): Generator<unknown> {
  const walk = new Walk(source, { from: 0n, limit: source.count });
  while (walk.next() >= 0) yield freshTuple(walk.cursor);
}

export function* borrowedTuples(source: Source): Generator<unknown> {
  const walk = new Walk(source, { from: 0n, limit: source.count });
  while (walk.next() >= 0) yield walk.cursor.layout.asRecord ? freshTuple(walk.cursor) : walk.cursor.values;
}
