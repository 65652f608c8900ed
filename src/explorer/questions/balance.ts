// Even teams, by asking the server for a split whose totals all lie in a window, and narrowing that window.

import { badInput, quoted } from "../../core/ground/errors.js";
import { greatestDivisor, minBig } from "../../core/ground/math/bigint.js";
import { type Decimal, formatDecimal, unitsAt } from "../../core/ground/math/decimal.js";
import { cellOf } from "../../files/cells.js";
import { decimalOf } from "../../files/numerals.js";
import { nameOf } from "../vocabulary.js";

export type Teams = readonly (readonly unknown[])[];

/** Teams whose totals are all from `min` to `max`; "none" if there are none, or "unknown" if that is too hard to tell. */
export type Finder = (window: { min: string; max: string }) => Promise<Teams | "none" | "unknown">;

export interface Balanced {
  readonly teams: Teams;
  /** Whether no split has a smaller gap between its highest and lowest totals. */
  readonly isBest: boolean;
}

/** Each question may take the server a while. */
const MAX_QUESTIONS = 24;

/** Improves on `start`, and keeps its number of teams. */
export async function balance(start: Teams, field: string | undefined, find: Finder): Promise<Balanced> {
  const decimals = new Map(start.flat().map((item) => [cellOf(item, field), skillOf(item, field)]));
  const scale = Math.max(0, ...[...decimals.values()].map((decimal) => decimal.scale));
  // Totals move in whole steps: skills of 0.5, 1 and 2.5 become 1, 2 and 5.
  const step =
    [...decimals.values()].reduce((all, decimal) => greatestDivisor(all, unitsAt(decimal, scale)), 0n) || 1n;
  const totalsOf = (teams: Teams): bigint[] =>
    teams
      .map((team) =>
        team.reduce<bigint>((sum, item) => sum + unitsAt(skillOf(item, field), scale) / step, 0n),
      )
      .sort((a, b) => Number(a - b));
  const text = (steps: bigint): string => formatDecimal({ units: steps * step, scale });

  const [count, sum] = [BigInt(start.length), totalsOf(start).reduce((a, b) => a + b, 0n)];
  const remainder = ((sum % count) + count) % count;
  const [floor, ceiling] = [
    (sum - remainder) / count,
    (sum - remainder) / count + (remainder > 0n ? 1n : 0n),
  ];
  let [teams, asked, isSure] = [start, 0, true];
  const ends = (): [bigint, bigint] => [totalsOf(teams)[0], totalsOf(teams)[start.length - 1]];
  const improves = async (min: bigint, max: bigint): Promise<boolean> => {
    const answer = asked++ < MAX_QUESTIONS ? await find({ min: text(min), max: text(max) }) : "unknown";
    if (answer === "unknown") isSure = false;
    if (typeof answer !== "string") teams = answer;
    return typeof answer !== "string";
  };

  // Most lists can be split to within a step of the mean, so the window starts there and doubles.
  for (
    let margin = 0n;
    floor - margin > ends()[0] || ceiling + margin < ends()[1];
    margin = 2n * margin + 1n
  ) {
    const [low, high] = ends();
    if (await improves(floor - minBig(margin, floor - low), ceiling + minBig(margin, high - ceiling))) break;
  }
  // Then each end is bisected, with the other held.
  for (let least = ceiling; isSure && least < ends()[1]; ) {
    const middle = (least + ends()[1]) >> 1n;
    if (!(await improves(ends()[0], middle))) least = middle + 1n;
  }
  for (let most = floor; isSure && most > ends()[0]; ) {
    const middle = (most + ends()[0] + 1n) >> 1n;
    if (!(await improves(middle, ends()[1]))) most = middle - 1n;
  }
  return { teams, isBest: ends()[1] - ends()[0] === ceiling - floor };
}

function skillOf(item: unknown, field: string | undefined): Decimal {
  const decimal = decimalOf(cellOf(item, field));
  if (decimal) return decimal;
  throw badInput(`${quoted(nameOf(item))} has no number for ${field ?? "its value"}`);
}
