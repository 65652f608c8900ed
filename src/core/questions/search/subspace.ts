// A search takes a list of subspaces: one for each space in a chain, or else the whole space alone.

import type { PlainTest } from "../../constraints/plain-test.js";
import type { Problem } from "../../constraints/problem.js";
import { type Finds, type Found, mapped } from "../../engines/tree/finds.js";
import type { Tree } from "../../engines/tree/tree.js";
import { due, ready, type Work } from "../../ground/work.js";
import { isSelection } from "../../ruled/bases.js";
import type { Balancing } from "../../ruled/groups/index.js";
import { Chain } from "../../spaces/combinators/chain.js";
import { reverseSource } from "../../spaces/combinators/reverse.js";
import { type Span, Walk } from "../../spaces/reading/walk.js";
import { type Cursor, DONE, type Layout, REOPEN, type Shape, type Source } from "../../spaces/source.js";
import { ProblemTree, type TreeOptions } from "./problem-tree.js";
import type { SearchMeter } from "./search-meter.js";

/** A space that is read and checked, but not counted. With `inAnyOrder`, its tree may use an order that prunes better. */
export type Uncounted = { readonly shape: Shape } & (
  | {
      readonly problem: Problem;
      readonly filter?: PlainTest;
      /** The space is of partitions or compositions, which the problem states as a selection of numbers. */
      readonly isSum?: boolean;
    }
  | { tree(inAnyOrder: boolean): Tree; readonly balancing?: Balancing }
);

export interface Subspace {
  /** Null for a space whose tuples can only be reached by counting it. */
  readonly uncounted: Uncounted | null;
  readonly backwards: boolean;
  /** Counts it, ignoring `backwards`. Throws TOO_COMPLEX if that takes more than `maxStates`. */
  count(maxStates: number): Work<Source>;
}

export function countedSubspace(source: Source): Subspace {
  return { uncounted: null, backwards: false, count: () => ready(source) };
}

export function* sourceOf(subspace: Subspace, maxStates: number): Work<Source> {
  const source = yield* subspace.count(maxStates);
  return subspace.backwards ? reverseSource(source) : source;
}

/** All subspaces as one counted space. */
export function* wholeOf(subspaces: readonly Subspace[], maxStates: number): Work<Source> {
  const sources: Source[] = [];
  for (const subspace of subspaces) sources.push(yield* sourceOf(subspace, maxStates));
  return sources.length === 1 ? sources[0] : new Chain(sources);
}

/** The tuples that `walk` meets in the space's tree. */
export function* walked(
  uncounted: Uncounted,
  options: TreeOptions,
  meter: SearchMeter,
  walk: (tree: Tree) => Finds<Tree>,
): Finds<Found> {
  const { shape } = uncounted;
  if ("tree" in uncounted) {
    const tree = uncounted.tree(options.isRandom ?? false);
    return yield* mapped(walk(tree), () => ({ values: tree.values(), layout: shape.layout as Layout }));
  }
  const tree = yield* ProblemTree.of(uncounted.problem, { ...options, filter: uncounted.filter }, meter);
  yield* mapped(tree.freshened(walk(tree)), () => tree.found(shape));
}

/** Splits a selection by size into bands that double: 3 to 5, 6 to 11, and so on. Small sizes then get small graphs. */
export function bandsOf(uncounted: Uncounted): Uncounted[] {
  if (!("problem" in uncounted) || !isSelection(uncounted.problem.base)) return [uncounted];
  const { base, constraints } = uncounted.problem;
  const { minSize: first, maxSize: last } = base.alphabet;
  const bands: Uncounted[] = [];
  for (let minSize = first; minSize <= last; minSize += 3 + minSize - first) {
    const maxSize = Math.min(last, 2 * minSize - first + 2);
    bands.push({ ...uncounted, problem: { base: base.with({ minSize, maxSize }), constraints } });
  }
  return bands;
}

/** Yields one cursor again and again, standing on each tuple of the span in turn. */
export function* cursorsOf(source: Source, span: Span): Finds<Cursor> {
  const walk = new Walk(source, span);
  for (let changed = walk.tryNext(); changed !== DONE; changed = walk.tryNext()) {
    if (changed === REOPEN) yield* walk.reopen();
    yield walk.cursor;
    if (due(10 + source.shape.maxLength)) yield;
  }
}

export function foundBy(cursor: Cursor): Found {
  return { values: cursor.copy(), layout: cursor.layout };
}
