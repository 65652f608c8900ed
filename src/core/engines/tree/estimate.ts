// Knuth's estimate of the work of searching a whole tree. Follow one random path: if it meets 3 open choices
// and then 4, it stands for 12 like it. The mean over a few paths is right on average.

import { Mixer } from "../../ground/math/mixer.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Tree } from "./tree.js";
import { pickByShare } from "./tree.js";

export interface Branches extends Pick<Tree, "choices" | "push" | "pop" | "logShare"> {
  /** All work so far, in the units of `due`. */
  readonly spent: number;
}

const BATCHES = 3;
const PATHS_PER_BATCH = 12;
/** Where each step is slow, a batch has fewer paths, so that estimating takes at most this share of the limit. */
const SHARE_OF_LIMIT = 1 / 1024;
/** At a node with more choices than this, each one that is tried stands for several. */
const MOST_TRIED = 64;

/**
 * Gives the median of the batches' estimates, in the units of `due`. A single path can overestimate wildly, so the
 * result is infinite only if every batch is past the limit.
 */
export function* estimatedWork(tree: Branches, limit: number, meter: Meter): Work<number> {
  const random = new Mixer();
  const means: number[] = [];
  const enough = tree.spent + limit * SHARE_OF_LIMIT;
  while (means.length < BATCHES) {
    let [sum, paths] = [0, 0];
    for (; paths < PATHS_PER_BATCH && sum <= PATHS_PER_BATCH * limit; paths++) {
      if (paths > 0 && tree.spent > enough) break;
      sum += yield* workByPath(tree, PATHS_PER_BATCH * limit, random, meter);
    }
    means.push(sum / paths);
  }
  means.sort((a, b) => a - b);
  return means[0] > limit ? Number.POSITIVE_INFINITY : means[BATCHES >> 1];
}

function* workByPath(tree: Branches, limit: number, random: Mixer, meter: Meter): Work<number> {
  let [work, nodes, depth] = [0, 1, 0];
  for (let choices = tree.choices(); choices > 0 && work <= limit; choices = tree.choices(), depth++) {
    const stride = Math.ceil(choices / MOST_TRIED);
    const open: number[] = [];
    nodes *= stride;
    for (let choice = random.below(stride); choice < choices; choice += stride) {
      const before = tree.spent;
      if (tree.push(choice)) open.push(choice);
      tree.pop();
      work += nodes * (tree.spent - before);
      if (meter.due(2 + tree.spent - before)) yield;
    }
    if (open.length === 0) break;
    const { place, chance } = pickByShare(
      open.map((choice) => tree.logShare?.(choice) ?? 0),
      random,
    );
    nodes /= chance;
    tree.push(open[place]);
  }
  for (; depth > 0; depth--) tree.pop();
  return work;
}
