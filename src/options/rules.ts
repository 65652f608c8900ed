import type { ListType, ObjectType, Option } from "./declaration.js";

export const MATCH = {
  name: "MatchInput",
  description:
    "Looks at one column or position (from 0), or with neither at the whole tuple. `in` is met when\nsome value looked at is listed, `notIn` when none is. Exactly one of the two is given.",
  fields: {
    column: { type: "text" },
    position: { type: "whole" },
    field: { type: "text" },
    in: { type: "values" },
    notIn: { type: "values" },
  },
  oneOf: ["in", "notIn"],
} as const satisfies ObjectType;

export const MATCHES = { listOf: MATCH } as const satisfies ListType;

const DECIMAL_BOUNDS = {
  field: { type: "text" },
  min: { type: "decimal" },
  max: { type: "decimal" },
  equals: { type: "decimal" },
} as const;

const SUM = {
  name: "SumRule",
  fields: {
    ...DECIMAL_BOUNDS,
    columns: { type: { listOf: "text" }, description: "Sum only these columns of a product." },
  },
} as const satisfies ObjectType;

const STEP = { name: "StepRule", fields: DECIMAL_BOUNDS } as const satisfies ObjectType;

const OCCURS = {
  name: "OccursRule",
  fields: {
    field: { type: "text" },
    min: { type: "whole" },
    max: { type: "whole" },
    equals: { type: "whole" },
    of: { type: "values", required: true },
  },
} as const satisfies ObjectType;

const REQUIRE = {
  name: "RequireRule",
  description: "A tuple that meets all of `if` must meet all of `then`.",
  fields: {
    if: { type: MATCHES, required: true },
    // biome-ignore lint/suspicious/noThenProperty: it holds no function, so nothing takes this for a promise
    then: { type: MATCHES, required: true },
  },
} as const satisfies ObjectType;

const CHECK_DESCRIPTION = `Keeps the tuples for which this expression is true. It is parsed, never run as code.

Syntax, with JavaScript's precedence: numbers, quoted strings, true, false, null, brackets,
\`! - * / % + < <= > >= == != && || ?:\`, \`x in [1, 2]\` and \`abs(x)\`. A name is a column;
\`$["File system"]\` is one too, and \`$[0]\` a position. \`x.price\` reads a field.

Over all of a tuple's values: \`sum(x)\`, \`product(x)\`, \`min(x)\`, \`max(x)\`, \`mean(x)\`, \`distinct(x)\`,
\`count(condition)\` and \`count()\`. Inside them \`it\` is the value, and a name is a field of it.
\`every(team, count() <= 3)\` splits the values by a key, and tests each part as a tuple of its own.
With two or more arguments, an aggregate reads those: \`distinct(a, b, c) == 3\`, \`max(a, b)\`.

Where \`it\` is known, so are \`$index\`, its position from 0, and \`$next\`, the value after it; an
aggregate that reads \`$next\` leaves out the last value. \`$[-1]\` is the last position, and \`x[y]\` the
field or member that y names. \`windows(n, condition)\` tests each n values in a row as a tuple of their own.
\`within(list, x)\` is x, with that list as the tuple. \`fills(c1, c2, …)\` holds if each condition can have
a position of its own that meets it. \`split(text, "/")\` lists a text's parts, and \`floor(x)\` rounds down.

Arithmetic is exact, and reads decimal strings as numbers. Arithmetic on a word, division by 0, and
a missing position or field give NaN: comparisons with it are false, except \`!=\`.`;

export const RULE = {
  name: "RuleInput",
  description:
    "A space with rules is the tuples that pass all of them, in the same order, ranked afresh from 0.\nBounds include their ends. `field` reads that field of object items. A sum or step reads numbers\nand decimal strings exactly, and refuses any other value by name.",
  fields: {
    check: { type: "expression", description: CHECK_DESCRIPTION },
    sum: { type: SUM },
    step: { type: STEP, description: "Bounds each value minus the one before it." },
    occurs: { type: OCCURS, description: "Bounds how many positions hold one of the given values." },
    maxEach: { type: "whole", description: "No value comes more often; 1 means all different." },
    maxRun: { type: "whole", description: "No value comes more often in a row." },
    exclude: { type: MATCHES, description: "Drops the tuples that meet all of these." },
    require: { type: REQUIRE },
  },
  oneOf: true,
} as const satisfies ObjectType;

/** The `where` of a family that takes rules. Its command gets `--where`. */
export const WHERE = { type: { listOf: RULE }, emptyIsAbsent: true } as const satisfies Option;
