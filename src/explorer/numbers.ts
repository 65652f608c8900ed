// Whole numbers of any size, as people read and type them.
import { badInput, quoted } from "../core/ground/errors.js";

/** Past this many digits a number is hard to take in. */
const READABLE_DIGITS = 15;

export function withCommas(number: bigint | number): string {
  const digits = String(number);
  const lead = digits.length % 3 || 3;
  return digits.slice(0, lead) + digits.slice(lead).replace(/\d{3}/g, ",$&");
}

/** Three significant digits, rounded, or undefined if the number is short enough to read. */
export function scientific(number: bigint): { mantissa: string; exponent: number } | undefined {
  const digits = String(number);
  if (digits.length <= READABLE_DIGITS) return undefined;
  const rounded = String(Math.round(Number(digits.slice(0, 4)) / 10));
  return { mantissa: `${rounded[0]}.${rounded.slice(1, 3)}`, exponent: digits.length + rounded.length - 4 };
}

/** Neighbouring ranks differ at the end, so that is the part to keep. */
export function shortRank(rank: bigint): string {
  const digits = String(rank);
  return digits.length <= 12 ? withCommas(rank) : `${digits.slice(0, 4)}…${digits.slice(-6)}`;
}

/** Digits, which may be grouped in threes as the page shows them. Undefined for blank text. */
export function readWhole(text: string, key: string): bigint | undefined {
  const trimmed = text.trim();
  if (trimmed === "") return undefined;
  if (/^(\d+|\d{1,3}([,_\s]\d{3})+)$/.test(trimmed)) return BigInt(trimmed.replace(/\D/g, ""));
  throw badInput(`expected a whole number of 0 or more, found ${quoted(trimmed)}`, [key]);
}

/** A rank that the space has; 0 for blank text. */
export function readRankIn(count: bigint, text: string, key: string): bigint {
  const rank = readWhole(text, key) ?? 0n;
  if (rank < count) return rank;
  throw badInput(count === 0n ? "there are no results" : `the last rank is ${shortRank(count - 1n)}`, [key]);
}

/** From 0 to 1, however large the two are. */
export function fraction(part: bigint, whole: bigint): number {
  return whole === 0n ? 0 : Number((part * 10_000n) / whole) / 10_000;
}

/** "1 row", "1,200 rows" */
export function counted(count: bigint | number, noun: string): string {
  return `${withCommas(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;
}
