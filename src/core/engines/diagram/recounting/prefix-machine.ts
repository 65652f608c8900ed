// Keeps the tuples that begin, in the public order, with a prefix and go on with no label below a bound.
// A graph meets the prefix's labels in its own order; the state is how many of them it has met.

import type { Draft } from "../../../graph/draft.js";
import { END, type Graph, SKIP } from "../../../graph/graph.js";
import type { Machine } from "../../../graph/refine.js";
import type { Work } from "../../../ground/work.js";
import { type Levels, levelOf } from "../../../labels/levels.js";

export class PrefixMachine implements Machine {
  readonly cost = 3;

  private constructor(
    private readonly required: readonly number[],
    private readonly lowest: number,
    private readonly levels: Levels,
  ) {}

  static *of(prefix: readonly number[], lowest: number, { levels }: Graph): Work<Machine> {
    return new PrefixMachine(
      prefix.toSorted((a, b) => levelOf(a, levels) - levelOf(b, levels)),
      lowest,
      levels,
    );
  }

  start(): number {
    return 0;
  }

  follow(met: number, label: number, target: number, draft: Draft): void {
    const { required, levels } = this;
    const isRequired = met < required.length && label === required[met];
    if (label !== SKIP && !isRequired) {
      const hasMissedOne = met < required.length && levelOf(label, levels) > levelOf(required[met], levels);
      if (label < this.lowest || hasMissedOne) return;
    }
    const state = isRequired ? met + 1 : met;
    if (target !== END || state === required.length) draft.add(label, target, state);
  }
}
