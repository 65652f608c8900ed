// Permutations, combinations and subsets.
import type { EnumType, Fields, ObjectType } from "./declaration.js";
import { ITEM_FIELDS, ITEM_SOURCES } from "./items.js";
import { WHERE } from "./rules.js";

const MIN_SIZE = { type: "whole", help: "the fewest items in a tuple", label: "Smallest size" } as const;

const SHARED = {
  maxSize: { type: "whole", help: "the most items in a tuple", label: "Largest size" },
  distinct: {
    type: "boolean",
    default: true,
    description:
      "Equal items are interchangeable, so no tuple comes twice; they take the place of the first\nin item order. False counts items by position, as Python's itertools does.",
    help: "equal items are interchangeable (the default)",
    helpIfOff: "equal items count by position, so tuples may repeat",
    label: "Equal items count as one",
  },
  sort: {
    type: "boolean",
    default: false,
    description:
      "Sort the items first (all numbers, or all strings by code point). Else item order is as given.",
    help: "sort the items first",
    label: "Sort the items first",
  },
} as const satisfies Fields;

const SYMMETRY = { name: "Symmetry", values: { ROTATION: {}, REVERSAL: {} } } as const satisfies EnumType;

export const SELECTION = {
  name: "SelectionInput",
  fields: {
    ...ITEM_FIELDS,
    size: { type: "whole", help: "the items in a tuple", label: "Size" },
    minSize: {
      ...MIN_SIZE,
      description:
        "In place of `size`. Given only one of them, minSize is 1 and maxSize the number of items.",
    },
    ...SHARED,
    where: WHERE,
    repeat: {
      type: "boolean",
      default: false,
      description: "Any item may be used any number of times.",
      help: "use any item any number of times",
      label: "Items may repeat",
    },
    upTo: {
      type: { listOf: SYMMETRY },
      emptyIsAbsent: true,
      description:
        "Permutations only. Of the tuples that these turn into each other, only the first is kept, and\nrules read that one. ROTATION gives round tables and necklaces; both give bracelets.",
      help: "permutations only: rotation, reversal, or rotation,reversal",
      valueName: "symmetry",
    },
  },
  oneOf: ITEM_SOURCES,
} as const satisfies ObjectType;

const SUBSET_ORDER = {
  name: "SubsetOrder",
  values: {
    SIZE: { description: "By size, then lexicographic.", label: "By size" },
    BINARY: {
      description: "As a counter whose lowest digit says how many of the first item are taken.",
      label: "As a binary counter",
    },
    GRAY: {
      description:
        "One item goes in or out at each step: rank r holds what BINARY has at r xor (r >> 1). Equal items need `distinct: false`.",
      label: "One item in or out at each step",
    },
  },
} as const satisfies EnumType;

export const SUBSETS = {
  name: "SubsetsInput",
  fields: {
    ...ITEM_FIELDS,
    minSize: { ...MIN_SIZE, default: 0 },
    ...SHARED,
    where: { ...WHERE, description: "Needs order SIZE." },
    order: {
      type: SUBSET_ORDER,
      default: "SIZE",
      help: "size (the default), binary or gray",
      label: "Order",
    },
  },
  oneOf: ITEM_SOURCES,
} as const satisfies ObjectType;
