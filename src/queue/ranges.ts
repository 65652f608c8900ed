// How a space is cut into ranges, and a range as a job. Jobs are a stored format.
import { grouped } from "../core/ground/errors.js";
import { minBig } from "../core/ground/math/bigint.js";

export const FORMAT_VERSION = 1;

/** A space and the size of its ranges: 10 tuples in chunks of 4 are ranks 0 to 3, 4 to 7, and 8 to 9. */
export interface Cut {
  /** The fingerprint of the spec. */
  readonly space: string;
  readonly count: bigint;
  readonly chunk: bigint;
}

export interface Range {
  readonly index: bigint;
  readonly from: bigint;
  readonly limit: bigint;
}

export interface JobData {
  readonly version: number;
  readonly space: string;
  readonly index: string;
  readonly from: string;
  readonly limit: string;
}

/** An empty space has one empty range, since its file may still hold a header. */
export function rangeCount({ count, chunk }: Cut): bigint {
  return count === 0n ? 1n : (count + chunk - 1n) / chunk;
}

export function jobOf({ space, count, chunk }: Cut, index: bigint): JobData {
  const from = index * chunk;
  const limit = minBig(chunk, count - from);
  return { version: FORMAT_VERSION, space, index: `${index}`, from: `${from}`, limit: `${limit}` };
}

export function rangeOf({ index, from, limit }: JobData): Range {
  return { index: BigInt(index), from: BigInt(from), limit: BigInt(limit) };
}

/** Names are padded to at most 20 digits: ranges are done in order, and no sweep will reach range 10^20. */
const MOST_NAME_DIGITS = 20;

/** The index, padded so that names sort in rank order. */
export function rangeName(cut: Cut, index: bigint): string {
  const digits = Math.min(`${rangeCount(cut) - 1n}`.length, MOST_NAME_DIGITS);
  return `${index}`.padStart(digits, "0");
}

export function describeRange({ index, from, limit }: Range): string {
  return `range ${index} (--from ${from} --limit ${limit})`;
}

/** Such as "1 range" or "1,000 ranges". */
export function counted(count: bigint | number, noun: string): string {
  return `${grouped(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;
}
