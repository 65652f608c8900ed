// Adds up the paths of a sweep by how many rows they fill, for each receiver: the paths up to the edge that
// picks the receiver, times the paths from there on. A polynomial is one bigint, with a fixed number of
// bits for each term (Kronecker substitution), so filling a row is a shift.
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import { EDGE_FIELDS, type Sweep } from "./sweep.js";

/** For each step that picks a receiver, the signed number of paths that fill no row, one row, and so on. */
export function* polynomialsOf({ states, edges, bits }: Sweep, meter: Meter): Work<Map<number, bigint[]>> {
  const width = BigInt(bits + 1);
  const shifts = [0n, width, 2n * width];
  const along = (value: bigint, edge: number): bigint => {
    const [weight, rows] = [edges.get(edge + 2), edges.get(edge + 3)];
    const shifted = rows === 0 ? value : value << shifts[rows];
    return weight === 1 ? shifted : weight === -1 ? -shifted : shifted * BigInt(weight);
  };
  // A state comes either before the receiver is picked or after, so one table holds the forward and the backward sums.
  meter.hold(13 * states);
  const sums = new Array<bigint>(states).fill(0n);
  const terms = meter.ints(states);
  const isAfter = new Uint8Array(states);
  const wordsOf = (state: number): number => (terms[state] * bits) / 64;
  const add = (from: number, to: number, edge: number): boolean => {
    if (terms[from] === 0) return meter.due(2);
    const before = terms[to];
    sums[to] = before === 0 ? along(sums[from], edge) : sums[to] + along(sums[from], edge);
    terms[to] = Math.max(before, terms[from] + edges.get(edge + 3));
    meter.hold((before === 0 ? 16 : 0) + ((terms[to] - before) * bits) / 8);
    return meter.due(15 + wordsOf(to) / 3);
  };

  const end = states - 1;
  for (let edge = 0; edge < edges.length; edge += EDGE_FIELDS) {
    if (isAfter[edges.get(edge)] || edges.get(edge + 4) >= 0) isAfter[edges.get(edge + 1)] = 1;
    if (meter.due(2)) yield;
  }
  [sums[end], terms[end]] = [1n, 1];
  for (let edge = edges.length - EDGE_FIELDS; edge >= 0; edge -= EDGE_FIELDS)
    if (isAfter[edges.get(edge)] && add(edges.get(edge + 1), edges.get(edge), edge)) yield;

  const totals = new Map<number, bigint>();
  [sums[0], terms[0]] = [1n, 1];
  for (let edge = 0, dropped = 0; edge < edges.length; edge += EDGE_FIELDS) {
    const [source, target, step] = [edges.get(edge), edges.get(edge + 1), edges.get(edge + 4)];
    for (; dropped < source; dropped++) {
      meter.release((terms[dropped] * bits) / 8);
      sums[dropped] = 0n;
    }
    if (isAfter[source]) continue;
    if (step < 0) {
      if (add(source, target, edge)) yield;
    } else if (terms[target] > 0) {
      totals.set(step, (totals.get(step) ?? 0n) + along(sums[source], edge) * sums[target]);
      if (meter.due(30 + productCost(wordsOf(source), wordsOf(target)))) yield;
    }
  }

  const polynomials = new Map<number, bigint[]>();
  for (const [step, total] of totals) {
    const unpacked: bigint[] = [];
    for (let rest = total; rest !== 0n; ) {
      const term = BigInt.asIntN(bits + 1, rest);
      unpacked.push(term);
      rest = (rest - term) >> width;
      if (meter.due(20 + (unpacked.length * bits) / 256)) yield;
    }
    polynomials.set(step, unpacked);
  }
  return polynomials;
}

/** Long operands are multiplied by Karatsuba's method or better. */
function productCost(words: number, otherWords: number): number {
  const fewer = Math.min(words, otherWords);
  return (Math.max(words, otherWords) * Math.min(fewer, 4 * fewer ** 0.6)) / 4;
}
