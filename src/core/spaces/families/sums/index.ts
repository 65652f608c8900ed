// Partitions and compositions: reads their options, and settles the cases that need no counting.

import type { Filled } from "../../../../options/given.js";
import type { COMPOSITIONS, PARTITIONS } from "../../../../options/sums.js";
import { requireWhole } from "../../../ground/arguments.js";
import type { Budget } from "../../../ground/budget.js";
import { badInput, grouped } from "../../../ground/errors.js";
import { positionsFor } from "../../../ground/math/estimates.js";
import { ready, type Work } from "../../../ground/work.js";
import { plainShape, type Source } from "../../source.js";
import { compositionCounts } from "./composition-counts.js";
import { partitionCounts } from "./partition-counts.js";
import { ANY, FreeParts, NO_PART, type PartRule, RisingParts, type Sum } from "./parts.js";
import { type SumCounts, Sums } from "./sums.js";

/** Leaves the arithmetic on parts room to stay exact in doubles. */
const MAX_TOTAL = 10 ** 15;

export function* compositionsSource(
  total: number,
  options: Filled<typeof COMPOSITIONS>,
  budget: Budget,
): Work<Source> {
  const sum = sumOf(total, options, (min, max) => new FreeParts(min, max));
  return yield* sumsSource(sum, compositionCounts, budget);
}

export function* partitionsSource(
  total: number,
  options: Filled<typeof PARTITIONS>,
  budget: Budget,
): Work<Source> {
  const sum = sumOf(total, options, (min, max) => new RisingParts(min, max, options.distinct ? 1 : 0));
  return yield* sumsSource(sum, partitionCounts, budget);
}

function sumOf<Rule extends PartRule>(
  total: number,
  { size = ANY, minPart: min, maxPart: max = ANY }: Filled<typeof COMPOSITIONS>,
  ruleOf: (min: number, max: number) => Rule,
): Sum<Rule> {
  if (requireWhole(total, "total") > MAX_TOTAL)
    throw badInput(`expected at most ${grouped(MAX_TOTAL)}, found ${grouped(total)}`, ["total"]);
  if (min > max) throw badInput(`${min} is above maxPart, which is ${max}`, ["minPart"]);
  if (min === 0 && size === ANY)
    throw badInput("parts of 0 could be added without end; give a size, or a minPart of 1 or more", [
      "minPart",
    ]);
  return { total, size, rule: ruleOf(min, Math.min(max, total)) };
}

function* sumsSource<Rule extends PartRule>(
  sum: Sum<Rule>,
  countsOf: (sum: Sum<Rule>, budget: Budget) => Work<SumCounts>,
  budget: Budget,
): Work<Source> {
  const { total, size, rule } = sum;
  const longest = size === ANY ? rule.mostParts(total, rule.min) : size;
  budget.checkTupleLength(longest, [size === ANY ? "total" : "size"]);
  const counts =
    longest === 0 && total === 0
      ? withoutChoice(1n)
      : rule.lowestPart(total, size, rule.min) === NO_PART
        ? withoutChoice(0n)
        : yield* countsOf(sum, budget);
  const shape = plainShape({
    width: size === ANY ? null : size,
    maxLength: positionsFor(longest, counts.count),
    maxBytes: 2 + Math.min(longest * (String(rule.max).length + 1), 2 * longest + Math.floor(total / 10)),
  });
  return new Sums(sum, counts, shape, budget);
}

function withoutChoice(count: bigint): SumCounts {
  return { count, sumsFrom: () => () => ready(count) };
}
