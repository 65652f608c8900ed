// Bounds a sum over neighbouring positions, such as a tour's length, in two ways. The best sequence of the items
// that are left (Viterbi's algorithm) is exact where items may repeat. Where every item must be used, the open
// legs form a spanning tree, so the best such tree is a bound; prices on entering and leaving each item then
// push that tree towards a path (Held and Karp's bound).

import { charge } from "../../../ground/work.js";
import type { Guide } from "../guides/guide.js";

/** What the items at two positions add to a score. */
export interface PairTable {
  /** The same position twice for a table that reads one, or none. */
  readonly first: number;
  readonly second: number;
  /** By the index at the first position, then at the second. NaN is -Infinity. */
  readonly cells: readonly Float64Array[];
  readonly bestOfRow: Float64Array;
}

const NONE = Number.NEGATIVE_INFINITY;
/** A bound reads up to about this many cells, and cannot be paused. */
const MOST_CELLS = 250_000;
const PRICE_STEPS = 200;
const STEP_DECAY = 0.97;
/** Each step keeps this share of the last. Without it, prices zigzag where towns lie in clusters. */
const MOMENTUM = 0.8;

const isLeg = ({ first, second }: PairTable): boolean => second === first + 1;

/** No tuple that begins as the guide's does scores more. Tuples have one size, and each pair has one table. */
export function neighboursBound(guide: Guide, tables: readonly PairTable[]): (() => number) | undefined {
  const { labels, left } = guide;
  const { alphabet, caps } = guide.base;
  const size = labels.length;
  const width = alphabet.lists.reduce((most, { length }) => Math.max(most, length), 0);
  if (!tables.some(isLeg) || tables.length * Math.max(size, width ** 2) > MOST_CELLS) return;
  const cellsOf = (table: PairTable): number[] => table.cells.flatMap((row) => [...row]);
  const sorted = Float64Array.from(tables.flatMap(cellsOf).filter((cell) => cell !== NONE)).sort();
  const [least, median, most] = [sorted[0], sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  // Prices stay within a few dozen times the largest cell, so this is far more than rounding can lose.
  const rounding = Math.max(-least, most) * (tables.length + size) * 1e-10 + 1e-290;
  if (!(rounding < 1e100)) return;
  const starts = alphabet.firstLabels();
  const legs = Array.from(labels, (_, at) => tables.find((table) => isLeg(table) && table.second === at));
  const others = legs.map((_, at) =>
    tables.filter((table) => !isLeg(table) && (table.first === at || table.second === at)),
  );

  /** What the tables that are no legs give. One whose first position is open counts there, with the best of its row. */
  function gainOf(at: number, index: number): number {
    let gain = 0;
    for (const { first, second, cells, bestOfRow } of others[at]) {
      if (first === at && (second === at || at >= guide.length)) gain += bestOfRow[index];
      else if (first < at && first < guide.length) gain += cells[labels[first] - starts[first]][index];
    }
    return gain;
  }

  function indexesAt(at: number): number[] {
    if (at < guide.length) return [labels[at] - starts[at]];
    return [...alphabet.lists[alphabet.listAt(at)].values.keys()].filter(
      (index) => left[starts[at] + index] > 0,
    );
  }

  /** The most that the positions before `end` can give. */
  function bestSequence(end: number): number {
    let [before, worth] = [[0], [0]];
    for (let at = 0; at < end; at++) {
      const indexes = indexesAt(at);
      const cells = legs[at]?.cells;
      const reached = (index: number): number =>
        before.reduce((best, from, i) => Math.max(best, worth[i] + (cells ? cells[from][index] : 0)), NONE);
      charge(20 + indexes.length * (4 + before.length + others[at].length));
      [before, worth] = [indexes, indexes.map((index) => gainOf(at, index) + reached(index))];
    }
    return Math.max(...worth);
  }

  if (!guide.countsUses || caps.reduce((a, b) => a + b) > size) return () => bestSequence(size) + rounding;
  const bestLeg = Array.from(caps, (_, from) =>
    Float64Array.from(caps, (_, to) => Math.max(...legs.slice(1).map((leg) => leg?.cells[from][to] ?? 0))),
  );

  /** Prim's algorithm. Entering a label costs `prices[label]`, and leaving it `prices[width + label]`. */
  function bestTree(prices: Float64Array, uses = new Float64Array(2 * width)): number {
    const { length } = guide;
    const open = indexesAt(length).flatMap((label) => new Array<number>(left[label]).fill(label));
    let total = bestSequence(length);
    const pay = (at: number, times: number): void => {
      total -= times * prices[at];
      uses[at] += times;
    };
    for (let at = length; at < size - 1; at++)
      if (others[at].length > 0) total += Math.max(...open.map((label) => gainOf(at, label)));
    const endWorth = (label: number): number => gainOf(size - 1, label) - prices[width + label];
    const end = open.reduce((a, b) => (endWorth(b) > endWorth(a) ? b : a));
    total += gainOf(size - 1, end);
    pay(width + end, 1);
    pay(width + labels[length - 1], -1);
    charge(40 + 2 * open.length ** 2);
    const links = open.map((label) => ({ label, from: label, to: label, worth: NONE }));
    for (let joined = labels[length - 1], isRoot = true; links.length > 0; isRoot = false) {
      let best = links[0];
      for (const link of links) {
        for (let way = 0; way < (isRoot ? 1 : 2); way++) {
          const from = way === 0 ? joined : link.label;
          const to = joined + link.label - from;
          const worth = bestLeg[from][to] - prices[width + from] - prices[to];
          if (worth > link.worth) Object.assign(link, { from, to, worth });
        }
        if (link.worth > best.worth) best = link;
      }
      if (best.worth === NONE) return NONE;
      joined = links.splice(links.indexOf(best), 1)[0].label;
      total += bestLeg[best.from][best.to];
      for (const at of [width + best.from, best.to]) pay(at, 1);
      for (const at of [width + joined, joined]) pay(at, -1);
    }
    return total;
  }

  /** Subgradient steps: what the best tree uses too often gets dearer. Null if the best sequence is the lower bound. */
  function findPrices(): Float64Array | null {
    let [prices, excess] = [new Float64Array(2 * width), new Float64Array(2 * width)];
    let best: { prices: Float64Array | null; bound: number } = { prices: null, bound: bestSequence(size) };
    for (let step = 0; step < PRICE_STEPS; step++) {
      excess = excess.map((uses) => uses * MOMENTUM);
      const bound = bestTree(prices, excess);
      if (bound < best.bound) best = { prices, bound };
      const scale = ((most - median || most - least) * STEP_DECAY ** step) / (Math.hypot(...excess) || 1);
      prices = prices.map((price, at) => price + scale * excess[at]);
    }
    return best.prices;
  }

  const pricesByStart = new Map<number, Float64Array | null>();
  return () => {
    const isUnderWay = guide.length > 0 && guide.length < size;
    if (isUnderWay && !pricesByStart.has(labels[0])) pricesByStart.set(labels[0], findPrices());
    const prices = isUnderWay && pricesByStart.get(labels[0]);
    return (prices ? bestTree(prices) : bestSequence(size)) + rounding;
  };
}
