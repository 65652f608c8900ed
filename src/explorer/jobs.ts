// The jobs that the first screen offers. A job is a family with a few of its controls, in the job's own words,
// and the one tab that answers it.

import { type Control, choice, unlessBlank, whole } from "./editor/controls.js";
import { FactorsControl } from "./editor/factors-control.js";
import type { Kind } from "./editor/families.js";
import { GroupSizes } from "./editor/group-sizes.js";
import { ItemsControl } from "./editor/items-control.js";
import type { RuleKey } from "./editor/rules/rule.js";
import type { JOB_EXAMPLES } from "./examples.js";
import type { Options } from "./vocabulary.js";
import { listsOf, measuresOf } from "./vocabulary.js";

export interface Job {
  /** As links hold it. */
  readonly id: keyof typeof JOB_EXAMPLES;
  readonly title: string;
  readonly about: string;
  readonly kind: Kind;
  readonly tab: string;
  /** The options of a blank start, beside its empty list. */
  readonly blank?: Options;
  /** `sample` is a few rows to show in a blank table. */
  controls(sample: string): Control[];
  /** The kinds of rule that it offers. */
  readonly rules: readonly RuleKey[];
  /** A rule that is there from the start, to be filled in. */
  readonly firstRule?: RuleKey;
  /** What the user must still give, once there are items. Without it the answer would mislead. */
  lacks?(options: Options): string | undefined;
}

const NAMES = "Type names, or paste cells with their headings.";
const PRODUCT_RULES: RuleKey[] = ["exclude", "require", "sum", "check"];
const GROUP_RULES: RuleKey[] = ["apart", "together", "apartBy", "occurs", "roles", "sum", "check"];

const groups = (count: string) => (sample: string) => [
  new ItemsControl({ title: "People", sample, placeholder: NAMES }),
  whole("count", count),
  new GroupSizes([whole("minSize", "Smallest size"), whole("maxSize", "Largest size")]),
];

const lacksNumbers = (options: Options): string | undefined =>
  measuresOf(listsOf(options)).length > 0 ? undefined : "Add a column of numbers, such as prices.";

export const JOBS: readonly Job[] = [
  {
    id: "variants",
    title: "Product variants",
    about: "List every size, colour and option, without the ones you do not sell.",
    kind: "product",
    tab: "choose",
    controls: (sample) => [new FactorsControl({ noun: "feature", sample })],
    rules: PRODUCT_RULES,
  },
  {
    id: "tests",
    title: "Fewest tests",
    about: "Find a few tests in which every pair of settings comes up.",
    kind: "product",
    tab: "cover",
    controls: (sample) => [new FactorsControl({ noun: "setting", sample })],
    rules: PRODUCT_RULES,
    lacks: ({ factors }) => (Object(factors).length < 2 ? "Add a second setting." : undefined),
  },
  {
    id: "picks",
    title: "Best picks on a budget",
    about: "Get the most for your money: a meal, a squad, a list of projects.",
    kind: "combinations",
    tab: "best",
    blank: { minSize: 1 },
    controls: (sample) => [
      new ItemsControl({ title: "Things to pick from", sample }),
      unlessBlank(whole("size", "How many to pick", "any number"), { minSize: 1 }),
    ],
    rules: ["sum", "occurs", "roles", "exclude", "require", "check"],
    firstRule: "sum",
    lacks: lacksNumbers,
  },
  {
    id: "payment",
    title: "Match a payment",
    about: "Find the invoices that add up to an amount, to the cent.",
    kind: "subsets",
    tab: "matches",
    blank: { minSize: 1 },
    controls: (sample) => [
      new ItemsControl({ title: "Open invoices", sample }),
      unlessBlank(whole("minSize", "Fewest invoices"), { minSize: 1 }),
      whole("maxSize", "Most invoices", "any number"),
    ],
    rules: ["exactSum", "occurs", "exclude", "require", "check"],
    firstRule: "exactSum",
    lacks: (options) =>
      [options.where].flat().some((rule) => Object(rule).sum)
        ? undefined
        : (lacksNumbers(options) ??
          "Give the amount paid, and the column that it adds up, in the rule on the total."),
  },
  {
    id: "draw",
    title: "Draw names",
    about: "Run a gift exchange that keeps households apart, in secret if you like.",
    kind: "derangements",
    tab: "draw",
    controls: (sample) => [
      new ItemsControl({ title: "People", sample, placeholder: NAMES }),
      choice(
        "loops",
        "Two people may draw each other",
        { ANY: "Yes", NO_SWAPS: "No", SINGLE: "No, and all form one circle" },
        "ANY",
      ),
    ],
    rules: ["apart", "avoid", "apartBy", "avoidBy"],
  },
  {
    id: "teams",
    title: "Make teams",
    about: "Split people into teams, as evenly as their skills allow.",
    kind: "groups",
    tab: "teams",
    blank: { count: 2 },
    controls: groups("Teams"),
    rules: GROUP_RULES,
    lacks: ({ count }) => (count ? undefined : "Say how many teams."),
  },
  {
    id: "rounds",
    title: "Plan rounds",
    about: "Seat people round after round, so that they keep meeting someone new.",
    kind: "groups",
    tab: "rounds",
    controls: groups("Groups in each round"),
    rules: GROUP_RULES,
    lacks: ({ count }) => (count ? undefined : "Say how many groups each round has."),
  },
  {
    id: "order",
    title: "Put things in order",
    about: "Order a playlist, a programme or a rota, with like things spread out.",
    kind: "permutations",
    tab: "order",
    controls: (sample) => [
      new ItemsControl({
        title: "Things to order",
        sample,
        placeholder: "Type a list, or paste cells with their headings.",
      }),
    ],
    rules: ["spacing", "place", "before", "step", "check"],
  },
];

/** What to tell a user whose job cannot be answered yet. */
export function nextStepOf(job: Job, options: Options): string | undefined {
  const lists = (options.factors as Options[] | undefined) ?? [options];
  const isBlank = lists.length === 0 || lists.some(({ items }) => Array.isArray(items) && items.length === 0);
  return isBlank ? "Paste or type your list, and the answer appears here." : job.lacks?.(options);
}
