// `a#bc#d`: a grid of the symbols' items, joined into one string; the last wildcard varies fastest.
// Items may run into one another ("1" + "11"), so a rank is found by parsing from the right.

import { requireText } from "../../ground/arguments.js";
import type { Budget } from "../../ground/budget.js";
import { badInput, quoted } from "../../ground/errors.js";
import { textOf } from "../../ground/values.js";
import { due, type Work, within } from "../../ground/work.js";
import { Grid } from "../families/grid.js";
import type { IndexCursor } from "../family.js";
import { ItemList } from "../items.js";
import { nearestMatch } from "../matching.js";
import type { Run } from "../runs.js";
import { type Cursor, type Layout, plainShape, type Shape, type Source } from "../source.js";
import { OffsetSet } from "./offset-set.js";
import { checkMark } from "./pipes.js";

export interface WildcardSymbol {
  readonly symbol: string;
  readonly items: ItemList;
}

/** What one wildcard may become, and the plain text that follows it. */
interface Wildcard {
  readonly texts: ItemList;
  readonly lengths: readonly number[];
  after: string;
}

export function* wildcardsSource(
  text: string,
  symbols: readonly WildcardSymbol[],
  budget: Budget,
): Work<Source> {
  requireText(text, "text");
  const bySymbol = new Map<string, Wildcard>();
  for (const [i, { symbol, items }] of symbols.entries()) {
    const wildcard = yield* within(["symbols", i], wildcardOf(symbol, items));
    if (bySymbol.has(symbol)) throw badInput(`${quoted(symbol)} is defined twice`, ["symbols", i, "symbol"]);
    bySymbol.set(symbol, wildcard);
  }
  const longestFirst = [...new Set(symbols.map(({ symbol }) => symbol.length))].sort((a, b) => b - a);

  const head = { after: "" };
  const wildcards: Wildcard[] = [];
  for (let at = 0; at < text.length; ) {
    const symbol = longestFirst
      .map((length) => text.slice(at, at + length))
      .find((start) => bySymbol.has(start));
    const wildcard = bySymbol.get(symbol ?? "");
    if (symbol && wildcard) {
      wildcards.push({ ...wildcard });
      at += symbol.length;
    } else {
      if (text[at] === "\\" && at + 1 < text.length) at++;
      (wildcards.at(-1) ?? head).after += text[at++];
    }
    if (due(10 + longestFirst.length * (10 + (longestFirst[0] ?? 0)))) yield;
  }
  budget.checkTupleLength(wildcards.length, ["text"]);
  return new Wildcards(head.after, wildcards, yield* Grid.of(wildcards.map(({ texts }) => texts.length)));
}

function* wildcardOf(symbol: string, items: ItemList): Work<Wildcard> {
  checkMark(symbol, "symbol");
  const texts = items.values.map((item) => textOf([item], ""));
  return {
    texts: yield* ItemList.of(texts),
    lengths: [...new Set(texts.map(({ length }) => length))],
    after: "",
  };
}

class Wildcards implements Source {
  readonly count: bigint;
  readonly shape: Shape & { readonly layout: Layout };

  constructor(
    readonly head: string,
    readonly wildcards: readonly Wildcard[],
    private readonly grid: Grid,
  ) {
    this.count = grid.count;
    const maxBytes = wildcards.reduce(
      (sum, { texts, after }) => sum + texts.maxBytes + after.length,
      head.length + 4,
    );
    this.shape = plainShape({
      width: 1,
      maxLength: Math.max(1, wildcards.length),
      maxBytes,
      isPattern: true,
    });
  }

  *open(rank: bigint): Work<Cursor> {
    return new WildcardsCursor(yield* this.grid.open(rank), this);
  }

  *runAt(rank: bigint, wanted: bigint): Work<Run | null> {
    const { wildcards } = this;
    let [kept, size] = [wildcards.length, 1n];
    while (kept > 0 && size < wanted) size *= BigInt(wildcards[--kept].texts.length);
    if (size < wanted) return null;
    const { indexes } = yield* this.grid.open(rank);
    let { head } = this;
    for (let position = 0; position < kept; position++)
      head += wildcards[position].texts.values[indexes[position]] + wildcards[position].after;
    return { head: [head], key: kept, size, offset: rank % size };
  }

  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const { head, wildcards, grid } = this;
    const [text] = values;
    if (values.length !== 1 || typeof text !== "string" || !text.startsWith(head)) return null;
    const viable = yield* this.viableOffsets(text);
    if (!viable[0].has(head.length)) return null;

    const offsets = [head.length];
    const choices = (position: number, chosen: Int32Array): number[] => {
      if (position > 0) {
        const { texts, after } = wildcards[position - 1];
        offsets[position] =
          offsets[position - 1] + String(texts.values[chosen[position - 1]]).length + after.length;
      }
      const { texts, lengths, after } = wildcards[position];
      const start = offsets[position];
      return lengths
        .filter(
          (length) =>
            viable[position + 1].has(start + length + after.length) && text.startsWith(after, start + length),
        )
        .flatMap((length) => texts.indexesOf(text.slice(start, start + length)))
        .sort((a, b) => a - b);
    };
    const match = yield* nearestMatch(wildcards.length, choices, (yield* grid.open(from)).indexes, backwards);
    return match && (yield* grid.rank(match));
  }

  /** For each wildcard, and for the end, the offsets from which the rest of the text can be matched. */
  private *viableOffsets(text: string): Work<OffsetSet[]> {
    const viable = [new OffsetSet([text.length])];
    for (const { texts, lengths, after } of this.wildcards.toReversed()) {
      const starts: number[] = [];
      for (const next of viable[viable.length - 1]) {
        const end = next - after.length;
        if (end < 0 || !text.startsWith(after, end)) continue;
        for (const length of lengths) {
          if (length <= end && texts.indexesOf(text.slice(end - length, end)).length > 0)
            starts.push(end - length);
          if (due(20 + length)) yield;
        }
      }
      viable.push(new OffsetSet(starts));
    }
    return viable.reverse();
  }
}

class WildcardsCursor implements Cursor {
  readonly values: string[] = [""];
  readonly layout: Layout;
  /** The text before each wildcard. */
  private readonly prefixes: string[];

  constructor(
    private readonly cursor: IndexCursor,
    private readonly pattern: Wildcards,
  ) {
    this.layout = pattern.shape.layout;
    this.prefixes = [pattern.head];
    this.joinFrom(0);
  }

  next(): number {
    const changed = this.cursor.next();
    if (changed < 0) return changed;
    this.joinFrom(changed);
    return 0;
  }

  copy(): unknown[] {
    return [this.values[0]];
  }

  private joinFrom(changed: number): void {
    const { prefixes } = this;
    const { wildcards } = this.pattern;
    for (let position = changed; position < wildcards.length; position++) {
      const { texts, after } = wildcards[position];
      prefixes[position + 1] = prefixes[position] + texts.values[this.cursor.indexes[position]] + after;
    }
    this.values[0] = prefixes[wildcards.length];
  }
}
