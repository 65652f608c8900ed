// What covers and designs take beside a space.
import type { ListType, ObjectType } from "./declaration.js";

export const STRONGER = {
  name: "StrongerInput",
  description: "Whatever values any `strength` of these columns can hold together are covered too.",
  fields: {
    columns: { type: { listOf: "text" }, required: true },
    strength: { type: "whole", required: true },
  },
} as const satisfies ObjectType;

export const SHARE = {
  name: "ShareInput",
  description:
    "A weight for each item of a product's column, in order; or, with neither `column` nor `position`, of\ncombinations. An item comes in its share of the rows, rounded up or down.",
  fields: {
    column: { type: "text" },
    position: { type: "whole" },
    weights: { type: { listOf: "decimal" }, required: true },
  },
} as const satisfies ObjectType;

export const STRONGERS = { listOf: STRONGER } as const satisfies ListType;
export const SHARES = { listOf: SHARE } as const satisfies ListType;
