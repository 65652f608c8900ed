// What a typed word means among the user's own values. Every flag that takes a value or a name asks here.
import { quoted } from "../core/ground/errors.js";
import { formatDecimal } from "../core/ground/math/decimal.js";
import { decimalOf } from "./numerals.js";
import type { Note } from "./remark.js";
import { folded } from "./text.js";
import { readingsOf } from "./typed-numbers.js";

type KeyFor = (text: string) => string | undefined;

/** Two texts are alike if one of these gives them the same key. The strictest comes first. */
const KEYS: readonly KeyFor[] = [(text) => text.normalize(), folded, looseKeyOf, numberKeyOf];

/** "Acme Inc." may lose its full stop, and CSV puts an apostrophe before what a spreadsheet would run. */
function looseKeyOf(text: string): string {
  return folded(text).replace(/^'|(?<=\p{L})\.$/gu, "");
}

/** The same for 10, 10.0 and $10,00, and for 15% and 0.15. */
export function numberKeyOf(text: string): string | undefined {
  const { point, comma } = readingsOf(text);
  const decimal = decimalOf(point ?? comma);
  return decimal ? formatDecimal(decimal) : undefined;
}

/** The texts that a user may mean: a column's values, a list of people, or a table's headings. */
export class KnownWords {
  private readonly texts: readonly string[];
  /** One for each of KEYS, made when a word first needs it. */
  private readonly indexes = new Map<KeyFor, Map<string | undefined, string[]>>();

  constructor(texts: Iterable<string>) {
    this.texts = [...new Set(texts)];
  }

  /** The texts that are closest to this word, in their own order. There are none if it is like none. */
  meantBy(word: string): readonly string[] {
    for (const keyFor of KEYS) {
      const alike = this.alike(word, keyFor);
      if (alike.length > 0) return alike;
    }
    return [];
  }

  /** As `meantBy`, with a note if the word is spelt otherwise, or if it leaves out a text that is much like it. */
  notingMeantBy(word: string, place: string, note: Note): readonly string[] {
    const meant = this.meantBy(word);
    const isExact = meant[0]?.normalize() === word.normalize();
    const other = isExact ? this.alike(word, looseKeyOf).find((text) => !meant.includes(text)) : meant[0];
    // Single letters, as in --chars aA, differ on purpose.
    if (other !== undefined && !(isExact && word.length === 1))
      note({
        place,
        text: `${quoted(word)} ${isExact ? "does not match" : "is taken to mean"} ${quoted(other)}`,
      });
    return meant;
  }

  private alike(word: string, keyFor: KeyFor): readonly string[] {
    const key = keyFor(word);
    if (key === undefined) return [];
    if (!this.indexes.has(keyFor)) this.indexes.set(keyFor, groupedBy(this.texts, keyFor));
    return this.indexes.get(keyFor)?.get(key) ?? [];
  }
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupedBy<Item, Key>(items: Iterable<Item>, keyFor: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyFor(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
