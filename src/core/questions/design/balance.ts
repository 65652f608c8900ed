// How even some rows are, in numbers and in plain words.
import type { Goal, Tally } from "../../engines/local/tally.js";
import { grouped } from "../../ground/errors.js";
import { due, type Work } from "../../ground/work.js";
import type { RowFamily } from "../../ruled/rows/family.js";
import type { Level } from "./levels.js";

/** How often the rows hold the interactions of one strength. */
export interface Balance {
  readonly strength: number;
  readonly interactions: bigint;
  /** How many of them no row holds. */
  readonly missing: bigint;
  /** The fewest and the most rows that hold one. */
  readonly least: number;
  readonly most: number;
}

export interface Spread {
  readonly balance: Balance;
  /** For each number of rows, how many interactions that many hold. It has holes. */
  readonly byCount: readonly number[];
  /** How many are held more or less often than their goal. */
  readonly uneven: number;
}

export function* spreadOf({ strength, marks, doubtful }: Level, tally: Tally, goal: Goal): Work<Spread> {
  const byCount: number[] = [];
  let uneven = 0;
  const isDoubtful = new Set(doubtful);
  for (let interaction = 0; interaction < marks.length; interaction++) {
    if (due(3)) yield;
    if (marks[interaction] === 0 && !isDoubtful.has(interaction)) continue;
    const count = tally.countOf(interaction);
    byCount[count] = (byCount[count] ?? 0) + 1;
    if (count < goal.least[interaction] || count > goal.most[interaction]) uneven++;
  }
  const balance = {
    strength,
    interactions: BigInt(byCount.reduce((sum, number) => sum + number, 0)),
    missing: BigInt(byCount[0] ?? 0),
    least: Math.max(0, byCount.findIndex(Boolean)),
    most: Math.max(0, byCount.length - 1),
  };
  return { balance, byCount, uneven };
}

/** Such as "each value comes 3 times; each pair of values comes once". With shares, `missed` counts those not met. */
export function summaryOf(spreads: readonly Spread[], { kind }: RowFamily, missed: number | null): string {
  const unit = kind === "product" ? "value" : kind === "subsets" ? "choice" : "item";
  const clauses = spreads.flatMap((spread) => {
    const { strength, least, most } = spread.balance;
    if (kind === "groups" && strength === 2) return meetingsOf(spread);
    if (missed !== null && strength === 1)
      return missed === 0 ? "the shares are met" : `${grouped(missed)} shares are not met`;
    const noun = strength === 1 ? unit : `${strength === 2 ? "pair of" : `set of ${strength}`} ${unit}s`;
    const does =
      kind === "orders"
        ? ["item is at each position", "item follows each other one"][strength - 1]
        : `${noun} comes`;
    if (least === most) return `each ${does} ${timesOf(most)}`;
    // Where goals differ, a range of counts would say little.
    if (most > least + 1 && (kind === "product" || missed !== null))
      return `each ${noun} has its share of the rows${spread.uneven > 0 ? `, but for ${grouped(spread.uneven)} of them` : ""}`;
    return `each ${does} ${least === 0 ? `at most ${timesOf(most)}` : `${least} to ${most} times`}`;
  });
  return clauses.join("; ") || "there is nothing to balance";
}

function meetingsOf({ balance, byCount }: Spread): string {
  const { least, most } = balance;
  const pairs = (count: number, adverb = ""): string =>
    `${grouped(count)} ${count === 1 ? "pair" : "pairs"} ${adverb}${count === 1 ? "meets" : "meet"}`;
  if (most <= 1) return `nobody meets twice${least === 1 ? ", and every pair that can meet does" : ""}`;
  if (least === most) return `every pair meets ${timesOf(most)}`;
  if (least > 1 || most > 4) return `every pair meets ${least} to ${most} times`;
  const repeats = byCount.flatMap((count, times) => (times > 1 ? `${pairs(count)} ${timesOf(times)}` : []));
  return [...repeats, ...(least === 0 ? [pairs(byCount[0], "never ")] : [])].join(", ");
}

function timesOf(count: number): string {
  return count === 1 ? "once" : count === 2 ? "twice" : `${grouped(count)} times`;
}
