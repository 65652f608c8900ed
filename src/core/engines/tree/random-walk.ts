// Random tuples of a tree, none twice: depth-first search with random choices, which starts again from
// the root after each tuple, and after a run of dead ends whose length follows Luby's sequence. The
// choices that are used up are remembered, so the search also knows when there are no more.

import type { Mixer } from "../../ground/math/mixer.js";
import { charge, due } from "../../ground/work.js";
import { STEP_COST } from "./depth-first.js";
import type { Finds, Shelf } from "./finds.js";
import type { Tree } from "./tree.js";
import { pickByShare } from "./tree.js";

const BYTES_PER_FORK = 600;
/** The shortest run may meet this many dead ends for each level of the tree; or just 1, if the tree has `giveUp`. */
const SHORTEST_RUN = 32;

/** A node that the search has entered. Its open choices are a lazy Fisher–Yates shuffle: only changes are stored. */
class Fork {
  readonly behind = new Map<number, Fork>();
  private readonly moved = new Map<number, number>();

  /** `open` is how many choices may still hold a tuple. */
  constructor(public open: number) {}

  choiceAt(place: number): number {
    return this.moved.get(place) ?? place;
  }

  close(place: number): void {
    this.behind.delete(this.choiceAt(place));
    this.moved.set(place, this.choiceAt(--this.open));
    this.moved.delete(this.open);
  }

  /** A place among the open choices, each as likely as its share of the tuples. */
  pick(tree: Tree, random: Mixer): number {
    const { open } = this;
    if (!tree.logShare || open === 1) return random.below(open);
    charge(8 * open);
    const logs = Array.from({ length: open }, (_, place) => tree.logShare?.(this.choiceAt(place)) ?? 0);
    return pickByShare(logs, random).place;
  }
}

/** Once the shelf is full it no longer starts again, so that memory stays put and tuples in a row are more alike. */
export function* randomWalk<Walked extends Tree>(tree: Walked, random: Mixer, shelf: Shelf): Finds<Walked> {
  const path = [new Fork(tree.choices())];
  /** The place of the choice that was made at each fork. */
  const places: number[] = [];
  const closeLastChoice = (): void => {
    path[path.length - 1].close(places.pop() as number);
    tree.pop();
  };
  if (path[0].open === 0 && tree.isTuple()) yield tree;
  for (let [forks, run, deadEnds, levels] = [1, 1, 0, 1]; path.length > 1 || path[0].open > 0; ) {
    const here = path[path.length - 1];
    let hasFound = false;
    if (here.open === 0) {
      forks--;
      path.pop();
      closeLastChoice();
    } else {
      const place = here.pick(tree, random);
      const choice = here.choiceAt(place);
      places.push(place);
      const isOpen = tree.push(choice);
      if (isOpen && tree.choices() > 0) {
        const next = here.behind.get(choice) ?? new Fork(tree.choices());
        if (!here.behind.has(choice)) forks++;
        here.behind.set(choice, next);
        levels = Math.max(levels, path.push(next));
      } else {
        hasFound = isOpen && tree.isTuple();
        if (hasFound) yield tree;
        deadEnds++;
        closeLastChoice();
      }
    }
    if (
      (hasFound || deadEnds > (tree.giveUp ? 1 : SHORTEST_RUN) * levels * luby(run)) &&
      forks * BYTES_PER_FORK < shelf.maxBytes
    ) {
      if (!hasFound) tree.giveUp?.();
      shelf.use(forks * BYTES_PER_FORK);
      for (; places.length > 0; places.pop()) tree.pop();
      path.length = 1;
      run = hasFound ? 1 : run + 1;
      deadEnds = 0;
    }
    if (due(6 * STEP_COST)) yield;
  }
}

/** 1, 1, 2, 1, 1, 2, 4, 1, … for the runs 1, 2, 3, … */
function luby(run: number): number {
  const half = 2 ** (31 - Math.clz32(run));
  return run === 2 * half - 1 ? half : luby(run - half + 1);
}
