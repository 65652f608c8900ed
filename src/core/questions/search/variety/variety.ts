// `maxShared` and `maxUses`: a tuple is given only if it differs enough from those given before it. The test
// is on values, since a value has different labels in the parts of a chain, and equal items have a label each.
// A tuple that fails once fails for good, so a tree may prune by the test at any time (pruner.ts).

import type { Finds, Found } from "../../../engines/tree/finds.js";
import type { Meter } from "../../../ground/meter.js";
import { keyOf } from "../../../ground/values.js";
import { charge, due } from "../../../ground/work.js";

export interface VarietyLimits {
  readonly maxShared?: number;
  readonly maxUses?: number;
}

/** What the given tuples have done with one value, or in a product with one value of one column. */
export interface Usage {
  readonly id: number;
  uses: number;
  /** The given tuples that hold it, then those that hold it twice, and so on. Kept only for `maxShared`. */
  readonly holders: number[][];
}

const BYTES_PER_USAGE = 200;

export class Variety {
  /** How many tuples were given. */
  given = 0;
  readonly maxShared: number;
  readonly maxUses: number;
  private readonly usages = new Map<string, Usage>();
  private readonly overlap = new Overlap(this);

  constructor(
    private readonly limits: VarietyLimits,
    private readonly isByColumn: boolean,
    private readonly meter: Meter,
  ) {
    this.maxShared = limits.maxShared ?? Number.MAX_VALUE;
    // With nothing to share, one use is all that a value has, which bounds can take into account.
    this.maxUses = Math.min(
      limits.maxUses ?? Number.MAX_VALUE,
      limits.maxShared === 0 ? 1 : Number.MAX_VALUE,
    );
  }

  /** `column` is a name, or else a position. */
  usageOf(value: unknown, column: string | number | null): Usage {
    const key = this.isByColumn ? `${keyOf(column)} ${keyOf(value)}` : keyOf(value);
    charge(40 + 2 * key.length);
    if (!this.usages.has(key)) {
      this.meter.hold(BYTES_PER_USAGE + key.length);
      this.usages.set(key, { id: this.usages.size, uses: 0, holders: [] });
    }
    return this.usages.get(key) as Usage;
  }

  /** False if the tuple has to be skipped. Otherwise it counts as given. */
  admit({ values, layout }: Found): boolean {
    const usages = values.map((value, position) => this.usageOf(value, layout.names?.[position] ?? position));
    const copies = usages.map((usage) => this.overlap.push(usage));
    const passes = this.overlap.most <= this.maxShared;
    for (const _ of usages) this.overlap.pop();
    if (!passes) return false;
    for (const [i, usage] of usages.entries()) {
      if (copies[i] === 0) usage.uses++;
      if (this.limits.maxShared === undefined) continue;
      this.meter.hold(24);
      usage.holders[copies[i]] ??= [];
      usage.holders[copies[i]].push(this.given);
    }
    this.given++;
    return true;
  }

  *sifted<Result extends Found>(finds: Finds<Result>): Finds<Result> {
    for (const found of finds) {
      if (!found || this.admit(found)) yield found;
      else if (due(20)) yield;
    }
  }
}

const NOBODY: readonly number[] = [];

/** Compares a tuple with all the given ones, one value at a time. */
export class Overlap {
  /** For each given tuple, how many values it shares with this one. */
  private readonly shared: number[] = [];
  /** By the id of a usage, how often this tuple holds the value. */
  private readonly copies: number[] = [];
  /** For each value pushed: how many holders it had then, and `most` before it. */
  private readonly trail: { usage: Usage; holders: number; most: number }[] = [];
  /** The most values that any given tuple shares with this one; Infinity if one of them is used up. */
  most = 0;

  constructor(private readonly variety: Variety) {}

  /** Returns how many copies of the value the tuple held before. */
  push(usage: Usage): number {
    const { shared, copies } = this;
    while (copies.length <= usage.id) copies.push(0);
    const holders = usage.holders[copies[usage.id]] ?? NOBODY;
    while (holders.length > 0 && shared.length < this.variety.given) shared.push(0);
    this.trail.push({ usage, holders: holders.length, most: this.most });
    for (const holder of holders) if (++shared[holder] > this.most) this.most = shared[holder];
    if (usage.uses >= this.variety.maxUses) this.most = Number.POSITIVE_INFINITY;
    charge(4 + (holders.length >> 1));
    return copies[usage.id]++;
  }

  pop(): Usage {
    const { usage, holders, most } = this.trail.pop() as Overlap["trail"][number];
    const list = usage.holders[--this.copies[usage.id]];
    for (let i = 0; i < holders; i++) this.shared[list[i]]--;
    this.most = most;
    return usage;
  }

  /** Takes in the tuples that were given since the values were pushed. */
  recount(): void {
    const lastFirst = Array.from({ length: this.trail.length }, () => this.pop());
    for (const usage of lastFirst.reverse()) this.push(usage);
  }
}
