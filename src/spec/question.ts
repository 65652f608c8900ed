import { parseExpression } from "../check/parse.js";
import { badInput } from "../core/ground/errors.js";
import { type Work, within } from "../core/ground/work.js";
import type { Question } from "../core/questions/search/index.js";
import type { SpecLimits } from "./limits.js";
import { readInput } from "./read.js";

const ORDERS = ["maximize", "minimize", "seed"] as const;

/** Null means left out. */
export type SearchOrder = { readonly [Name in (typeof ORDERS)[number]]?: string | null } & {
  readonly maxShared?: number | null;
  readonly maxUses?: number | null;
};

/** Checks how a search is to be ordered. Without a `limit`, it may be read to its end. The limit counts from `from`. */
export function* questionOf(
  order: SearchOrder,
  limit: bigint | undefined,
  limits: SpecLimits,
  from = 0n,
): Work<Question> {
  const wanted = limit === undefined ? Number.POSITIVE_INFINITY : Number(from + limit);
  const [name, other] = ORDERS.filter((key) => order[key] != null);
  if (other) throw badInput(`give one of maximize, minimize and seed, not ${name} and ${other}`, [other]);
  const variety = yield* varietyOf(order, limits);
  if (name === undefined || name === "seed") return { seed: order.seed ?? undefined, wanted, variety };
  const text = yield* within([name], readInput("expression", order[name], limits));
  return { objective: { direction: name, expression: parseExpression(text, [name]) }, wanted, variety };
}

function* varietyOf(order: SearchOrder, limits: SpecLimits): Work<Question["variety"]> {
  function* read(name: "maxShared" | "maxUses"): Work<number | undefined> {
    return order[name] == null ? undefined : yield* within([name], readInput("whole", order[name], limits));
  }
  const [maxShared, maxUses] = [yield* read("maxShared"), yield* read("maxUses")];
  return maxShared === undefined && maxUses === undefined ? undefined : { maxShared, maxUses };
}
