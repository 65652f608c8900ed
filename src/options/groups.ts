import type { ObjectType } from "./declaration.js";
import { ITEM_FIELDS, ITEM_SOURCES } from "./items.js";
import { WHERE } from "./rules.js";

export const GROUPS = {
  name: "GroupsInput",
  description:
    "Each value is a group: a list in item order. Items count by position. The first group holds the\nfirst item and is chosen by size, then lexicographically; the remaining items are split likewise.",
  fields: {
    ...ITEM_FIELDS,
    // Its flag is --groups, as every command has a --count of another meaning.
    count: {
      type: "whole",
      description: "The number of groups; any by default.",
      label: "Groups",
      placeholder: "any",
    },
    minSize: { type: "whole", default: 1, help: "the fewest items in a group", label: "Smallest size" },
    maxSize: { type: "whole", help: "the most items in a group", label: "Largest size", placeholder: "any" },
    sizes: {
      type: { listOf: "whole" },
      description: "In place of the three above: the groups have these sizes, in any order.",
      help: "the size of each group, such as 10,8,8",
      valueName: "n,n",
    },
    distinct: {
      type: "boolean",
      default: false,
      description:
        "Equal items are interchangeable, and take the place of the first. Of the splits that are then the same, the first is kept.",
      help: "equal items are interchangeable, so no split comes twice",
      label: "Equal items count as one",
    },
    where: { ...WHERE, description: "Every group must pass these, as a tuple of its own." },
  },
  oneOf: ITEM_SOURCES,
} as const satisfies ObjectType;
