// What each library is asked to list. Every entry gives fresh arrays; `n` is the number of items.
import bigCartesian from "big-cartesian";
import * as generators from "combinatorial-generators";
import generatorics from "generatorics";
import * as js from "js-combinatorics";
import { combinations, permutations, product, subsets } from "../../dist/index.js";

const { clone } = generatorics;
const items = (n) => Array.from({ length: n }, (_, i) => i);
const lists = (n) => items(6).map(() => items(n));
const withPairs = (n) => items(n).map((item) => (item < 2 ? 0 : item));

/** No peer knows multisets, so its users drop the repeats themselves. */
function* withoutRepeats(tuples) {
  const seen = new Set();
  for (const tuple of tuples) {
    const key = tuple.reduce((number, item) => number * 16 + item, 0);
    if (seen.size < seen.add(key).size) yield tuple;
  }
}

export const WORKS = {
  "10!": {
    sizes: [10, 6],
    everyway: (n) => permutations(items(n)),
    "combinatorial-generators": (n) => generators.permutations(items(n)),
    generatorics: (n) => clone.permutation(items(n)),
    "js-combinatorics": (n) => new js.Permutation(items(n)),
  },
  "7 of 30": {
    sizes: [30, 12],
    everyway: (n) => combinations(items(n), { size: 7 }),
    "combinatorial-generators": (n) => generators.combinations(items(n), 7),
    generatorics: (n) => clone.combination(items(n), 7),
    "js-combinatorics": (n) => new js.Combination(items(n), 7),
  },
  "12^6": {
    sizes: [12, 4],
    everyway: (n) => product(lists(n)),
    "combinatorial-generators": (n) => generators.cartesianProduct(...lists(n)),
    generatorics: (n) => clone.cartesian(...lists(n)),
    "js-combinatorics": (n) => new js.CartesianProduct(...lists(n)),
    "big-cartesian": (n) => bigCartesian(lists(n)),
  },
  "multisets of 8 from 20 kinds": {
    sizes: [20, 5],
    everyway: (n) => combinations(items(n), { size: 8, repeat: true }),
    "combinatorial-generators": (n) => generators.combinationsWithReplacement(items(n), 8),
  },
  "orders of a multiset of 10": {
    sizes: [10, 6],
    everyway: (n) => permutations(withPairs(n)),
    "combinatorial-generators": (n) => withoutRepeats(generators.permutations(withPairs(n))),
    generatorics: (n) => withoutRepeats(clone.permutation(withPairs(n))),
  },
  "power set of 21": {
    sizes: [21, 10],
    everyway: (n) => subsets(items(n)),
    "combinatorial-generators": (n) => generators.powerSet(items(n)),
    generatorics: (n) => clone.powerSet(items(n)),
    "js-combinatorics": (n) => new js.PowerSet(items(n)),
  },
};
