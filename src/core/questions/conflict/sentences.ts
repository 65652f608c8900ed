// Rules and matches in words, for a conflict to cite.
import type { Bounds, Match, Rule } from "../../constraints/rule.js";
import { quoted } from "../../ground/errors.js";

/** The options of a family whose entries are rules, in the order in which a conflict cites them. */
export const RULE_LISTS = ["apart", "avoid", "where"] as const;
export type RuleList = (typeof RULE_LISTS)[number];

const MOST_NAMED = 10;

/** A check is cited as it was typed. */
export function sentenceOf(list: RuleList, entry: unknown): string {
  if (list === "where") return ruleText(entry as Rule);
  const people = entry as unknown[];
  return list === "apart"
    ? `${valuesText(people, "and")} do not draw each other`
    : `${quoted(people[0])} does not draw ${quoted(people[1])}`;
}

type Wordings = { readonly [Kind in keyof Rule]-?: (rule: NonNullable<Rule[Kind]>) => string };

const WORDINGS: Wordings = {
  check: (text) => text,
  sum: (sum) => {
    const what = [sum.field, sum.columns?.join(", ")].filter((name) => name !== undefined).join(" in ");
    return `the sum of ${what || "the values"} is ${boundsText(sum)}`;
  },
  step: (step) => `each ${step.field ?? "value"} minus the one before it is ${boundsText(step)}`,
  occurs: (occurs) =>
    `the number of positions whose ${occurs.field ?? "value"} is ${valuesText(occurs.of, "or")} is ${boundsText(occurs)}`,
  maxEach: (times) => `no value comes more than ${timesText(times)}`,
  maxRun: (times) => `no value comes more than ${timesText(times)} in a row`,
  exclude: (matches) => (matches.length > 0 ? `no tuple where ${matchesText(matches)}` : "no tuple at all"),
  require: (rule) => (rule.if.length > 0 ? `if ${matchesText(rule.if)}, then ` : "") + matchesText(rule.then),
};

function ruleText(rule: Rule): string {
  const [[kind, content]] = Object.entries(rule);
  return WORDINGS[kind as keyof Rule](content as never);
}

function matchesText(matches: readonly Match[]): string {
  return matches.map(matchText).join(" and ");
}

function matchText({ column, position, field, in: wanted, notIn }: Match): string {
  const values = valuesText(wanted ?? notIn ?? [], "or");
  const place = column ?? (position === undefined ? undefined : `position ${position}`);
  if (place === undefined) return `${wanted ? "some" : "no"} ${field ?? "value"} is ${values}`;
  return `${field === undefined ? "" : `the ${field} of `}${place} is ${wanted ? "" : "not "}${values}`;
}

function boundsText({ min, max, equals }: Bounds<unknown>): string {
  return Object.entries({ exactly: equals, "at least": min, "at most": max })
    .flatMap(([words, bound]) => (bound === undefined ? [] : `${words} ${bound}`))
    .join(" and ");
}

function timesText(times: number): string {
  return times === 1 ? "once" : `${times} times`;
}

/** Such as `"a", "b" or "c"`. */
function valuesText(values: readonly unknown[], conjunction: string): string {
  const words = values.slice(0, MOST_NAMED).map(quoted);
  if (values.length > MOST_NAMED) words.push(`${values.length - MOST_NAMED} more`);
  const last = words.pop() ?? "one of no values";
  return words.length > 0 ? `${words.join(", ")} ${conjunction} ${last}` : last;
}
