// Adds the rules of --check and --where to a space that came from a file.
import { formatPath, type InputPath } from "../../core/ground/errors.js";
import { isPlainObject } from "../../core/ground/values.js";
import { SPACE } from "../../options/space.js";
import type { Plan } from "../open-space.js";

/** A kind of space that takes no rules, such as a chain, becomes the one factor of a product that does. */
const AS_FACTOR = ["product", "factors", 0, "space"];

export function withRules(plan: Plan, rules: readonly unknown[]): Plan {
  if (rules.length === 0) return plan;
  const [kind, own] = rulesOf(plan.spec) ?? [];
  const narrowed = (spec: unknown): unknown => {
    if (!kind) return { product: { factors: [{ space: spec }], where: rules } };
    const options = (spec as Record<string, { where?: unknown[] }>)[kind];
    return { ...(spec as object), [kind]: { ...options, where: [...(options.where ?? []), ...rules] } };
  };
  const inFile = (path: InputPath): InputPath => (kind ? path : path.slice(AS_FACTOR.length));
  function explain(path: InputPath, reason: string): string {
    const rule = path[1] === "where" ? rules[Number(path[2]) - (own?.length ?? 0)] : undefined;
    if (rule === undefined) return plan.explain(inFile(path), reason);
    const isCheck = isPlainObject(rule) && "check" in rule;
    return `${isCheck ? "--check" : `--where ${formatPath(path.slice(3))}`.trim()}: ${reason}`;
  }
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
