import type { ObjectRef } from "@pothos/core";
import { recordOf } from "../../core/ground/values.js";
import { builder, type SchemaTypes } from "../builder.js";
import type { PutField } from "../fast/plan.js";
import { runningText } from "../fast/running-text.js";
import { type Batch, readBatch } from "../reading/batch.js";
import type { Row } from "../reading/rows.js";
import { slowText, type TextArguments, tupleText } from "../reading/text.js";
import { listing, task } from "../runtime/task.js";

const QUICK_TEXT_BYTES = 4096;
const isQuick = ({ space }: Row): boolean => space.source.shape.maxBytes <= QUICK_TEXT_BYTES;

const textArguments = builder.args((t) => ({ separator: t.string(), field: t.string() }));

const putValues: PutField<Row> = (tuples, at, { values }) => tuples.putList(at, values);
const putText: PutField<Row, TextArguments> = (tuples, at, row, { separator }) =>
  isQuick(row) ? tuples.putText(at, row.values, separator ?? row.layout.separator) : undefined;

export const Tuple: ObjectRef<SchemaTypes, Row> = builder.objectRef<Row>("Tuple").implement({
  description: "Federation key: spaceId and rank.",
  extensions: { directives: { key: { fields: "spaceId rank" } } },
  fields: (t) => ({
    spaceId: t.id({ resolve: ({ space }, _, context) => task(context, () => space.id()) }),
    rank: t.field({ type: "BigInt", resolve: ({ rank }) => rank }),
    cursor: t.string({
      description: "Opaque; valid for this space alone, in pages and streams, on any server.",
      resolve: ({ space, rank }) => space.cursorAt(rank),
    }),
    values: t.field({
      type: ["Value"],
      nullable: { list: false, items: true },
      extensions: { putJson: putValues },
      resolve: ({ values }) => values,
    }),
    text: t.string({
      description:
        'The values joined: strings as they are, lists joined in turn, nulls left out, the rest as\nJSON. `field` shows that field of each object. The default separator is "" where all items\ncome from `chars`, the pattern\'s own for `pipes`, else one space. In a chain each part keeps its own.',
      args: textArguments,
      extensions: { putJson: putText },
      resolve: (row, args, context) =>
        isQuick(row) ? tupleText(row, args) : task(context, slowText, row, args),
    }),
    record: t.field({
      type: "Value",
      nullable: true,
      description: "The values keyed by column; null where the tuple's positions are not all named.",
      resolve: ({ values, layout }) => layout.columns && recordOf(values, layout.columns),
    }),
  }),
});

export const TupleBatch: ObjectRef<SchemaTypes, Batch> = builder.objectRef<Batch>("TupleBatch").implement({
  fields: (t) => ({
    from: t.field({
      type: "BigInt",
      description: "The rank of the first tuple, so that a gap between batches shows.",
      resolve: ({ from }) => from,
    }),
    size: t.int({ resolve: ({ limit }) => Number(limit) }),
    endCursor: t.string({ resolve: ({ space, from, limit }) => space.cursorAt(from + limit - 1n) }),
    values: t.field({
      type: t.listRef(t.listRef("Value", { nullable: true })),
      resolve: (batch, _, context) =>
        listing(context, () => readBatch(batch, ({ values }) => values.slice())),
    }),
    texts: t.stringList({
      args: textArguments,
      resolve: (batch, args, context) => listing(context, () => readBatch(batch, runningText(args))),
    }),
  }),
});
