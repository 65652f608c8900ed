import type { ObjectRef } from "@pothos/core";
import { defaultFieldResolver } from "graphql";
import { builder, type SchemaTypes } from "../builder.js";
import type { Page } from "../reading/page.js";
import { type Row, readSpan } from "../reading/rows.js";
import { listing } from "../runtime/task.js";
import { Tuple } from "./tuple.js";

export const pageArguments = builder.args((t) => ({
  first: t.int(),
  after: t.string(),
  last: t.int(),
  before: t.string(),
  from: t.field({ type: "BigInt" }),
}));

/** A host that merges its own PageInfo with this one would get any resolver of ours, so the fields have none. */
const resolve = defaultFieldResolver as () => never;

const PageInfo = builder.objectRef<object>("PageInfo").implement({
  description: "Shareable in federation. Both flags are exact in both directions.",
  extensions: { directives: { shareable: {} } },
  fields: (t) => ({
    hasNextPage: t.boolean({ resolve }),
    hasPreviousPage: t.boolean({ resolve }),
    startCursor: t.string({ nullable: true, resolve }),
    endCursor: t.string({ nullable: true, resolve }),
  }),
});

function pageInfoOf({ space, from, limit }: Page): object {
  return {
    hasNextPage: from + limit < space.source.count,
    hasPreviousPage: from > 0n,
    startCursor: limit > 0n ? space.cursorAt(from) : null,
    endCursor: limit > 0n ? space.cursorAt(from + limit - 1n) : null,
  };
}

const TupleEdge = builder.objectRef<Row>("TupleEdge").implement({
  fields: (t) => ({
    cursor: t.string({ resolve: ({ space, rank }) => space.cursorAt(rank) }),
    node: t.field({ type: Tuple, resolve: (row) => row }),
  }),
});

function rowsOf(page: Page, _: unknown, context: object): Promise<Row[]> {
  return listing(context, (operation) => readSpan(operation, page.space, page));
}

export const TupleConnection: ObjectRef<SchemaTypes, Page> = builder
  .objectRef<Page>("TupleConnection")
  .implement({
    fields: (t) => ({
      totalCount: t.field({ type: "BigInt", resolve: ({ space }) => space.source.count }),
      nodes: t.field({ type: [Tuple], resolve: rowsOf }),
      edges: t.field({ type: [TupleEdge], resolve: rowsOf }),
      pageInfo: t.field({ type: PageInfo, resolve: pageInfoOf }),
    }),
  });
