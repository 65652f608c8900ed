// Estimates the memory and the time that the counts of a graph need, before any of it is allocated.

import { upwards } from "../../../graph/evaluators.js";
import { END, type Graph } from "../../../graph/graph.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import { type Windows, widthOf } from "./windows.js";

/** Counts are written in digits of this many bits, so that 2^25 of them add up exactly in a double. */
export const DIGIT_BITS = 28;
export const BASE = 2 ** DIGIT_BITS;
/** Makes up for rounding, so that an estimate is never too low. */
const MARGIN = 1 + 2 ** -26;
/** Adding up a run of digits takes a fraction of a unit of `due` for each. */
export const DIGITS_PER_COST = 5;

export interface Counted {
  readonly graph: Graph;
  readonly windows?: Windows;
  /** For each label, how many items it stands for, where that is not always one. */
  readonly multiples?: Int32Array;
}

export interface CountEstimate extends Counted {
  /** For each node, enough digits for the number of all its paths. */
  readonly digits: Int32Array;
  readonly allDigits: number;
  readonly cost: number;
}

export function* estimateCounts(counted: Counted, meter: Meter): Work<CountEstimate> {
  const { graph, windows, multiples } = counted;
  const { nodes, labels, targets } = graph;
  const digits = meter.ints(nodes);
  // The number of paths is at most leading × BASE^(digits − 1).
  const leading = meter.doubles(nodes);
  digits[END] = leading[END] = 1;
  let allDigits = windows ? widthOf(windows, END) : 1;
  let added = 0;
  yield* upwards(graph, meter, (node, first, end) => {
    let length = 1;
    for (let edge = first; edge < end; edge++) length = Math.max(length, digits[targets[edge]]);
    const width = windows ? widthOf(windows, node) : 1;
    let paths = 0;
    for (let edge = first; edge < end; edge++) {
      const target = targets[edge];
      const shorter = length - digits[target];
      const share = shorter === 0 ? leading[target] : shorter === 1 ? leading[target] / BASE : 1 / BASE;
      paths += multiples ? share * multiples[labels[edge]] : share;
      added += width * digits[target];
    }
    paths *= MARGIN;
    digits[node] = paths < BASE ? length : length + 1;
    leading[node] = paths < BASE ? paths : paths / BASE;
    allDigits += width * digits[node];
    return 2 + end - first;
  });
  meter.release(leading.byteLength);
  return { ...counted, digits, allDigits, cost: (added + 3 * allDigits) / DIGITS_PER_COST };
}
