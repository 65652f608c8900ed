// Adds the rules of --check and --where to a space that came from a file.
import { formatPath, type InputPath } from "../../core/ground/errors.js";
import { isPlainObject } from "../../core/ground/values.js";
import { SPACE } from "../../options/space.js";
import { mistakeAt } from "../failure.js";
import type { Plan } from "../open-space.js";

export function withRules(plan: Plan, rules: readonly unknown[], flag: string): Plan {
  if (rules.length === 0) return plan;
  const spec = narrowed(plan.spec, rules, flag);
  function explain(path: InputPath, reason: string): string {
    const end = path.indexOf("where") + 2;
    const rule = path.slice(0, end).reduce((part, key) => (part as Record<string, unknown>)?.[key], spec);
    if (!rules.includes(rule)) return plan.explain(path, reason);
    const isCheck = isPlainObject(rule) && "check" in rule;
    return `${isCheck ? "--check" : `--where ${formatPath(path.slice(end))}`.trim()}: ${reason}`;
  }
  return { ...plan, spec, explain, validSpec: plan.validSpec && narrowed(plan.validSpec, rules, flag) };
}

/** The rules come after the space's own, and go to each part of a chain. A faulty spec is left for its reader to refuse. */
function narrowed(spec: unknown, rules: readonly unknown[], flag: string): unknown {
  if (!isPlainObject(spec)) return spec;
  const inner = (part: unknown): unknown => narrowed(part, rules, flag);
  const entries = Object.entries(spec).map(([kind, options]) => {
    if (!Object.hasOwn(SPACE.fields, kind) || options === null) return [kind, options];
    if (kind === "reverse") return [kind, inner(options)];
    if (kind === "chain") return [kind, Array.isArray(options) ? options.map(inner) : options];
    const { type } = SPACE.fields[kind as keyof typeof SPACE.fields];
    if (kind !== "shuffle" && !(typeof type === "object" && "fields" in type && "where" in type.fields))
      throw mistakeAt(flag, `this file's space has a ${kind}, which takes no rules`);
    if (!isPlainObject(options)) return [kind, options];
    if (kind === "shuffle") return [kind, { ...options, of: inner(options.of) }];
    const own = options.where ?? [];
    return [kind, { ...options, where: Array.isArray(own) ? [...own, ...rules] : own }];
  });
  return Object.fromEntries(entries);
}
