// How many ways there are to split n items into groups of bounded size: Stirling numbers of the second
// kind where the number of groups is given, else Bell numbers, each with bounds on the sizes. Given
// sizes make a multinomial coefficient.
import type { Budget } from "../../../ground/budget.js";
import { binomial, costOf, fallingFactorial, productOf } from "../../../ground/math/bigint.js";
import { binomialBits, bytesForBits, spendTime } from "../../../ground/math/estimates.js";
import { due, type Work } from "../../../ground/work.js";
import { ANY, NO_PART } from "../sums/parts.js";
import { GivenSizes, type GroupSizes, isComplete } from "./sizes.js";

export interface GroupCounts {
  readonly count: bigint;
  /** The splits of the rest after one first group, where `splits` is the number before that group is chosen. */
  after(first: FirstGroups, splits: bigint): bigint;
}

/** The splits of this many items into this many groups, which may be ANY. */
type Table = (items: number, groups: number) => bigint;

const advice = (): string => "Use fewer items, or bring minSize and maxSize closer together.";

export function* groupCounts(sizes: GroupSizes, budget: Budget): Work<GroupCounts> {
  const { items, groups } = sizes;
  if (items === 0 || sizes.lowest(1) === NO_PART)
    return { count: BigInt(isComplete(sizes)), after: () => 0n };
  if (sizes instanceof GivenSizes) return yield* multinomial(sizes);
  const table = yield* groups === ANY ? anyNumber(sizes, budget) : givenNumber(sizes, budget);
  return {
    count: table(items, groups),
    after: ({ left, size }) => table(left.items - size, left.groups - 1),
  };
}

/** Goes through the sizes that the first group can have, each with the number of choices of its other members. */
export class FirstGroups {
  size = 0;
  /** C(items − 1, size − 1). */
  picks = 1n;

  constructor(readonly left: GroupSizes) {}

  /** Moves to the next size that leaves a rest which can be split; false if there is none. */
  *next(): Work<boolean> {
    const { left, size: previous } = this;
    const size = left.lowest(previous + 1);
    if (size === NO_PART) return false;
    this.picks =
      size === previous + 1 && previous > 0
        ? (this.picks * BigInt(left.items - previous)) / BigInt(previous)
        : yield* binomial(left.items - 1, size - 1);
    this.size = size;
    return true;
  }
}

/** The orders of all items, divided by the orders within each group and among the groups of one size. */
function* multinomial(given: GivenSizes): Work<GroupCounts> {
  const { items, sizes } = given;
  const orders: number[] = [];
  for (const [i, copies] of given.owed().entries()) {
    for (let copy = 1; copy <= copies; copy++) {
      orders.push(copy);
      for (let member = 2; member <= sizes[i]; member++) orders.push(member);
    }
  }
  return {
    count: (yield* fallingFactorial(items, items)) / (yield* productOf(orders)),
    // If three tables of 8 hold 24 of 40 seats, the first guest is at one of them in 24/40 of the splits.
    after: ({ left, size, picks }, splits) =>
      (splits * BigInt(size * left.owed()[sizes.indexOf(size)])) / (BigInt(left.items) * picks),
  };
}

function* anyNumber(sizes: GroupSizes, budget: Budget): Work<Table> {
  const { items: total, min, max } = sizes;
  const bits = total * Math.log2(1 + total / min);
  const pickWords = binomialBits(total, Math.min(max, total / 2)) / 64;
  const productCost = 20 + (pickWords * bits) / 64 / 40;
  const spread = max - min;
  const amounts = Math.min(total, (total / min) * (1 + (spread * total) / min));
  spendTime(budget, amounts * ((1 + spread / 2) * productCost + 10 * min), advice);
  budget.keepTable(amounts * bytesForBits(bits / 2), advice);

  const splits = [1n];
  for (let items = 1; items <= total; items++) {
    let sum = 0n;
    for (const first = new FirstGroups(sizes.after(total - items)); yield* first.next(); ) {
      sum += first.picks * splits[items - first.size];
      if (due(2 * productCost)) yield;
    }
    splits.push(sum);
    if (due(20)) yield;
  }
  return (items) => splits[items];
}

/**
 * Stirling's recurrence, with bounds. The last item either joins one of the groups of a split of the others, less
 * the splits where that group is full already; or it is in a group of exactly `min`, with `min − 1` chosen others.
 */
function* givenNumber({ items: total, groups: size, min, max }: GroupSizes, budget: Budget): Work<Table> {
  const mostItems = (groups: number): number => Math.min(groups * max, total - (size - groups) * min);
  let bytes = 0;
  for (let groups = 1; groups <= size; groups++) {
    const [fewest, most] = [groups * min, mostItems(groups)];
    // Each item names its group; or the items that are first in theirs are chosen, and only the others do.
    const middle = (fewest + most) / 2;
    const bits = Math.min(middle, binomialBits(middle, groups) / Math.log2(groups + 1) + middle - groups);
    bytes += (most - fewest + 1) * bytesForBits(bits * Math.log2(groups));
    if (due(20)) yield;
  }
  budget.keepTable(bytes, advice);
  const [toFill, toOverfill] = [yield* column(min - 1, total, budget), yield* column(max, total, budget)];

  const rows = [[1n]];
  const table: Table = (items, groups) => rows[groups][items - groups * min] ?? 0n;
  for (let groups = 1; groups <= size; groups++) {
    const row: bigint[] = [];
    for (let items = groups * min, splits = 0n; items <= mostItems(groups); items++) {
      splits = BigInt(groups) * splits + toFill[items - 1] * table(items - min, groups - 1);
      if (items > max) splits -= toOverfill[items - 1] * table(items - 1 - max, groups - 1);
      row.push(splits);
      if (due(20 + (costOf(splits) * (costOf(toFill[items - 1]) + costOf(toOverfill[items - 1]))) / 8)) yield;
    }
    rows.push(row);
  }
  return table;
}

/** C(n, k) for each n below `end`. */
function* column(k: number, end: number, budget: Budget): Work<bigint[]> {
  budget.keepTable(Math.max(0, end - k) * bytesForBits(binomialBits(end, k)), advice);
  const entries: bigint[] = [];
  for (let n = 0; n < end; n++) {
    entries.push(n < k ? 0n : n === k ? 1n : (entries[n - 1] * BigInt(n)) / BigInt(n - k));
    if (due(10 + 2 * costOf(entries[n]))) yield;
  }
  return entries;
}
