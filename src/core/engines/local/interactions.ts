// An interaction is a symbol from each of `strength` different columns, such as "os is mac and node is 20". They are
// numbered from 0 without gaps, in colexicographic order, as in the combinatorial number system: the number of the
// interaction a < b < c is offset(0, a) + offset(1, b) + offset(2, c).
import { firstAbove } from "../../ground/math/search.js";
import { EMPTY, type Symbols, symbolsOf } from "./row-graph.js";

/** How many ways there are to take one thing from each of `strength` groups of these sizes. */
export function waysToTake(sizes: Iterable<number>, strength: number): number {
  const ways = new Float64Array(strength + 1);
  ways[0] = 1;
  for (const size of sizes)
    for (let taken = strength; taken > 0; taken--) ways[taken] += size * ways[taken - 1];
  return ways[strength];
}

export class Interactions {
  readonly count: number;
  /** `offset(place, symbol)` is at `place * stride + symbol`. After the last place come zeros, which strength 1 reads. */
  readonly offsets: Int32Array;
  /** The number of symbols that take part. */
  readonly stride: number;

  /** The symbols that take part, numbered afresh. Interactions are made of these. */
  readonly symbols: Symbols;
  /** For each of those, the row's own symbol and column. */
  readonly outer: Int32Array;
  readonly cellOf: Int32Array;
  /** For each of the row's own symbols, its number here, or EMPTY. */
  readonly inner: Int32Array;

  constructor(
    { columnOf }: Symbols,
    readonly strength: number,
    takesPart: (symbol: number) => boolean = () => true,
  ) {
    this.outer = columnOf.map((_, symbol) => symbol).filter(takesPart);
    this.cellOf = this.outer.map((symbol) => columnOf[symbol]);
    this.inner = new Int32Array(columnOf.length).fill(EMPTY);
    const sizes: number[] = [];
    for (const [symbol, column] of this.cellOf.entries()) {
      this.inner[this.outer[symbol]] = symbol;
      if (column === this.cellOf[symbol - 1]) sizes[sizes.length - 1]++;
      else sizes.push(1);
    }
    this.symbols = symbolsOf(sizes);
    const { columns, starts } = this.symbols;
    const stride = starts[columns];
    const offsets = new Int32Array((strength + 1) * stride);
    // before[n] is the number of ways to take n symbols from the columns so far, where the rest can still finish an interaction.
    const before = new Float64Array(strength + 1);
    before[0] = 1;
    for (let column = 0; column < columns; column++) {
      const [first, size] = [starts[column], starts[column + 1] - starts[column]];
      for (let place = strength - 1; place >= Math.max(0, strength - columns + column); place--) {
        for (let value = 0; value < size; value++)
          offsets[place * stride + first + value] = before[place + 1] + value * before[place];
        before[place + 1] += size * before[place];
      }
    }
    this.count = before[strength];
    this.offsets = offsets;
    this.stride = stride;
  }

  /** The symbols of an interaction, ascending. */
  decode(interaction: number, into: Int32Array): void {
    const { offsets, stride, strength } = this;
    const { columns, starts, columnOf } = this.symbols;
    for (let place = strength - 1, rest = interaction, end = columns; place >= 0; place--) {
      const run = place * stride;
      const found = firstAbove(offsets, run + starts[place], run + starts[end], rest) - 1;
      rest -= offsets[found];
      into[place] = found - run;
      end = columnOf[found - run];
    }
  }
}

/**
 * Visits the interactions that one cell is in, given the other symbols of its row. They come in runs, whose
 * interactions differ in only one of those symbols, so that a subclass can do its work in a flat loop.
 */
export abstract class InteractionVisitor {
  /** The symbols of the other columns, ascending. */
  readonly others: Int32Array;
  protected otherCount = 0;
  /** From index 1, the `strength` − 2 symbols that a run has in common; then room for the other two. */
  protected readonly chosen: Int32Array;
  /** How many of `others` lie left of the column. */
  private left = 0;

  constructor(readonly interactions: Interactions) {
    this.others = new Int32Array(interactions.symbols.columns);
    this.chosen = new Int32Array(interactions.strength + 1);
  }

  /**
   * With the column's symbol s, the run's interactions are `sum + offsets[own + s] + offsets[last + others[i]]`,
   * for each i from `from` to just before `to`.
   */
  protected abstract run(sum: number, own: number, last: number, from: number, to: number): void;

  protected visit(left: number): void {
    this.left = left;
    if (this.interactions.strength === 1) this.run(0, 0, this.interactions.stride, 0, 1);
    else this.choose(0, 0, 0, 0);
  }

  private choose(taken: number, takenLeft: number, from: number, sum: number): void {
    const { others, otherCount, left } = this;
    const { offsets, stride, strength } = this.interactions;
    if (taken === strength - 2) {
      const lastPlace = (strength - 1) * stride;
      if (from < left) this.run(sum, lastPlace, lastPlace - stride, from, left);
      if (left < otherCount) this.run(sum, takenLeft * stride, lastPlace, Math.max(from, left), otherCount);
      return;
    }
    for (let i = from; i < otherCount - (strength - 2 - taken); i++) {
      const isLeft = i < left;
      this.chosen[taken + 1] = others[i];
      const offset = offsets[(isLeft ? taken : taken + 1) * stride + others[i]];
      this.choose(taken + 1, isLeft ? takenLeft + 1 : takenLeft, i + 1, sum + offset);
    }
  }
}
