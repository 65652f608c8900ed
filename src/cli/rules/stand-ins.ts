// A sum reads only plain decimals, yet output shows each cell as it was typed. So the space is built
// on stand-ins, 4.50 for 4,50, and they are swapped back as its tuples are read.

import { RelayCursor } from "../../core/combinators/relay-cursor.js";
import { formatDecimal, requireDecimal } from "../../core/math/decimal.js";
import type { Cursor, Source } from "../../core/source.js";
import { keyOf, type Value } from "../../core/values.js";
import type { Work } from "../../core/work.js";
import { fieldOf, type TypedList } from "./typed-list.js";

export class StandIns {
  private readonly byMeaning = new Map<string, string>();
  /** Every text in use. Two cells that differ must not get one stand-in, or they would count as equal. */
  private readonly taken = new Set<unknown>();

  constructor(lists: readonly TypedList[]) {
    for (const { values } of lists) {
      for (const value of values) {
        for (const cell of typeof value === "object" && value ? Object.values(value) : [value])
          this.taken.add(cell);
      }
    }
  }

  /** The items, with each cell of this field in a spelling that means its number to a rule. */
  replace(items: readonly Value[], field: string | undefined, numbers: readonly string[]): Value[] {
    return items.map((item, i) => {
      const cell = fieldOf(item, field);
      if (typeof cell !== "string" || cell === numbers[i]) return item;
      const standIn = this.standInFor(cell, numbers[i]);
      return field === undefined ? standIn : { ...(item as object), [field]: standIn };
    });
  }

  private standInFor(cell: string, number: string): string {
    const meaning = `${number} ${cell}`;
    let standIn = this.byMeaning.get(meaning);
    if (standIn !== undefined) return standIn;
    standIn = formatDecimal(requireDecimal(number, []));
    while (this.taken.has(standIn)) standIn += standIn.includes(".") ? "0" : ".0";
    this.taken.add(standIn);
    this.byMeaning.set(meaning, standIn);
    return standIn;
  }
}

/** The same space, showing items as they were typed. */
export function asTyped(source: Source, typed: ReadonlyMap<string, Value>): Source {
  const seen = new Map<unknown, unknown>();
  const restore = (value: unknown): unknown => {
    if (!seen.has(value)) seen.set(value, typed.get(keyOf(value)) ?? value);
    return seen.get(value);
  };
  const keysOfStandIns = new Map([...typed].map(([key, item]) => [keyOf(item), key]));
  const growth = [...keysOfStandIns].reduce(
    (most, [item, key]) => Math.max(most, item.length - key.length),
    0,
  );
  const { shape, count } = source;
  return {
    count,
    shape: { ...shape, maxBytes: shape.maxBytes + growth * shape.maxLength },
    *open(rank): Work<Cursor> {
      return new TypedCursor(yield* source.open(rank), restore);
    },
    find(values, from, backwards): Work<bigint | null> {
      const standIns = values.map((value) =>
        JSON.parse(keysOfStandIns.get(keyOf(value)) ?? JSON.stringify(value)),
      );
      return source.find(standIns, from, backwards);
    },
  };
}

class TypedCursor extends RelayCursor {
  constructor(
    inner: Cursor,
    private readonly restore: (value: unknown) => unknown,
  ) {
    super(inner);
  }

  override get values(): readonly unknown[] {
    return this.copy();
  }

  override copy(): unknown[] {
    return this.inner.values.map(this.restore);
  }

  next(): number {
    return this.inner.next();
  }
}
