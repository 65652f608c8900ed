// Which ranks a Relay connection's arguments select.
import { maxBig, minBig } from "../../core/ground/math/bigint.js";
import type { Span } from "../../core/spaces/reading/walk.js";
import type { OpenSpace } from "../../spec/open.js";
import type { ServiceLimits } from "../limits.js";
import { type Maybe, type StartArguments, sizeArgument, startRank } from "./arguments.js";

const DEFAULT_PAGE_SIZE = 100;
const PAGE = { least: 0, what: "tuples in a page" };

export interface PageArguments extends StartArguments {
  readonly first?: Maybe<number>;
  readonly last?: Maybe<number>;
  readonly before?: Maybe<string>;
}

export interface Page extends Span {
  readonly space: OpenSpace;
}

export function pageOf(space: OpenSpace, args: PageArguments, limits: ServiceLimits): Page {
  const { count } = space.source;
  const { first, last } = withDefaultSize(args, Math.min(DEFAULT_PAGE_SIZE, limits.maxPageSize));
  let from = minBig(startRank(space, args, limits), count);
  let end = args.before == null ? count : maxBig(from, space.rankOfCursor(args.before, ["before"]));
  if (first != null) end = minBig(end, from + BigInt(sizeArgument(first, "first", PAGE, limits)));
  if (last != null) from = maxBig(from, end - BigInt(sizeArgument(last, "last", PAGE, limits)));
  return { space, from, limit: end - from };
}

/** With only `before`, the reader is paging backwards. */
function withDefaultSize(args: PageArguments, size: number): PageArguments {
  if (args.first != null || args.last != null) return args;
  return args.before != null && args.after == null && args.from == null ? { last: size } : { first: size };
}
