// Counts the ways to finish a split, by dynamic programming over how many items of each kind are left.
// One item of the first kind must be in some group, so the ways add up over that group's makeups.
// Five kinds among 24 people give a few thousand states; 24 different people give half a million.

import { bytesOf, costOf } from "../../../ground/math/bigint.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import { type GroupSizes, isComplete, nextSizes } from "../../../spaces/families/groups/sizes.js";
import type { GroupRules } from "../rules.js";
import { FINISHED, MakeupWalk, PAUSE } from "./makeup-walk.js";
import { type Makeups, shift } from "./makeups.js";
import { BYTES_PER_ENTRY, type Count, type Key, Memo } from "./memo.js";

/** In place of a recursive call, a task yields another to be run first. So thousands of groups need no deep stack. */
type Task = Generator<Task | undefined, void, void>;

export class SplitCounts {
  /** What one item of each kind adds to a key; all 0 where keys are text. */
  readonly places: Float64Array;
  /** The same for one of each sort of group that is owed. */
  private readonly groupPlaces: number[] = [];
  private readonly isWide: boolean;
  private memo = new Memo();
  /** The states that the first count met. A seek leads its groups by other kinds, so it adds states of its own to `memo`. */
  private settled = new Memo();

  constructor(
    { kinds, sizes }: GroupRules,
    private readonly makeups: Makeups,
  ) {
    this.places = new Float64Array(kinds.length);
    let place = 1;
    for (const groups of sizes.owed()) {
      this.groupPlaces.push(place);
      place *= groups + 1;
    }
    for (const [kind, { length }] of kinds.entries()) {
      this.places[kind] = place;
      place *= length + 1;
    }
    this.isWide = place > Number.MAX_SAFE_INTEGER;
    if (this.isWide) this.places.fill(0);
  }

  /** Makes the states counted so far permanent: `trim` leaves them alone. */
  settle(): void {
    [this.settled, this.memo] = [this.memo, new Memo()];
  }

  /** Forgets what seeks have added, if that is more than the count itself needed. */
  trim(): void {
    if (this.memo.size > this.settled.size + 1000) this.memo = new Memo();
  }

  /** Undefined if these have not been counted. */
  known(left: Int32Array, sizes: GroupSizes): Count | undefined {
    return this.lookUp(this.keyOf(left, sizes));
  }

  /** `left` has the items of each kind. It is changed, and put back. */
  *waysOf(left: Int32Array, sizes: GroupSizes, meter: Meter): Work<bigint> {
    const result = { ways: sizes.items === 0 ? Number(isComplete(sizes)) : this.known(left, sizes) };
    const tasks = result.ways === undefined ? [this.count(left, sizes, result, meter)] : [];
    while (tasks.length > 0) {
      const { done, value } = tasks[tasks.length - 1].next();
      if (done) tasks.pop();
      else if (value) tasks.push(value);
      else yield;
    }
    return BigInt(result.ways ?? 0);
  }

  private *count(left: Int32Array, sizes: GroupSizes, result: { ways?: Count }, meter: Meter): Task {
    const { makeups, places, isWide } = this;
    const key = this.keyOf(left, sizes);
    const first = left.findIndex((copies) => copies > 0);
    let [small, large] = [0, 0n];
    for (const size of nextSizes(sizes)) {
      const rest = sizes.after(size);
      const restKey = isWide ? 0 : +key - this.placeOf(sizes) + this.placeOf(rest);
      const walk = new MakeupWalk(makeups, size, left, first, places);
      if (meter.due(40 + 2 * left.length)) yield;
      for (let leaf = walk.next(); ; leaf = walk.next()) {
        if (meter.due(2 * walk.cost + (isWide ? 20 + 4 * left.length : 12))) yield;
        if (leaf === FINISHED) break;
        if (leaf === PAUSE) continue;
        let ways = rest.items === 0 ? 1 : isWide ? undefined : this.lookUp(restKey - walk.placeSum);
        if (ways === undefined) {
          shift(makeups, leaf, left, -1);
          ways = isWide ? this.known(left, rest) : undefined;
          if (ways === undefined) yield this.count(left, rest, result, meter);
          ways ??= result.ways ?? 0;
          shift(makeups, leaf, left, 1);
        }
        if (ways === 0) continue;
        const sum = typeof ways === "number" ? small + ways * walk.picks : Number.POSITIVE_INFINITY;
        if (sum <= Number.MAX_SAFE_INTEGER) small = sum;
        else {
          large += BigInt(ways) * walk.exactPicks(leaf);
          if (meter.due(3 * costOf(large) + (Number.isFinite(walk.picks) ? 0 : 20 * size))) yield;
        }
      }
    }
    result.ways = large === 0n ? small : large + BigInt(small);
    meter.hold(BYTES_PER_ENTRY + (isWide ? 32 + 2 * left.length : 0) + (large === 0n ? 0 : bytesOf(large)));
    this.memo.set(key, result.ways);
  }

  private lookUp(key: Key): Count | undefined {
    return this.settled.get(key) ?? this.memo.get(key);
  }

  /** What is left as one mixed-radix number, or as text where that number would be too large. */
  private keyOf(left: Int32Array, sizes: GroupSizes): Key {
    if (this.isWide) return `${sizes.owed()} ${left.join()}`;
    let key = this.placeOf(sizes);
    for (let kind = 0; kind < left.length; kind++) key += left[kind] * this.places[kind];
    return key;
  }

  private placeOf(sizes: GroupSizes): number {
    return sizes.owed().reduce((sum, groups, sort) => sum + groups * this.groupPlaces[sort], 0);
  }
}
