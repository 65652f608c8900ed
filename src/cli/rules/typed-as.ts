import { formatPath } from "../../core/ground/errors.js";
import type { Citation } from "../../files/citation.js";
import type { Explain } from "../failure.js";

/** The flag and the text that each rule was made from, so that a conflict can cite them. */
export const typedAs = new WeakMap<object, Citation>();

export function fromFlag<Rule>(flag: string, text: string, rule: Rule): Rule {
  if (typeof rule === "object" && rule !== null) typedAs.set(rule, { place: flag, text });
  return rule;
}

/** Speaks of its flag where the fault is in one of `rules`, which follow `earlier` others in the spec's `where`. */
export function explainingRules(rules: readonly unknown[], explain: Explain, earlier = 0): Explain {
  return (path, reason) => {
    const rule = path[1] === "where" ? rules[Number(path[2]) - earlier] : undefined;
    if (rule === undefined) return explain(path, reason);
    const flag = typedAs.get(Object(rule))?.place ?? "--where";
    return `${flag === "--where" ? `--where ${formatPath(path.slice(3))}`.trim() : flag}: ${reason}`;
  };
}
