// Partitions into a given number of parts between a floor and a cap: a coefficient of a Gaussian
// binomial. The q-binomial theorem writes it as an alternating sum over the number of parts that pass
// the cap, whose terms do not depend on the floor, so one set of series serves every step of a seek.
import { due, type Work } from "../../../ground/work.js";
import { PartitionSeries } from "./partition-series.js";
import { ANY, pairs, type RisingParts, type Sum } from "./parts.js";

/** Names a series that seeks will read: that of `within` parts under the cap and `past` over it, up to `highest`. */
type Need = readonly [within: number, past: number, highest: number];

export class PartitionsBySize {
  private constructor(
    private readonly rule: RisingParts,
    /** By the parts past the cap, then by those within it. */
    private readonly series: readonly (readonly PartitionSeries[])[],
  ) {}

  /** The memory that `of` would take; it stops adding once past `enough`. */
  static *bytes(sum: Sum<RisingParts>, floor: number, enough: number): Work<number> {
    let bytes = 0;
    for (const need of needsOf(sum, floor)) {
      bytes += PartitionSeries.bytes(...need);
      if (bytes > enough) break;
      if (due(20)) yield;
    }
    return bytes;
  }

  /** Answers for parts of `floor` or more. */
  static *of(sum: Sum<RisingParts>, floor: number): Work<PartitionsBySize> {
    const series: PartitionSeries[][] = [];
    for (const [within, past, highest] of needsOf(sum, floor)) {
      if (within === 0) series.push([]);
      const nearest = series[past].at(-1) ?? series[past - 1]?.[0] ?? PartitionSeries.ONE;
      series[past].push(yield* nearest.grown(within, past, highest));
      if (due(50)) yield;
    }
    return new PartitionsBySize(sum.rule, series);
  }

  /** The partitions of `left` into `parts` parts, which may be ANY, of `floor` or more. */
  *count(left: number, parts: number, floor: number): Work<bigint> {
    const { rule, series } = this;
    const [fewest, most] =
      parts === ANY ? [Math.ceil(left / rule.max), rule.mostParts(left, floor)] : [parts, parts];
    let ways = 0n;
    for (let size = fewest; size <= most; size++) {
      if (size > 0 && headroom(rule, size, floor) < 0) break;
      let cost = 0;
      for (let past = 0; past <= size; past++) {
        const amount = amountOf(rule, left, size, past, floor);
        if (amount < 0) break;
        const term = series[past][size - past];
        ways += past % 2 === 0 ? term.at(amount) : -term.at(amount);
        cost += term.costAt(amount);
      }
      if (due(cost)) yield;
    }
    return ways;
  }
}

/** How far the parts can rise above their least values. */
function headroom({ max, gap }: RisingParts, size: number, floor: number): number {
  return max - floor - gap * (size - 1);
}

/** What is left to share once each part has its least value, and `past` of them have passed the cap. */
function amountOf(rule: RisingParts, left: number, size: number, past: number, floor: number): number {
  return left - rule.leastSum(size, floor) - past * (headroom(rule, size, floor) + 1) - pairs(past);
}

function* needsOf({ total, size, rule }: Sum<RisingParts>, floor: number): Generator<Need> {
  const most = size !== ANY ? size : floor > rule.max ? 0 : rule.mostParts(total, floor);
  for (let past = 0; past <= most; past++) {
    for (let parts = past; parts <= most; parts++) {
      const left = size === ANY ? total : total - (size - parts) * floor;
      const highest = amountOf(rule, left, parts, past, floor);
      if (highest >= 0) yield [parts - past, past, highest];
      else if (parts === past) return;
      else break;
    }
  }
}
