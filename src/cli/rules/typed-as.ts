import type { Citation } from "../../files/citation.js";

/** The flag and the text that each rule was made from, so that a conflict can cite them. */
export const typedAs = new WeakMap<object, Citation>();

export function fromFlag<Rule>(flag: string, text: string, rule: Rule): Rule {
  if (typeof rule === "object" && rule !== null) typedAs.set(rule, { place: flag, text });
  return rule;
}
