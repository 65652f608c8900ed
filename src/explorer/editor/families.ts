// The form of every kind of space.
import type { SpecKinds } from "../../spec/types.js";
import {
  type Control,
  choice,
  exact,
  Folded,
  flag,
  json,
  needed,
  optionalText,
  text,
  whole,
} from "./controls.js";
import { ItemsControl } from "./items-control.js";
import { RowsControl } from "./rows-control.js";
import { rulesControl } from "./rules-control.js";

export type Kind = keyof SpecKinds;

export interface Family<Starter> {
  readonly label: string;
  readonly about: string;
  readonly starter: Starter;
  /** The kind takes one value in place of options. Its control has the kind's name as its key. */
  readonly bare?: true;
  controls(): Control[];
}

const PEOPLE = ["Ada", "Bo", "Cy", "Dee", "Eli", "Flo"];
const INNER = { permutations: { chars: "abcd" } };

const sizes = (least: string, most: string): Control[] => [
  whole("minSize", "Smallest size", least),
  whole("maxSize", "Largest size", most),
];
const itemFlags = (): Control[] => [
  flag("distinct", "Equal items count as one", true),
  flag("sort", "Sort the items first"),
];
const selection = (size: string): Control[] => [
  new ItemsControl(),
  whole("size", "Size", size),
  flag("repeat", "Items may repeat"),
  new Folded("More options", [...sizes("", ""), ...itemFlags()]),
  rulesControl(),
];
const factors = (): Control =>
  new RowsControl(
    "factors",
    "factor",
    () => [optionalText("name", "Name", { shape: "word" }), new ItemsControl({ allowSpace: true })],
    { items: ["yes", "no"] },
  );
const parts = (): Control[] => [
  needed(whole("total", "Total")),
  whole("size", "Number of parts", "any"),
  new Folded("Bounds on each part", [
    whole("minPart", "Smallest part", "1"),
    whole("maxPart", "Largest part", "any"),
  ]),
];

export const FAMILIES: { readonly [K in Kind]: Family<SpecKinds[K]> } = {
  permutations: {
    label: "Permutations",
    about: "Every order of the items, or of some of them.",
    starter: { items: PEOPLE },
    controls: () => selection("all"),
  },
  combinations: {
    label: "Combinations",
    about: "Every way to pick some items, where order does not matter.",
    starter: { items: PEOPLE, size: 2 },
    controls: () => selection(""),
  },
  subsets: {
    label: "Subsets",
    about: "Every way to take or leave each item.",
    starter: { items: PEOPLE },
    controls: () => [
      new ItemsControl(),
      choice("order", "Order", { SIZE: "By size", BINARY: "As a binary counter" }),
      new Folded("More options", [...sizes("0", "all"), ...itemFlags()]),
      rulesControl(),
    ],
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
    controls: () => [factors(), rulesControl()],
  },
  derangements: {
    label: "Derangements",
    about: "Every order in which no item keeps its place.",
    starter: { items: PEOPLE },
    controls: () => [new ItemsControl()],
  },
  groups: {
    label: "Groups",
    about: "Every way to split the items into groups.",
    starter: { items: PEOPLE, count: 2 },
    controls: () => [new ItemsControl(), whole("count", "Groups", "any"), ...sizes("1", "any")],
  },
  partitions: {
    label: "Partitions",
    about: "Every way to write a total as a sum, where order does not matter.",
    starter: { total: 10 },
    controls: () => [...parts(), flag("distinct", "No part comes twice")],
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
    controls: () => [
      text("source", "Expression"),
      whole("maxLength", "Longest string", "no limit"),
      optionalText("alphabet", "What a dot matches", { shape: "word", placeholder: "printable ASCII" }),
    ],
  },
  pipes: {
    label: "Pipe pattern",
    about: "Commas separate the positions, and pipes the choices in each.",
    starter: { text: "buy|rent,red|blue,bike|boat" },
    controls: () => [
      text("text", "Pattern"),
      optionalText("separator", "Between positions", { shape: "word", placeholder: "," }),
      optionalText("or", "Between choices", { shape: "word", placeholder: "|" }),
    ],
  },
  wildcards: {
    label: "Wildcard pattern",
    about: "Each symbol in the pattern stands for any of its items.",
    starter: { text: "room-##", symbols: [{ symbol: "#", chars: "0123456789" }] },
    controls: () => [
      text("text", "Pattern"),
      new RowsControl(
        "symbols",
        "symbol",
        () => [text("symbol", "Symbol", { shape: "word" }), new ItemsControl()],
        {
          symbol: "?",
          chars: "abc",
        },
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
    controls: () => [factors(), flag("shortest", "Stop at the shortest factor")],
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
    controls: () => [
      needed(json("of", "Space as JSON")),
      exact("from", "First rank", "0"),
      exact("limit", "Limit", "none"),
    ],
  },
  reverse: {
    label: "Reverse of a space",
    about: "Another space, last tuple first.",
    starter: INNER,
    bare: true,
    controls: () => [needed(json("reverse", "Space as JSON"))],
  },
  shuffle: {
    label: "Shuffle of a space",
    about: "Another space, in an order that the seed fixes.",
    starter: { of: INNER, seed: "one" },
    controls: () => [needed(json("of", "Space as JSON")), text("seed", "Seed of the order")],
  },
  id: {
    label: "Space by id",
    about: "The space that an id from the API stands for.",
    starter: "",
    bare: true,
    controls: () => [text("id", "Id", { shape: "code" })],
  },
};
