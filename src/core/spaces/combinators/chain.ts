// One space after another. A seek is a binary search for the part.
import { lastIndexAtMost } from "../../ground/math/bigint.js";
import { attempt, due, type Work } from "../../ground/work.js";
import { type Cursor, DONE, ordersOf, REOPEN, type Shape, type Source } from "../source.js";
import { RelayCursor } from "./relay-cursor.js";

export class Chain implements Source {
  readonly count: bigint = 0n;
  readonly shape: Shape;
  /** The parts that have tuples, and the rank at which each starts. */
  readonly parts: readonly Source[];
  readonly starts: readonly bigint[];

  constructor(readonly sources: readonly Source[]) {
    this.parts = sources.filter(({ count }) => count > 0n);
    const starts: bigint[] = [];
    for (const { count } of this.parts) {
      starts.push(this.count);
      this.count += count;
    }
    this.starts = starts;
    this.shape = sharedShape((this.count > 0n ? this.parts : sources).map(({ shape }) => shape));
  }

  *open(rank: bigint): Work<Cursor> {
    const part = lastIndexAtMost(this.starts, rank);
    return new ChainCursor(yield* this.parts[part].open(rank - this.starts[part]), this.parts, part);
  }

  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const { parts, starts } = this;
    const first = lastIndexAtMost(starts, from);
    for (let part = first; part >= 0 && part < parts.length; part += backwards ? -1 : 1) {
      const bound = part === first ? from - starts[part] : backwards ? parts[part].count - 1n : 0n;
      const found = yield* parts[part].find(values, bound, backwards);
      if (found !== null) return starts[part] + found;
      if (due(100)) yield;
    }
    return null;
  }
}

function sharedShape(shapes: readonly Shape[]): Shape {
  const shared = <Key extends "width" | "layout" | "columns">(key: Key): Shape[Key] | null => {
    const first = shapes[0]?.[key] ?? null;
    const text = JSON.stringify(first);
    return shapes.every((shape) => shape[key] === first || JSON.stringify(shape[key]) === text)
      ? first
      : null;
  };
  return {
    width: shapes.length === 0 ? 0 : shared("width"),
    layout: shared("layout"),
    columns: shared("columns"),
    namings: [
      ...new Map(
        shapes.flatMap(({ namings }) => namings).map((names) => [JSON.stringify(names), names]),
      ).values(),
    ],
    allNamed: shapes.length > 0 && shapes.every(({ allNamed }) => allNamed),
    namesAllValues: shapes.every(({ namesAllValues }) => namesAllValues),
    ...(shapes.some((shape) => shape.ordersOf) && {
      ordersOf: (names) => shapes.flatMap((shape) => ordersOf(shape, names)),
    }),
    maxLength: shapes.reduce((most, { maxLength }) => Math.max(most, maxLength), 0),
    maxBytes: shapes.reduce((most, { maxBytes }) => Math.max(most, maxBytes), 0),
    fromChars: shapes.every(({ fromChars }) => fromChars),
    isPattern: shapes.length > 0 && shapes.every(({ isPattern }) => isPattern),
    stepsCheaply: shapes.every(({ stepsCheaply }) => stepsCheaply),
  };
}

class ChainCursor extends RelayCursor {
  constructor(
    inner: Cursor,
    private readonly parts: readonly Source[],
    private part: number,
  ) {
    super(inner);
  }

  next(): number {
    const changed = this.inner.next();
    if (changed !== DONE || this.part === this.parts.length - 1) return changed;
    const opened = attempt(this.parts[++this.part].open(0n));
    if (!opened) return REOPEN;
    this.inner = opened;
    return 0;
  }
}
