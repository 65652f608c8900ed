// The form of every kind of space.

import { SYMBOL } from "../../options/patterns.js";
import type { SpecKinds } from "../../spec/types.js";
import { type Control, Folded, flags, json, needed, text, wholes } from "./controls.js";
import { Declared } from "./declared.js";
import { FactorsControl } from "./factors-control.js";
import { GroupSizes } from "./group-sizes.js";
import { ItemsControl } from "./items-control.js";
import { RowsControl } from "./rows-control.js";

export type Kind = keyof SpecKinds;

export interface Family<Starter> {
  readonly label: string;
  readonly about: string;
  readonly starter: Starter;
  /** The kind takes one value in place of options. Its control has the kind's name as its key. */
  readonly bare?: true;
  /** The controls that are placed by hand. After them come the other labelled options, and then the rules. */
  controls?(plain: Declared): Control[];
}

const PEOPLE = ["Ada", "Bo", "Cy", "Dee", "Eli", "Flo"];
const INNER = { permutations: { chars: "abcd" } };

/** The items, these fields, and the others folded away. */
const withItems =
  (...keys: string[]) =>
  (plain: Declared): Control[] => [
    new ItemsControl(),
    ...plain.take(...keys),
    new Folded("More options", plain.rest()),
  ];
const parts = (plain: Declared): Control[] => [
  ...plain.take("total", "size"),
  new Folded("Bounds on each part", plain.take("minPart", "maxPart")),
];

export const FAMILIES: { readonly [K in Kind]: Family<SpecKinds[K]> } = {
  permutations: {
    label: "Permutations",
    about: "Every order of the items, or of some of them.",
    starter: { items: PEOPLE },
    controls: (plain) => [
      new ItemsControl(),
      ...plain.take("size", "repeat"),
      new Folded("More options", [
        flags("upTo", { ROTATION: "Round a table", REVERSAL: "Either direction" }),
        ...plain.rest(),
      ]),
    ],
  },
  combinations: {
    label: "Combinations",
    about: "Every way to pick some items, where order does not matter.",
    starter: { items: PEOPLE, size: 2 },
    controls: withItems("size", "repeat"),
  },
  subsets: {
    label: "Subsets",
    about: "Every way to take or leave each item.",
    starter: { items: PEOPLE },
    controls: withItems("order"),
  },
  product: {
    label: "Product",
    about: "One item from each factor, in every way.",
    starter: {
      factors: [
        { name: "size", items: ["S", "M", "L"] },
        { name: "colour", items: ["red", "blue"] },
      ],
    },
    controls: () => [new FactorsControl()],
  },
  derangements: {
    label: "Derangements",
    about: "Every order in which no item keeps its place, as in a gift exchange.",
    starter: { items: PEOPLE },
    controls: withItems(),
  },
  groups: {
    label: "Groups",
    about: "Every way to split the items into groups, such as teams.",
    starter: { items: PEOPLE, count: 2, minSize: 3, maxSize: 3 },
    controls: (plain) => [
      new ItemsControl(),
      ...plain.take("count"),
      new GroupSizes(plain.take("minSize", "maxSize")),
      new Folded("More options", [wholes("sizes", "Exact sizes, in place of the above"), ...plain.rest()]),
    ],
  },
  partitions: {
    label: "Partitions",
    about: "Every way to write a total as a sum, where order does not matter.",
    starter: { total: 10 },
    controls: parts,
  },
  compositions: {
    label: "Compositions",
    about: "Every way to write a total as a sum, where order matters.",
    starter: { total: 6 },
    controls: parts,
  },
  braces: {
    label: "Brace pattern",
    about: "Braces expand as in bash: {a,b} is either, and {1..9} is a range.",
    starter: "{web,db}-{01..12}",
    bare: true,
    controls: () => [text("braces", "Pattern")],
  },
  regex: {
    label: "Regular expression",
    about: "Every string that matches in full, shortest first.",
    starter: { source: "[A-C]{2}-[0-9]{2}" },
  },
  pipes: {
    label: "Pipe pattern",
    about: "Commas separate the positions, and pipes the choices in each.",
    starter: { text: "buy|rent,red|blue,bike|boat" },
  },
  wildcards: {
    label: "Wildcard pattern",
    about: "Each symbol in the pattern stands for any of its items.",
    starter: { text: "room-##", symbols: [{ symbol: "#", chars: "0123456789" }] },
    controls: (plain) => [
      ...plain.take("text"),
      new RowsControl(
        "symbols",
        "symbol",
        () => [...new Declared(SYMBOL.fields).rest(), new ItemsControl()],
        { symbol: "?", chars: "abc" },
      ),
    ],
  },
  zip: {
    label: "Zip",
    about: "The first item of every factor, then the second, and so on.",
    starter: {
      factors: [
        { name: "player", items: PEOPLE },
        { name: "shirt", range: { from: 1, to: 6 } },
      ],
    },
    controls: () => [new FactorsControl()],
  },
  chain: {
    label: "Chain of spaces",
    about: "One space after another.",
    starter: [INNER, { permutations: { chars: "xyz" } }],
    bare: true,
    controls: () => [needed(json("chain", "Spaces as JSON"))],
  },
  slice: {
    label: "Slice of a space",
    about: "A range of another space's ranks.",
    starter: { of: INNER, from: 6, limit: 12 },
    controls: () => [needed(json("of", "Space as JSON"))],
  },
  reverse: {
    label: "Reverse of a space",
    about: "Another space, from last to first.",
    starter: INNER,
    bare: true,
    controls: () => [needed(json("reverse", "Space as JSON"))],
  },
  shuffle: {
    label: "Shuffle of a space",
    about: "Another space, in an order that the seed fixes.",
    starter: { of: INNER, seed: "one" },
    controls: () => [needed(json("of", "Space as JSON"))],
  },
  id: {
    label: "Space by id",
    about: "The space that an id from the API stands for.",
    starter: "",
    bare: true,
    controls: () => [text("id", "Id", { shape: "code" })],
  },
};
