// Permutations of a whole multiset. The share of tuples that go on with a kind is that kind's share
// of the items left, so a seek takes a few bigint operations for each position.
import { costOf, fallingFactorial, productOf } from "../../../ground/math/bigint.js";
import { due } from "../../../ground/work.js";
import { ArrangementCursor } from "./arrangement-cursor.js";
import { type Scheme, totalOf } from "./by-size.js";
import { anagramUnranker } from "./unrankers.js";

export function anagramScheme(caps: Int32Array): Scheme {
  const total = totalOf(caps);
  return {
    *count() {
      const repeats: number[] = [];
      for (const cap of caps) for (let factor = 2; factor <= cap; factor++) repeats.push(factor);
      return (yield* fallingFactorial(total, total)) / (yield* productOf(repeats));
    },
    *unrank(rank, _size, count) {
      const indexes = new Int32Array(total);
      const left = caps.slice();
      const cost = 8 * costOf(count) + (caps.length >> 2);
      let [rest, ways] = [rank, count];
      for (let position = 0; position < total; position++) {
        const remaining = BigInt(total - position);
        const place = Number((rest * remaining) / ways);
        let kind = 0;
        let before = 0;
        while (before + left[kind] <= place) before += left[kind++];
        rest -= (ways * BigInt(before)) / remaining;
        ways = (ways * BigInt(left[kind]--)) / remaining;
        indexes[position] = kind;
        if (due(cost)) yield;
      }
      return indexes;
    },
    *rank(indexes, count) {
      const left = caps.slice();
      const cost = 6 * costOf(count) + (caps.length >> 2);
      let [rank, ways] = [0n, count];
      for (const [position, kind] of indexes.entries()) {
        const remaining = BigInt(total - position);
        let before = 0;
        for (let lower = 0; lower < kind; lower++) before += left[lower];
        rank += (ways * BigInt(before)) / remaining;
        ways = (ways * BigInt(left[kind]--)) / remaining;
        if (due(cost)) yield;
      }
      return rank;
    },
    cursorAt: (indexes) => new ArrangementCursor(indexes, caps, total),
    unranker: anagramUnranker,
  };
}
