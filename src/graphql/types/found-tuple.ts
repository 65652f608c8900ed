import type { ObjectRef } from "@pothos/core";
import { recordOf } from "../../core/ground/values.js";
import type { Work } from "../../core/ground/work.js";
import type { Layout } from "../../core/spaces/source.js";
import { builder, type SchemaTypes } from "../builder.js";
import { slowText } from "../reading/text.js";
import { task } from "../runtime/task.js";

export interface FoundRow {
  /** As much of an OpenSpace as a search has, since it may not be able to count. */
  readonly space: { id(): Work<string> };
  readonly values: readonly unknown[];
  readonly layout: Layout;
  readonly index?: number;
  readonly score?: string;
}

export const FoundTuple: ObjectRef<SchemaTypes, FoundRow> = builder
  .objectRef<FoundRow>("FoundTuple")
  .implement({
    description:
      "A tuple without a rank. `values`, `text` and `record` are as in Tuple. Federation key: spaceId and values.",
    extensions: { directives: { key: { fields: "spaceId values" } } },
    fields: (t) => ({
      spaceId: t.id({ resolve: ({ space }, _, context) => task(context, () => space.id()) }),
      index: t.field({
        type: "BigInt",
        nullable: true,
        description: "Its place among the results, from 0. Null where another subgraph has named the tuple.",
        resolve: ({ index }) => (index === undefined ? null : BigInt(index)),
      }),
      values: t.field({
        type: ["Value"],
        nullable: { list: false, items: true },
        resolve: ({ values }) => values,
      }),
      text: t.string({
        args: { separator: t.arg.string(), field: t.arg.string() },
        resolve: (row, args, context) => task(context, slowText, row, args),
      }),
      record: t.field({
        type: "Value",
        nullable: true,
        resolve: ({ values, layout }) => layout.columns && recordOf(values, layout.columns),
      }),
      score: t.field({
        type: "Decimal",
        nullable: true,
        description:
          "With `maximize` or `minimize`. A string without trailing zeros; to 20 significant digits if it has no end.",
        resolve: ({ score }) => score,
      }),
    }),
  });
