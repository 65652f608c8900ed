// The parts of a spec that have names of their own.
import type { Match, Rule } from "../core/constraints/rule.js";
import type { FACTOR } from "../options/factors.js";
import type { Given } from "../options/given.js";
import type { ITEM_SOURCES, RANGE } from "../options/items.js";
import type { MATCH, RULE } from "../options/rules.js";
import type { Spec } from "../options/space.js";

export type { Spec, SpecKinds } from "../options/space.js";

export type RangeSpec = Given<typeof RANGE>;
export type FactorSpec = Given<typeof FACTOR, Spec>;
/** Exactly one of the three is given. */
export type ItemsSpec = Pick<FactorSpec, (typeof ITEM_SOURCES)[number]>;

/** Compiles only while the core's `Rule` and `Match` have exactly the declared keys. */
type SameKeys<A extends Record<keyof B, unknown>, B extends Record<keyof A, unknown>> = [A, B];
export type RulesAgree = [
  SameKeys<Required<Rule>, Required<Given<typeof RULE>>>,
  SameKeys<Required<Match>, Required<Given<typeof MATCH>>>,
];
