// How many ways there are to split n items into groups of bounded size: Stirling numbers of the second
// kind where the number of groups is given, else Bell numbers, each with bounds on the sizes.
import type { Budget } from "../../../ground/budget.js";
import { binomial, costOf } from "../../../ground/math/bigint.js";
import { binomialBits, bytesForBits, spendTime } from "../../../ground/math/estimates.js";
import { due, type Work } from "../../../ground/work.js";
import { ANY, NO_PART } from "../sums/parts.js";
import type { Sum } from "../sums/sums.js";

/** For the items and groups that are left at some point of a split. `groups` may be ANY. */
export type GroupCounts = (items: number, groups: number) => bigint;

const advice = (): string => "Use fewer items, or bring minSize and maxSize closer together.";

/** The groups' sizes are a composition of the number of items. */
export function* groupCounts(sizes: Sum, budget: Budget): Work<GroupCounts> {
  const { total, size, rule } = sizes;
  if (total === 0 || rule.lowestPart(total, size, rule.min) === NO_PART)
    return (items, groups) => (items === 0 && (groups === 0 || groups === ANY) ? 1n : 0n);
  return yield* size === ANY ? anyNumber(sizes, budget) : givenNumber(sizes, budget);
}

/** Goes through the sizes that the first group can have, with the ways to pick its other members. */
export class FirstGroups {
  size = 0;
  /** C(items − 1, size − 1). */
  picks = 1n;

  constructor(
    private readonly sizes: Sum,
    private readonly items: number,
    private readonly groups: number,
  ) {}

  /** Moves to the next size that leaves a rest which can be split; false if there is none. */
  *next(): Work<boolean> {
    const { items, groups, size: previous } = this;
    const { rule } = this.sizes;
    const size = rule.lowestPart(items, groups, Math.max(rule.min, previous + 1));
    if (size === NO_PART) return false;
    this.picks =
      size === previous + 1 && previous > 0
        ? (this.picks * BigInt(items - previous)) / BigInt(previous)
        : yield* binomial(items - 1, size - 1);
    this.size = size;
    return true;
  }
}

function* anyNumber(sizes: Sum, budget: Budget): Work<GroupCounts> {
  const { total, rule } = sizes;
  const bits = total * Math.log2(1 + total / rule.min);
  const pickWords = binomialBits(total, Math.min(rule.max, total / 2)) / 64;
  const productCost = 20 + (pickWords * bits) / 64 / 40;
  const spread = rule.max - rule.min;
  const amounts = Math.min(total, (total / rule.min) * (1 + (spread * total) / rule.min));
  spendTime(budget, amounts * ((1 + spread / 2) * productCost + 10 * rule.min), advice);
  budget.keepTable(amounts * bytesForBits(bits / 2), advice);

  const ways = [1n];
  for (let items = 1; items <= total; items++) {
    let sum = 0n;
    for (const first = new FirstGroups(sizes, items, ANY); yield* first.next(); ) {
      sum += first.picks * ways[items - first.size];
      if (due(2 * productCost)) yield;
    }
    ways.push(sum);
    if (due(20)) yield;
  }
  return (items) => ways[items];
}

/**
 * Stirling's recurrence, with bounds. The last item either joins one of the groups of a split of the others, less
 * the splits where that group is full already; or it is in a group of exactly `min`, with `min − 1` chosen others.
 */
function* givenNumber({ total, size, rule: { min, max } }: Sum, budget: Budget): Work<GroupCounts> {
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
  const waysOf: GroupCounts = (items, groups) => rows[groups][items - groups * min] ?? 0n;
  for (let groups = 1; groups <= size; groups++) {
    const row: bigint[] = [];
    for (let items = groups * min, ways = 0n; items <= mostItems(groups); items++) {
      ways = BigInt(groups) * ways + toFill[items - 1] * waysOf(items - min, groups - 1);
      if (items > max) ways -= toOverfill[items - 1] * waysOf(items - 1 - max, groups - 1);
      row.push(ways);
      if (due(20 + (costOf(ways) * (costOf(toFill[items - 1]) + costOf(toOverfill[items - 1]))) / 8)) yield;
    }
    rows.push(row);
  }
  return waysOf;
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
