// The ways to write a total as a sum, in lexicographic order. A seek finds each part by a galloping
// search over counts of completions. A step raises the last part that can rise, and refills the rest.

import type { Budget } from "../../../ground/budget.js";
import { costOf } from "../../../ground/math/bigint.js";
import { due, type Work } from "../../../ground/work.js";
import { MOST_SMALL_RANKS } from "../../family.js";
import { freshArray } from "../../reading/fresh-array.js";
import { type Cursor, DONE, ifReached, type Layout, type Shape, type Source } from "../../source.js";
import { ANY, NO_PART, type PartRule, type Sum } from "./parts.js";
import { SmallTable } from "./small-table.js";

/**
 * How many sums of `left` in `parts` parts start with `floor` or more. Only differences between two
 * floors are used, so it may be off by a constant.
 */
export type SumsFrom = (left: number, parts: number, floor: number) => Work<bigint>;

export interface SumCounts {
  readonly count: bigint;
  /** For one seek, which asks about the parts from left to right. */
  sumsFrom(): SumsFrom;
}

/** A table for seeks in doubles takes at most 4 MB. A seek in bigints takes as long as filling some of its cells. */
const MOST_CELLS = 2 ** 19;
const CELLS_PER_SEEK = 2000;

export class Sums implements Source {
  readonly count: bigint;
  private readonly probeCost: number;
  /** The table is filled once the seeks without it have taken about as long. */
  private readonly seeksBeforeTable: number;
  private seeks = 0;
  private table: SmallTable | undefined;

  constructor(
    private readonly sum: Sum,
    private readonly counts: SumCounts,
    readonly shape: Shape & { readonly layout: Layout },
    budget: Budget,
  ) {
    this.count = counts.count;
    this.probeCost = 20 + 2 * costOf(counts.count);
    const { cells } = new SmallTable(sum);
    const fits = cells <= MOST_CELLS && this.count <= MOST_SMALL_RANKS;
    this.seeksBeforeTable = fits ? 4 + cells / CELLS_PER_SEEK : Number.POSITIVE_INFINITY;
    if (fits) budget.keptBytes += 8 * cells;
  }

  *open(rank: bigint): Work<Cursor> {
    if (++this.seeks > this.seeksBeforeTable) {
      this.table ??= yield* new SmallTable(this.sum).filled();
      if (due(this.probeCost)) yield;
      return new SumCursor(this.table.partsAt(Number(this.count - rank)), this.sum, this.shape.layout);
    }
    const { total, size, rule } = this.sum;
    const sumsFrom = this.counts.sumsFrom();
    const values: number[] = [];
    let rest = rank;
    for (let left = total, floor = rule.min; size === ANY ? left > 0 : values.length < size; ) {
      const parts = size - values.length;
      let part = rule.lowestPart(left, parts, floor);
      if (rest > 0n) {
        const target = (yield* sumsFrom(left, parts, part)) - rest;
        let above = Math.min(rule.max, left) + 1;
        for (let stride = Math.max(1, Math.floor((above - part) / parts)); part + 1 < above; ) {
          const probe = part + Math.min(stride, Math.floor((above - part) / 2));
          const excess = (yield* sumsFrom(left, parts, probe)) - target;
          if (excess < 0n) above = probe;
          else [part, rest, stride] = [probe, excess, 2 * stride];
          if (due(this.probeCost)) yield;
        }
      }
      values.push(part);
      left -= part;
      floor = rule.floorAfter(part);
      if (due(5)) yield;
    }
    return new SumCursor(values, this.sum, this.shape.layout);
  }

  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const { total, size, rule } = this.sum;
    if (size !== ANY && values.length !== size) return null;
    const sumsFrom = this.counts.sumsFrom();
    let rank = 0n;
    let left = total;
    let floor = rule.min;
    for (const [position, part] of values.entries()) {
      const parts = size - position;
      if (typeof part !== "number" || !Number.isInteger(part) || part < floor) return null;
      if (rule.lowestPart(left, parts, part) !== part) return null;
      const lowest = rule.lowestPart(left, parts, floor);
      if (part > lowest)
        rank += (yield* sumsFrom(left, parts, lowest)) - (yield* sumsFrom(left, parts, part));
      left -= part;
      floor = rule.floorAfter(part);
      if (due(this.probeCost)) yield;
    }
    return left === 0 ? ifReached(rank, from, backwards) : null;
  }
}

class SumCursor implements Cursor {
  private readonly size: number;
  private readonly rule: PartRule;

  constructor(
    readonly values: number[],
    { size, rule }: Sum,
    readonly layout: Layout,
  ) {
    this.size = size;
    this.rule = rule;
  }

  next(): number {
    const { values, size, rule } = this;
    let left = values[values.length - 1];
    for (let position = values.length - 2; position >= 0; position--) {
      left += values[position];
      const part = rule.lowestPart(left, size - position, values[position] + 1);
      if (part === NO_PART) continue;
      values[position] = part;
      this.refill(position + 1, left - part);
      return position;
    }
    return DONE;
  }

  copy(): unknown[] {
    return freshArray(this.values);
  }

  private refill(start: number, amount: number): void {
    const { values, size, rule } = this;
    let position = start;
    for (let left = amount; size === ANY ? left > 0 : position < size; position++) {
      values[position] = rule.lowestPart(left, size - position, rule.floorAfter(values[position - 1]));
      left -= values[position];
    }
    while (values.length > position) values.pop();
  }
}
