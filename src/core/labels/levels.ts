import type { LabelSet } from "./label-set.js";

/**
 * A graph may meet labels in an order of its own, such as team by team. A label's level is its place in that order.
 * Null means the public order, in which a label's level is the label itself.
 */
export type Levels = Int32Array | null;

export function levelOf(label: number, levels: Levels): number {
  return levels ? levels[label] : label;
}

/** The lowest and the highest level in a set; -1 for an empty one. */
export function spanOf(labels: LabelSet, levels: Levels): [lowest: number, highest: number] {
  if (!levels || labels.lowest < 0) return [labels.lowest, labels.highest];
  let [lowest, highest] = [levels.length, -1];
  for (let label = labels.lowest; label <= labels.highest; label++) {
    if (labels.has(label))
      [lowest, highest] = [Math.min(lowest, levels[label]), Math.max(highest, levels[label])];
  }
  return [lowest, highest];
}
