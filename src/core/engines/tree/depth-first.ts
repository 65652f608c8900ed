import { due } from "../../ground/work.js";
import type { Finds } from "./finds.js";
import type { Tree } from "./tree.js";

/** The cost of a push and its pop in the units of `due`, beside what the tree itself charges. */
export const STEP_COST = 8;

/** Stops the tree at each of its tuples, in order. However this ends, the tree is back at its root. */
export function* depthFirst<Walked extends Tree>(tree: Walked, backwards = false): Finds<Walked> {
  // For each node on the path: its number of choices, and how many of them were tried.
  const choices = [tree.choices()];
  const tried = [0];
  let depth = 0;
  try {
    if (choices[0] === 0 && tree.isTuple()) yield tree;
    for (;;) {
      if (tried[depth] === choices[depth]) {
        if (depth === 0) return;
        depth--;
        tree.pop();
        continue;
      }
      const nth = tried[depth]++;
      if (tree.push(backwards ? choices[depth] - 1 - nth : nth)) {
        choices[++depth] = tree.choices();
        tried[depth] = 0;
        if (choices[depth] === 0 && tree.isTuple()) yield tree;
      } else tree.pop();
      if (due(STEP_COST)) yield;
    }
  } finally {
    for (; depth > 0; depth--) tree.pop();
  }
}
