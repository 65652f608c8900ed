// Checks of the arguments that several fields share. Null means left out.
import { badInput, grouped, limitExceeded } from "../../core/ground/errors.js";
import type { OpenSpace } from "../../spec/open.js";
import { readRank } from "../../spec/rank.js";
import type { ServiceLimits } from "../limits.js";

export type Maybe<T> = T | null | undefined;
export type RankArgument = string | number;

export interface StartArguments {
  readonly from?: Maybe<RankArgument>;
  readonly after?: Maybe<string>;
}

export function rankArgument(value: unknown, name: string, limits: ServiceLimits): bigint {
  return readRank(value, [name], limits.maxRankDigits);
}

/** The first rank that a page or a stream asks for. */
export function startRank(space: OpenSpace, { from, after }: StartArguments, limits: ServiceLimits): bigint {
  if (after == null) return rankArgument(from ?? 0, "from", limits);
  if (from != null) throw badInput("give from or after, not both", ["from"]);
  return space.rankOfCursor(after, ["after"]) + 1n;
}

/** `what` reads as "tuples in a page". */
export function sizeArgument(
  size: number,
  name: string,
  { least, what }: { readonly least: number; readonly what: string },
  { maxPageSize }: ServiceLimits,
): number {
  if (size < least) throw badInput(`expected a whole number of ${least} or more, found ${size}`, [name]);
  if (size > maxPageSize) throw limitExceeded("maxPageSize", maxPageSize, `${grouped(size)} ${what}`, [name]);
  return size;
}
