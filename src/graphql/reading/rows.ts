// The tuples behind the Tuple type, read a few at a time so that no list is ever held whole.

import type { Work } from "../../core/ground/work.js";
import { SampleReader } from "../../core/spaces/reading/sample.js";
import { type Span, shardSpan, Walk } from "../../core/spaces/reading/walk.js";
import type { Cursor, Layout, Source } from "../../core/spaces/source.js";
import type { OpenSpace } from "../../spec/open.js";
import type { Operation } from "../runtime/operation.js";
import type { ReadMore } from "../runtime/task.js";
import { sizeArgument } from "./arguments.js";

export interface Row {
  readonly space: OpenSpace;
  readonly rank: bigint;
  readonly values: readonly unknown[];
  readonly layout: Layout;
}

export interface Shard extends Span {
  readonly index: number;
}

const BYTES_AT_ONCE = 16_384;
const MOST_AT_ONCE = 256;

/** How many of this source's tuples are worth holding at one time. */
export function rowsAtOnce({ shape }: Source): number {
  return Math.max(1, Math.min(MOST_AT_ONCE, Math.floor(BYTES_AT_ONCE / (shape.maxBytes + 1))));
}

export function rowOf(space: OpenSpace, rank: bigint, cursor: Cursor): Row {
  return { space, rank, values: cursor.copy(), layout: cursor.layout };
}

export function* rowAt(operation: Operation, space: OpenSpace, rank: bigint): Work<Row | null> {
  if (rank >= space.source.count) return null;
  operation.tuples++;
  return rowOf(space, rank, yield* space.source.open(rank));
}

export function readSpan(operation: Operation, space: OpenSpace, span: Span): ReadMore<Row> {
  const walk = new Walk(space.source, span);
  let rank = span.from;
  const take = (cursor: Cursor): Row => {
    operation.tuples++;
    return rowOf(space, rank++, cursor);
  };
  return () => walk.read(rowsAtOnce(space.source), take);
}

export function readSample(
  operation: Operation,
  space: OpenSpace,
  size: number,
  seed: string,
): ReadMore<Row> {
  sizeArgument(size, "size", { least: 0, what: "tuples in a sample" }, operation.limits);
  const reader = new SampleReader(space.source, size, seed);
  return () =>
    reader.read(rowsAtOnce(space.source), (cursor, rank) => {
      operation.tuples++;
      return rowOf(space, rank, cursor);
    });
}

export function readShards({ limits }: Operation, { source }: OpenSpace, count: number): ReadMore<Shard> {
  sizeArgument(count, "count", { least: 1, what: "shards" }, limits);
  let index = 0;
  return function* () {
    if (index === count) return [];
    return [{ index, ...shardSpan(source.count, BigInt(index++), BigInt(count)) }];
  };
}
