import { Budget } from "../../core/ground/budget.js";
import { bytesOf } from "../../core/ground/math/bigint.js";
import { within } from "../../core/ground/work.js";
import { optionsOf } from "../../core/questions/options/index.js";
import type { ColumnOptions, Options, ValueCount } from "../../core/questions/options/result.js";
import { MATCHES } from "../../options/rules.js";
import { readInput } from "../../spec/read.js";
import { builder } from "../builder.js";
import { MatchInput } from "../inputs/space.js";
import { task } from "../runtime/task.js";
import { TupleSpace } from "./space.js";

const ValueCountType = builder.objectRef<ValueCount>("ValueCount").implement({
  fields: (t) => ({
    value: t.field({ type: "Value", nullable: true, resolve: ({ value }) => value }),
    count: t.expose("count", { type: "BigInt" }),
  }),
});

const ColumnOptionsType = builder.objectRef<ColumnOptions>("ColumnOptions").implement({
  fields: (t) => ({
    column: t.exposeString("column", { nullable: true }),
    position: t.exposeInt("position", { nullable: true }),
    values: t.field({
      type: [ValueCountType],
      description: "Each different value once, in item order, those with a count of 0 too.",
      resolve: ({ values }) => values,
    }),
  }),
});

const TupleOptions = builder.objectRef<Options>("TupleOptions").implement({
  fields: (t) => ({
    count: t.expose("count", { type: "BigInt", description: "The tuples that meet all of `given`." }),
    columns: t.field({
      type: [ColumnOptionsType],
      description:
        "For a product, a zip or a draw, an entry for each position. Its counts leave out the matches that look at\nthat one position, so that they show what a change of mind would give. For a selection, one entry\nwithout column or position, which counts the tuples that hold each value anywhere.",
      resolve: ({ columns }) => columns,
    }),
    notes: t.stringList({
      description: "Likely slips in `given`, such as a value that no item equals.",
      resolve: ({ notes }) => notes,
    }),
  }),
});

/** About what an entry of the answer takes, beside the digits of its count. */
const BYTES_PER_VALUE = 100;

builder.objectField(TupleSpace, "options", (t) =>
  t.field({
    type: TupleOptions,
    description:
      "What is left to choose in a product, a zip, a draw or a selection, once the matches in `given` are met.",
    args: { given: t.arg({ type: [MatchInput] }) },
    resolve: ({ source }, args, context) =>
      task(context, function* ({ limits, lease }) {
        const given = yield* within(["given"], readInput(MATCHES, args.given ?? [], limits));
        const options = yield* optionsOf(source, given, new Budget(limits));
        const values = options.columns.reduce((sum, column) => sum + column.values.length, 0);
        lease.grow(values * (BYTES_PER_VALUE + bytesOf(source.count)));
        return options;
      }),
  }),
);
