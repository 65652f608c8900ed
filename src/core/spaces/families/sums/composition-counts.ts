// Counts compositions: in closed form where the parts are fixed in number or few, else by a table of
// running sums with one entry for each amount up to the total.
import type { Budget } from "../../../ground/budget.js";
import { costOf } from "../../../ground/math/bigint.js";
import { binomialBits, bytesForBits, spendTime } from "../../../ground/math/estimates.js";
import { due, ready, type Work } from "../../../ground/work.js";
import { BoundedSums } from "./bounded-sums.js";
import { ANY, type FreeParts, type Sum } from "./parts.js";
import type { SumCounts, SumsFrom } from "./sums.js";

/** Adding up the closed forms of all sizes up to k takes k⁴ operations, so it suits only sums of few parts. */
const FEW_PARTS = 40;
const SMALL_TOTAL = 20_000;

export function compositionCounts(sum: Sum<FreeParts>, budget: Budget): Work<SumCounts> {
  const { total, size, rule } = sum;
  if (size !== ANY) return ofOneSize(sum, budget);
  const longest = rule.mostParts(total, rule.min);
  return total > SMALL_TOTAL && longest <= FEW_PARTS
    ? ofFewSizes(sum, longest, budget)
    : byTable(sum, longest, budget);
}

function* ofOneSize({ total, size, rule: { min, max } }: Sum, budget: Budget): Work<SumCounts> {
  const spare = total - size * min;
  const terms = 1 + Math.min(size, Math.floor(spare / (max - min + 1)));
  const bits = binomialBits(spare + size, size) + binomialBits(size, Math.min(terms - 1, size / 2));
  const advice = (): string => "Use fewer parts, a smaller total, or no maxPart.";
  spendTime(budget, terms * seekCost(spare / size, size, bits / 64), advice);
  budget.keepTable(terms * bytesForBits(bits), advice);

  const first = new BoundedSums(max - min, size - 1);
  const pastCap = yield* new BoundedSums(max - min, size - 1).atMost(size - 1, spare - (max - min + 1));
  return {
    count: (yield* first.atMost(size - 1, spare)) - pastCap,
    sumsFrom() {
      const sums = first.clone();
      return (left, parts, floor) => sums.atMost(parts - 1, left - floor - (parts - 1) * min);
    },
  };
}

/** What a seek costs for one term of the formula. Each part takes a binary search, whose every probe updates the term. */
function seekCost(meanPart: number, size: number, words: number): number {
  const probes = 2 + Math.log2(1 + meanPart);
  const factors = Math.min(2 * meanPart, (probes * size) / 2);
  return size * (probes * (10 + words / 2) + factors * (20 + words / 20));
}

function* ofFewSizes({ total, rule: { min, max } }: Sum, longest: number, budget: Budget): Work<SumCounts> {
  spendTime(budget, 40 * longest ** 4, () => "Give a size, or a larger minPart.");
  function sumsFrom(): SumsFrom {
    const bySize = Array.from({ length: longest }, (_, later) => new BoundedSums(max - min, later));
    return function* (left, _parts, floor) {
      let ways = 0n;
      for (let later = 0; floor + later * min <= left; later++)
        ways += yield* bySize[later].atMost(later, left - floor - later * min);
      return ways;
    };
  }
  return { count: (yield* sumsFrom()(total, ANY, min)) - (yield* sumsFrom()(total, ANY, max + 1)), sumsFrom };
}

function* byTable({ total, rule: { min, max } }: Sum, longest: number, budget: Budget): Work<SumCounts> {
  const bits = Math.min(
    binomialBits(total, Math.min(longest, total / 2)),
    longest * Math.log2(max - min + 1),
  );
  budget.keepTable(
    total * bytesForBits(bits / 2),
    () =>
      "Without a size there is a count for every amount up to the total: give a size, or a smaller total.",
  );
  // Entry t is the number of compositions of 0, 1, … and t together.
  const upTo = [1n];
  let count = 1n;
  for (let amount = 1; amount <= total; amount++) {
    count = (amount < min ? 0n : upTo[amount - min]) - (amount <= max ? 0n : upTo[amount - max - 1]);
    upTo.push(upTo[amount - 1] + count);
    if (due(10 + 2 * costOf(count))) yield;
  }
  return { count, sumsFrom: () => (left, _parts, floor) => ready(upTo[left - floor]) };
}
