// A diagram holds the tuples that pass the rules, with shared parts stored once. It only has to count
// the ways to finish a prefix: seek, rank and stepping are written over that, in diagram-family.ts.

import type { Work } from "../../ground/work.js";
import type { IndexCursor, SizeUnranker } from "../../spaces/family.js";
import type { Paths } from "./counting/windows.js";

export interface Diagram {
  /** Names the counting method, so that tests can tell which one ran. */
  readonly engine: string;
  /** About the memory that it keeps. */
  readonly bytes: number;
  /** Set if the diagram is a graph with an edge for each item, so that questions such as options can read it. */
  readonly paths?: Paths;
  /** About what a seek costs, in the units of `due`. A diagram must give this unless its descents give a cursor. */
  readonly seekCost?: number;
  count(size: number): bigint;
  /** Only called for a size that has tuples. */
  descend(size: number): Descent;
  /** A seek in doubles, for spaces small enough; see `Family.unranker`. */
  unranker?(): SizeUnranker | null;
}

/**
 * Narrows down one tuple, from left to right, by questions of one form: is the index at this
 * position below the pivot? The descent picks the pivots: the next item, or the middle one.
 */
export interface Descent {
  readonly indexes: Int32Array;
  /** The first undecided position. */
  readonly position: number;
  /** Set by `waysBelow`. Once a single index is left, or none, it may be any number above all indexes. */
  readonly pivot: number;
  /** How many of the tuples still in question have an index below the pivot. `Work` where that is slow. */
  waysBelow(): bigint | Work<bigint>;
  /**
   * Keeps only the tuples below the pivot; there must be some. If they all have one index here, the position moves
   * on.
   */
  goBelow(): void;
  /** Keeps only the tuples at or above the pivot. */
  goAbove(): void;
  /** A hand-tuned cursor on the finished tuple, which goes on into the larger sizes. */
  cursor?(): IndexCursor;
}

/** A pivot above all indexes. */
export const PAST_ALL = 2 ** 30 - 1;

/** A descent that tries one index after another. */
export abstract class Scan implements Descent {
  position = 0;
  pivot = 0;
  private index = 0;

  constructor(readonly indexes: Int32Array) {}

  /** The first index from `from` on that is worth counting at this position; -1 if there is none. */
  protected abstract firstFrom(from: number): number;
  /** The ways to finish after putting this index at this position. */
  protected abstract waysAfter(index: number): bigint | Work<bigint>;
  /** Puts this index at this position. */
  protected abstract take(index: number): void;

  waysBelow(): bigint | Work<bigint> {
    this.index = this.firstFrom(this.index);
    this.pivot = this.index < 0 ? PAST_ALL : this.index + 1;
    return this.index < 0 ? 0n : this.waysAfter(this.index);
  }

  goBelow(): void {
    this.take(this.index);
    this.indexes[this.position++] = this.index;
    this.index = 0;
  }

  goAbove(): void {
    this.index++;
  }
}
