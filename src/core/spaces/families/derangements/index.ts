// Permutations in which no item keeps its place, in lexicographic order. The ways to finish are
// D(m, k), where m places are open and k of them still have their own item to avoid: an entry of Euler's
// difference table, from D(m, 0) = m! to D(m, m), the derangements. A seek keeps two neighbouring entries and
// derives the next row's from them, at a few bigint operations for each item. A step is constant on average.
import type { Budget } from "../../../ground/budget.js";
import { badInput, quoted } from "../../../ground/errors.js";
import { costOf } from "../../../ground/math/bigint.js";
import { spendTime } from "../../../ground/math/estimates.js";
import { due, type Work } from "../../../ground/work.js";
import type { Family, IndexCursor, Unranker } from "../../family.js";
import { IndexedSource } from "../../indexed-source.js";
import type { ItemList } from "../../items.js";
import { bySizeMatcher, type Candidates, type Choices, unusedChoices } from "../../matching.js";
import {
  defaultSeparator,
  type Layout,
  layoutOf,
  plainShape,
  type Shape,
  type Source,
} from "../../source.js";
import { DerangementCursor } from "./cursor.js";

export interface NamingOptions {
  readonly named: boolean;
  readonly asRecord?: boolean;
}

export function* plainDerangements(items: ItemList, options: NamingOptions, budget: Budget): Work<Source> {
  const shape = derangementsShape(items, options, budget);
  const family = yield* counted(items.length, budget);
  return new IndexedSource(family, new Array(items.length).fill(items), shape, bySizeMatcher(movedChoices));
}

export function derangementsShape(
  items: ItemList,
  { named, asRecord }: NamingOptions,
  budget: Budget,
): Shape & { readonly layout: Layout } {
  const { length, totalBytes, fromChars } = items;
  budget.checkTupleLength(length);
  const layout = layoutOf(defaultSeparator(fromChars), named ? namesOf(items) : null, named && asRecord);
  return plainShape({ width: length, maxLength: length, maxBytes: 2 + totalBytes, fromChars }, layout);
}

/** The items, as the names of the positions. */
export function namesOf(items: ItemList): readonly string[] {
  const { values } = items;
  const odd = values.findIndex((item) => typeof item !== "string");
  if (odd >= 0) throw badInput(`needs items that are strings, found ${quoted(values[odd])}`, ["named"]);
  const twice = items.kinds().find(({ length }) => length > 1);
  if (twice)
    throw badInput(`needs items that all differ, found ${quoted(values[twice[0]])} twice`, ["named"]);
  return values as readonly string[];
}

export function isDerangements(family: Family): boolean {
  return family instanceof Derangements;
}

function* counted(length: number, budget: Budget): Work<Family> {
  const words = (length * Math.log2(length + 1)) / 64;
  spendTime(budget, length * words, () => "Use fewer items.");
  let [previous, count] = [0n, 1n];
  for (let n = 1; n <= length; n++) {
    [previous, count] = [count, count * BigInt(n) + (n % 2 === 0 ? 1n : -1n)];
    if (due(10 + words)) yield;
  }
  return new Derangements(length, count, previous);
}

export class Derangements implements Family {
  private readonly cost: number;

  constructor(
    private readonly length: number,
    readonly count: bigint,
    /** The derangements of one item fewer. */
    private readonly previous: bigint,
  ) {
    this.cost = 20 + 8 * costOf(count) + (length >> 4);
  }

  *open(rank: bigint): Work<IndexCursor> {
    const placing = new Placing(this.length, this.count, this.previous);
    const indexes = new Int32Array(this.length);
    for (let position = 0, rest = rank; position < this.length; position++) {
      const { earlier, firstLater, afterEarlier, afterLater } = placing.fork();
      const withEarlier = BigInt(earlier) * afterEarlier;
      const isEarlier = rest < withEarlier;
      if (!isEarlier) rest -= withEarlier;
      const ways = isEarlier ? afterEarlier : afterLater;
      const skipped = rest / ways;
      rest -= skipped * ways;
      indexes[position] = placing.take((isEarlier ? 0 : firstLater) + Number(skipped));
      if (due(this.cost)) yield;
    }
    return new DerangementCursor(indexes);
  }

  /** A count that fits in doubles has at most 18 items, so the unused ones fit in the bits of a word. */
  unranker(): Unranker {
    const { length } = this;
    // Euler's difference table: `orders[m][k]` is D(m, k).
    const orders = [Float64Array.of(1)];
    for (let m = 1; m < length; m++) {
      orders.push(new Float64Array(m + 1).fill(m * orders[m - 1][0]));
      for (let k = 1; k <= m; k++) orders[m][k] = orders[m][k - 1] - orders[m - 1][k - 1];
    }
    return (rank, into) => {
      // `later` counts the unused items whose own positions are still to come.
      for (
        let position = 0, rest = rank, unused = (1 << length) - 1, later = length;
        position < length;
        position++
      ) {
        later -= (unused >> position) & 1;
        const row = orders[length - position - 1];
        let choices = unused & ~(1 << position);
        for (;;) {
          const item = 31 - Math.clz32(choices & -choices);
          const mustMove = item > position ? later - 1 : later;
          if (rest < row[mustMove]) {
            into[position] = item;
            unused ^= 1 << item;
            later = mustMove;
            break;
          }
          rest -= row[mustMove];
          choices &= choices - 1;
        }
      }
      return length;
    };
  }

  *rank(indexes: Int32Array): Work<bigint | null> {
    const placing = new Placing(this.length, this.count, this.previous);
    let rank = 0n;
    for (const [position, index] of indexes.entries()) {
      const place = placing.unused.indexOf(index);
      if (place < 0 || index === position) return null;
      const { earlier, firstLater, afterEarlier, afterLater } = placing.fork();
      rank += BigInt(Math.min(place, earlier)) * afterEarlier;
      if (place > firstLater) rank += BigInt(place - firstLater) * afterLater;
      placing.take(place);
      if (due(this.cost)) yield;
    }
    return rank;
  }
}

/** Fills the positions from left to right. D(m, k) counts the orders of m items of which k must move. */
class Placing {
  /** Ascending: the items of earlier positions, perhaps this position's own, then those of later ones. */
  readonly unused: number[];
  earlier = 0;
  firstLater = 0;
  /** The ways to finish after taking one of the earlier items, and one of the later. */
  afterEarlier = 0n;
  afterLater = 0n;
  private position = 0;
  /** D(m, k) and D(m, k − 1). */
  private ways: bigint;
  private looser: bigint;

  constructor(length: number, count: bigint, previous: bigint) {
    this.unused = Array.from({ length }, (_, index) => index);
    this.ways = count;
    this.looser = count + previous;
  }

  /** Works out the choices at the current position. */
  fork(): this {
    const { unused, earlier, ways } = this;
    const hasOwn = unused[earlier] === this.position;
    this.firstLater = earlier + (hasOwn ? 1 : 0);
    const later = BigInt(unused.length - this.firstLater);
    // D(m − 1, k − 1) is one of the two, and the other follows since all choices add up to `ways`.
    const known = this.looser - ways;
    if (hasOwn) {
      this.afterEarlier = known;
      this.afterLater = later === 0n ? 0n : (ways - BigInt(earlier) * known) / later;
    } else {
      this.afterLater = known;
      this.afterEarlier = (ways - later * known) / BigInt(earlier);
    }
    return this;
  }

  /** Takes the unused item at this place, and moves to the next position. */
  take(place: number): number {
    const { unused, firstLater, afterEarlier, afterLater } = this;
    const later = unused.length - firstLater;
    if (place < firstLater) {
      [this.ways, this.looser, this.earlier] = [afterEarlier, afterLater, firstLater - 1];
    } else {
      // (m − k + 1) D(m, k) = (m − 2k + 1) D(m, k − 1) + (k − 1) D(m, k − 2), in the next row.
      const scaled = BigInt(firstLater) * afterEarlier - BigInt(firstLater - later) * afterLater;
      [this.ways, this.looser, this.earlier] = [
        afterLater,
        later > 1 ? scaled / BigInt(later - 1) : 0n,
        firstLater,
      ];
    }
    this.position++;
    return unused.splice(place, 1)[0];
  }
}

/**
 * Which of several equal items a position may take. With two of them left, it must not leave behind the one that
 * belongs at the last position seeking that value, which would then keep its place.
 */
function movedChoices(candidates: Candidates): Choices | null {
  const unused = unusedChoices(candidates);
  if (!unused) return null;
  const lastPosition = new Map(candidates.map((equals, position) => [equals, position]));
  return (position, chosen) => {
    const open = unused(position, chosen);
    const last = lastPosition.get(candidates[position]);
    return open.filter((index, i) => index !== position && !(open.length === 2 && open[1 - i] === last));
  };
}
