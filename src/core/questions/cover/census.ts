// Counts the interactions that are wanted: in all, for each symbol, and for each set of columns.
import type { Interactions } from "../../engines/local/interactions.js";
import { due, type Work } from "../../ground/work.js";

export interface Census {
  readonly total: number;
  /** The most in any one set of columns. */
  readonly fullest: number;
  /** For each symbol, how many hold it. */
  readonly bySymbol: Int32Array;
}

/** Counts the interactions that are marked with a 1. */
export function* censusOf(marks: Uint8Array, interactions: Interactions): Work<Census> {
  const { offsets, stride, strength } = interactions;
  const { columns, starts } = interactions.symbols;
  const bySymbol = new Int32Array(stride);
  const set = new Int32Array(strength).map((_, place) => place);
  const symbols = new Int32Array(strength);
  let [total, fullest] = [0, 0];
  if (interactions.count === 0) return { total, fullest, bySymbol };

  /** Over the values of the set's first column, whose interactions lie side by side. */
  function countRun(): number {
    let sum = 0;
    for (let place = 1; place < strength; place++) sum += offsets[place * stride + symbols[place]];
    let found = 0;
    for (let symbol = starts[set[0]]; symbol < starts[set[0] + 1]; symbol++) {
      found += marks[sum + symbol];
      bySymbol[symbol] += marks[sum + symbol];
    }
    for (let place = 1; place < strength; place++) bySymbol[symbols[place]] += found;
    return found;
  }

  function nextValues(): boolean {
    for (let place = 1; place < strength; place++) {
      if (++symbols[place] < starts[set[place] + 1]) return true;
      symbols[place] = starts[set[place]];
    }
    return false;
  }

  function nextSet(): boolean {
    for (let place = 0; place < strength; place++) {
      if (++set[place] < (place + 1 < strength ? set[place + 1] : columns)) return true;
      set[place] = place;
    }
    return false;
  }

  do {
    let inSet = 0;
    for (let place = 1; place < strength; place++) symbols[place] = starts[set[place]];
    do {
      inSet += countRun();
      if (due(strength + starts[set[0] + 1] - starts[set[0]])) yield;
    } while (nextValues());
    total += inSet;
    fullest = Math.max(fullest, inSet);
  } while (nextSet());
  return { total, fullest, bySymbol };
}
