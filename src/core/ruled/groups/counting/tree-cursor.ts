// Steps through splits with rules by depth-first search. Where the next one is far off, it asks for a seek.

import { minBig } from "../../../ground/math/bigint.js";
import { charge } from "../../../ground/work.js";
import { fillGroups, type Split } from "../../../spaces/families/groups/group-cursor.js";
import { freshArray } from "../../../spaces/reading/fresh-array.js";
import { type Cursor, DONE, type Layout, REOPEN } from "../../../spaces/source.js";
import type { SplitTree } from "../search/tree.js";

/** Steps are counted in a small integer. */
const MOST_STEPS = 2n ** 29n;
/** The choices that a step tries before it seeks instead: a few milliseconds' worth. */
const MOST_TRIES = 10_000;

export class TreeCursor implements Cursor {
  readonly values: unknown[][] = [];
  /** Made on the first step, which a shuffle never takes. */
  private tree: SplitTree | undefined;
  private readonly path: number[] = [];
  private stepsLeft: number;
  private readonly reachesEnd: boolean;

  /** `later` is the number of splits after this one. */
  constructor(
    private readonly split: Split,
    later: bigint,
    private readonly newTree: (() => SplitTree) | null,
    private readonly items: readonly unknown[],
    readonly layout: Layout,
  ) {
    this.stepsLeft = Number(minBig(later, MOST_STEPS));
    this.reachesEnd = later <= MOST_STEPS;
    fillGroups(this.values, split, items, 0);
  }

  next(): number {
    if (this.stepsLeft === 0) return this.reachesEnd ? DONE : REOPEN;
    if (!this.newTree) return REOPEN;
    this.stepsLeft--;
    const { path } = this;
    const tree = this.tree ?? this.enter(this.newTree());
    let changed = path.length;
    for (let tries = 0, choice = 0; tries < MOST_TRIES; tries++) {
      if (choice >= tree.choices()) {
        tree.pop();
        choice = (path.pop() as number) + 1;
        changed = Math.min(changed, path.length);
      } else if (tree.push(choice)) {
        path.push(choice);
        choice = 0;
        if (!tree.isTuple()) continue;
        charge(10 * tries);
        const group = tree.starts.findLastIndex((start) => start <= changed);
        fillGroups(this.values, tree, this.items, group);
        return group;
      } else {
        tree.pop();
        choice++;
      }
    }
    charge(10 * MOST_TRIES);
    return REOPEN;
  }

  copy(): unknown[] {
    return this.values.map(freshArray);
  }

  private enter(tree: SplitTree): SplitTree {
    for (let place = 0; place < this.split.members.length; place++) {
      this.path.push(tree.choiceTowards(this.split));
      tree.push(this.path[place]);
    }
    this.tree = tree;
    return tree;
  }
}
