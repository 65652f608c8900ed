// The interactions that no row covers yet, while rows are built one cell at a time.

import { type Interactions, InteractionVisitor } from "../../engines/local/interactions.js";
import { firstAbove } from "../../ground/math/search.js";

/** So many marks are read or copied in one step of work. */
export const SCANNED_AT_ONCE = 1 << 16;

export interface Needs {
  /** A 1 for each interaction that is needed. */
  readonly marks: Uint8Array;
  /** For each symbol, how many of them hold it. */
  readonly bySymbol: Int32Array;
  /** Work done since the caller last set this to 0. */
  cost: number;
  beginRow(): void;
  /** How many needed interactions this symbol, of a column that is still empty, would complete in the row so far. */
  gain(symbol: number): number;
  /** Puts the symbol in the row. */
  take(symbol: number): void;
}

export class MarkedNeeds extends InteractionVisitor implements Needs {
  cost = 0;
  private symbol = 0;
  private found = 0;
  private isTaking = false;

  constructor(
    interactions: Interactions,
    readonly marks: Uint8Array,
    readonly bySymbol: Int32Array,
  ) {
    super(interactions);
  }

  beginRow(): void {
    this.otherCount = 0;
  }

  gain(symbol: number): number {
    this.look(symbol, false);
    return this.found;
  }

  take(symbol: number): void {
    const place = this.look(symbol, true);
    this.bySymbol[symbol] -= this.found;
    this.others.copyWithin(place + 1, place, this.otherCount++);
    this.others[place] = symbol;
  }

  private look(symbol: number, isTaking: boolean): number {
    const place = firstAbove(this.others, 0, this.otherCount, symbol);
    this.symbol = symbol;
    this.isTaking = isTaking;
    this.found = 0;
    if (this.bySymbol[symbol] > 0) this.visit(place);
    return place;
  }

  protected run(sum: number, own: number, last: number, from: number, to: number): void {
    const { marks, others, bySymbol } = this;
    const { offsets, strength } = this.interactions;
    const base = sum + offsets[own + this.symbol];
    let found = 0;
    if (this.isTaking) {
      for (let i = from; i < to; i++) {
        const interaction = base + offsets[last + others[i]];
        if (marks[interaction] === 0) continue;
        marks[interaction] = 0;
        if (strength > 1) bySymbol[others[i]]--;
        found++;
      }
      for (let place = 1; place < strength - 1; place++) bySymbol[this.chosen[place]] -= found;
    } else for (let i = from; i < to; i++) found += marks[base + offsets[last + others[i]]];
    this.found += found;
    this.cost += 4 + to - from;
  }
}
