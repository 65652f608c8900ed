import { within } from "../../core/ground/work.js";
import { MATCHES } from "../../options/rules.js";
import { type CitedRule, conflictIn, type TupleConflict } from "../../spec/conflict/index.js";
import { readInput, readSpec } from "../../spec/read.js";
import { builder } from "../builder.js";
import { MatchInput, SpaceInput } from "../inputs/space.js";
import { task } from "../runtime/task.js";

const CitedRuleType = builder.objectRef<CitedRule>("CitedRule").implement({
  fields: (t) => ({
    path: t.field({
      type: ["Value"],
      description: "From `of` to the rule, as in: product, where, 2.",
      resolve: ({ path }) => path,
    }),
    text: t.exposeString("text", { description: "A check as it was typed; any other rule as a sentence." }),
  }),
});

const TupleConflictType = builder.objectRef<TupleConflict>("TupleConflict").implement({
  fields: (t) => ({
    rules: t.field({
      type: [CitedRuleType],
      description: "In the order in which they are written.",
      resolve: ({ rules }) => rules,
    }),
    given: t.exposeIntList("given", { description: "Indexes into `given`, rising." }),
  }),
});

builder.queryField("tupleConflict", (t) =>
  t.field({
    type: TupleConflictType,
    nullable: true,
    description: [
      "Why nothing fits. Null if some tuple meets all of `given`. Otherwise some of the rules and matches",
      "that leave no tuple between them, and none of which is needless: without any one, there is a tuple.",
      "The rules are the entries of `where`, `apart` and `avoid`. It needs no count.",
    ].join("\n"),
    args: { of: t.arg({ type: SpaceInput, required: true }), given: t.arg({ type: [MatchInput] }) },
    resolve: (_, args, context) =>
      task(context, function* ({ limits }) {
        const spec = yield* within(["of"], readSpec(args.of, limits));
        const given = yield* within(["given"], readInput(MATCHES, args.given ?? [], limits));
        return yield* conflictIn(spec, given, limits, { path: ["of"] });
      }),
  }),
);
