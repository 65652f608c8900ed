// A listing needs a count, and a search does not. In order, both give the same lines.
import { isTooComplex } from "../../core/ground/errors.js";
import type { OpenSpace } from "../../spec/open.js";
import { openPlan, type Plan } from "../open-space.js";
import type { Flags } from "../questions.js";

/** For so few lines in order, counting gets only this share of its budget before search takes over. */
const FEW_LINES = 1000n;
const BRIEF_COUNT = 1 / 64;

const SEARCH_IS_QUICKER =
  "--shuffle first counts the whole space, which is slow here; with --search too, it draws at once, without a count";

/** Null once a search has listed the tuples instead. */
export async function openOrSearch(plan: Plan, flags: Flags): Promise<OpenSpace | null> {
  if (flags.count || flags.shard) return openPlan(plan, flags);
  const { from = 0n, limit, shuffle, maxStates } = flags;
  const isBrief = shuffle === undefined && limit !== undefined && from + limit <= FEW_LINES;
  const hint = shuffle !== undefined && hasRules(plan) ? SEARCH_IS_QUICKER : undefined;
  try {
    return openPlan(
      plan,
      { ...flags, maxStates: isBrief ? Math.floor(maxStates * BRIEF_COUNT) : maxStates },
      hint,
    );
  } catch (error) {
    if (!isTooComplex(error) || !(isBrief || error.uncountable)) throw error;
  }
  await (await import("./index.js")).runSearch(plan, flags, { cannotCount: !isBrief });
  return null;
}

/** A space without rules of its own, such as a slice, is counted even for a search. */
function hasRules({ spec }: Plan): boolean {
  return Object.values(spec ?? {}).some((options) => Object.hasOwn(Object(options), "where"));
}
