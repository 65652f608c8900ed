// Lists the last few needed interactions under each of their symbols. In a wide product, most rows are built to cover the
// last thousandth. Reading these short lists is then far quicker than looking up all that a symbol could complete.

import type { Interactions } from "../../engines/local/interactions.js";
import { due, type Work } from "../../ground/work.js";
import { type Needs, SCANNED_AT_ONCE } from "./needs.js";

export class ListedNeeds implements Needs {
  cost = 0;
  private readonly isInRow: Uint8Array;
  /** Each symbol has a flat list of entries: an interaction, then its symbols. A covered one is dropped when next read. */
  private readonly lists: Int32Array[] = [];
  private readonly ends: Int32Array;

  private constructor(
    private readonly strength: number,
    readonly marks: Uint8Array,
    readonly bySymbol: Int32Array,
  ) {
    this.isInRow = new Uint8Array(bySymbol.length);
    this.ends = new Int32Array(bySymbol.length);
  }

  static *of({ marks, bySymbol }: Needs, interactions: Interactions): Work<ListedNeeds> {
    const needs = new ListedNeeds(interactions.strength, marks, bySymbol);
    const entry = new Int32Array(interactions.strength + 1);
    const symbols = entry.subarray(1);
    for (const count of bySymbol) {
      needs.lists.push(new Int32Array(count * entry.length));
      if (due(200 + count)) yield;
    }
    for (let from = 0; from < marks.length; ) {
      const some = marks.subarray(from, from + SCANNED_AT_ONCE);
      const found = some.indexOf(1);
      from += found < 0 ? some.length : found + 1;
      if (due(15 * entry.length + ((found < 0 ? some.length : found) >> 2))) yield;
      if (found < 0) continue;
      entry[0] = from - 1;
      interactions.decode(entry[0], symbols);
      for (const symbol of symbols) {
        needs.lists[symbol].set(entry, needs.ends[symbol]);
        needs.ends[symbol] += entry.length;
      }
    }
    return needs;
  }

  beginRow(): void {
    this.isInRow.fill(0);
  }

  gain(symbol: number): number {
    return this.look(symbol, false);
  }

  take(symbol: number): void {
    this.look(symbol, true);
    this.isInRow[symbol] = 1;
  }

  private look(symbol: number, isTaking: boolean): number {
    const { strength, marks, isInRow, bySymbol, ends } = this;
    const list = this.lists[symbol];
    let found = 0;
    for (let at = ends[symbol] - strength - 1; at >= 0; at -= strength + 1) {
      let inRow = 0;
      for (let place = 1; place <= strength; place++) inRow += isInRow[list[at + place]];
      if (inRow < strength - 1) continue;
      if (marks[list[at]] === 1) {
        found++;
        if (!isTaking) continue;
        marks[list[at]] = 0;
        for (let place = 1; place <= strength; place++) bySymbol[list[at + place]]--;
      }
      ends[symbol] -= strength + 1;
      list.copyWithin(at, ends[symbol], ends[symbol] + strength + 1);
    }
    this.cost += 4 + ends[symbol];
    return found;
  }
}
