import { badInput, type InputPath, quoted } from "../ground/errors.js";
import type { Numerals } from "../ground/numerals.js";
import { keyOf } from "../ground/values.js";
import { due, type Work } from "../ground/work.js";

const NOWHERE: readonly number[] = [];

/** The items that a position draws from. */
export class ItemList {
  private constructor(
    readonly values: readonly unknown[],
    readonly fromChars: boolean,
    private readonly indexesByKey: ReadonlyMap<string, number[]>,
    /** About the length of the longest item's JSON, and of all of them together. */
    readonly maxBytes: number,
    readonly totalBytes: number,
    readonly numerals?: Numerals,
  ) {}

  static *of(values: readonly unknown[], fromChars = false, numerals?: Numerals): Work<ItemList> {
    const indexesByKey = new Map<string, number[]>();
    let maxBytes = 0;
    let totalBytes = 0;
    for (let index = 0; index < values.length; index++) {
      const key = keyOf(values[index]);
      const equals = indexesByKey.get(key);
      if (equals) equals.push(index);
      else indexesByKey.set(key, [index]);
      maxBytes = Math.max(maxBytes, key.length + 1);
      totalBytes += key.length + 1;
      if (due(40 + key.length)) yield;
    }
    return new ItemList(values, fromChars, indexesByKey, maxBytes, totalBytes, numerals);
  }

  /** From a string of characters, or an array that nobody will change. */
  static *from(items: unknown, path: InputPath = []): Work<ItemList> {
    if (typeof items === "string") return yield* ItemList.of(yield* graphemesOf(items), true);
    if (Array.isArray(items)) return yield* ItemList.of(items);
    throw badInput(`expected a list of items or a string of characters, found ${quoted(items)}`, path);
  }

  get length(): number {
    return this.values.length;
  }

  /** Where this value stands, ascending. */
  indexesOf(value: unknown): readonly number[] {
    return this.indexesByKey.get(keyOf(value)) ?? NOWHERE;
  }

  /** The indexes of each set of equal items, in the order of their first. */
  kinds(): (readonly number[])[] {
    return [...this.indexesByKey.values()];
  }
}

/** Segmenting costs more for each character the longer the text is, so it is done a window at a time. */
const WINDOW = 256;
let segmenter: Intl.Segmenter | undefined;

/** Characters as a reader sees them. */
export function* graphemesOf(text: string): Work<string[]> {
  if (/^[ -~]*$/.test(text)) return text.split("");
  segmenter ??= new Intl.Segmenter("en", { granularity: "grapheme" });
  const graphemes: string[] = [];
  for (let start = 0, window = WINDOW; start < text.length; ) {
    const end = start + window;
    const found = Array.from(segmenter.segment(text.slice(start, end)), ({ segment }) => segment);
    // The window may cut the last character, and half a surrogate pair may belong to the one before.
    if (end < text.length) found.length = Math.max(0, found.length - 2);
    for (const grapheme of found) {
      graphemes.push(grapheme);
      start += grapheme.length;
    }
    window = found.length === 0 ? window * 2 : WINDOW;
    if (due(window * 100)) yield;
  }
  return graphemes;
}
