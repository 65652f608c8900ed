// Adds the rules of --check and --where to a space that came from a file.

import { isPlainObject } from "../../core/ground/values.js";
import { SPACE } from "../../options/space.js";
import type { Explain } from "../failure.js";
import type { Plan } from "../open-space.js";
import { explainingRules } from "./typed-as.js";
import { parseRules, type RuleFlags, respell } from "./where.js";

/** A kind of space that takes no rules, such as a chain, becomes the one factor of a product that does. */
const AS_FACTOR = ["product", "factors", 0, "space"];

export async function withRules(plan: Plan, flags: RuleFlags): Promise<Plan> {
  const rules = await parseRules(flags);
  if (rules.length === 0) return plan;
  const lists = flags.where ? (await import("../why/columns.js")).listsOf(plan.spec) : [];
  if (lists.length > 0) respell(rules, lists);
  const [kind, own] = rulesOf(plan.spec) ?? [];
  const narrowed = (spec: unknown): unknown => {
    if (!kind) return { product: { factors: [{ space: spec }], where: rules } };
    const options = (spec as Record<string, { where?: unknown[] }>)[kind];
    return { ...(spec as object), [kind]: { ...options, where: [...(options.where ?? []), ...rules] } };
  };
  const inFile: Explain = (path, reason) => plan.explain(kind ? path : path.slice(AS_FACTOR.length), reason);
  const explain = explainingRules(rules, inFile, own?.length);
  const validSpec = plan.validSpec && narrowed(plan.validSpec);
  return { ...plan, spec: narrowed(plan.spec), validSpec, explain, cite: kind ? plan.cite : undefined };
}

/** The kind of a space that takes rules, and those that it has. Null also for a faulty spec, which its reader refuses. */
function rulesOf(spec: unknown): [kind: string, where: unknown[]] | null {
  for (const [kind, { type }] of Object.entries(SPACE.fields)) {
    const options = isPlainObject(spec) && spec[kind];
    if (!isPlainObject(options) || typeof type !== "object" || !("fields" in type && "where" in type.fields))
      continue;
    const where = options.where ?? [];
    return Array.isArray(where) ? [kind, where] : null;
  }
  return null;
}
