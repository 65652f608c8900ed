import { recordOf } from "../core/ground/values.js";
import type { Spec } from "../spec/types.js";
import type { Link } from "./link.js";

export interface Example {
  readonly spec: Spec;
  readonly question?: Link["question"];
}

const words = (text: string): string[] => text.split(", ");
const rowsOf = (fields: string[], ...rows: unknown[][]): object[] => rows.map((row) => recordOf(row, fields));

const DECK = [..."♠♥♦♣"].flatMap((suit) =>
  "A 2 3 4 5 6 7 8 9 10 J Q K".split(" ").map((rank) => rank + suit),
);
const PEOPLE = words("Ada, Bo, Cy, Dee, Eli, Flo, Gus, Hal, Ida, Jo, Kit, Zoë");
const SKILLS = [9, 4, 7, 6, 3, 8, 5, 7, 2, 6, 10, 5];
const MENU = rowsOf(
  ["name", "course", "price", "rating"],
  ["Tomato soup", "starter", "4.50", 6],
  ["Calamari", "starter", "7.90", 8],
  ["Fish, chips", "main", "12.50", 8],
  ["Risotto", "main", "11.00", 7],
  ["Steak", "main", "19.00", 10],
  ["Apple pie", "dessert", "5.25", 5],
  ["Crème brûlée", "dessert", "6.50", 9],
  ["Green tea", "drink", "2.10", 4],
);

const SYSTEMS = [
  { name: "os", items: words("linux, macos, windows") },
  { name: "browser", items: words("chrome, firefox, safari") },
  { name: "node", items: [20, 22, 24] },
];
const SAFARI_ON_MAC = {
  exclude: [
    { column: "browser", in: ["safari"] },
    { column: "os", notIn: ["macos"] },
  ],
};
const SHOP: Spec = {
  product: {
    factors: [
      { name: "size", items: words("S, M, L, XL") },
      { name: "colour", items: words("white, navy, olive, red") },
      { name: "fabric", items: words("cotton, linen, wool") },
    ],
    where: [
      {
        exclude: [
          { column: "fabric", in: ["wool"] },
          { column: "colour", in: ["white", "red"] },
        ],
      },
      // biome-ignore lint/suspicious/noThenProperty: the API's name for it
      { require: { if: [{ column: "size", in: ["XL"] }], then: [{ column: "fabric", in: ["cotton"] }] } },
    ],
  },
};

/** By label. The page opens with the first. */
export const EXAMPLES: Readonly<Record<string, Example>> = {
  "Test matrix": { spec: { product: { factors: SYSTEMS, where: [SAFARI_ON_MAC] } } },
  "Shop variants": { spec: SHOP },
  "Pick a variant": { spec: SHOP, question: { tab: "choose" } },
  "Meals on a budget": {
    spec: {
      combinations: {
        items: MENU,
        size: 3,
        where: [
          { sum: { field: "price", max: 25 } },
          { occurs: { field: "course", of: ["main"], equals: 1 } },
        ],
      },
    },
    question: { tab: "best", by: "rating" },
  },
  "Gift exchange": {
    spec: {
      derangements: {
        items: PEOPLE.slice(0, 6),
        apart: [
          ["Ada", "Cy"],
          ["Dee", "Flo"],
        ],
      },
    },
    question: { tab: "draw" },
  },
  "Even teams": {
    spec: {
      groups: {
        items: PEOPLE.map((name, i) => ({ name, skill: SKILLS[i] })),
        count: 3,
        minSize: 4,
        maxSize: 4,
      },
    },
    question: { tab: "teams" },
  },
  "Fewest tests": {
    spec: {
      product: {
        factors: [
          ...SYSTEMS,
          { name: "database", items: words("postgres, mysql, sqlite") },
          { name: "language", items: words("English, Français") },
        ],
        where: [SAFARI_ON_MAC],
      },
    },
    question: { tab: "cover" },
  },
  Anagrams: { spec: { permutations: { chars: "mississippi" } } },
  "Poker hands": { spec: { combinations: { items: DECK, size: 5 } } },
  "Orders of a deck": { spec: { permutations: { items: DECK } } },
  "Dice that sum to 20": {
    spec: {
      permutations: { range: { from: 1, to: 6 }, size: 5, repeat: true, where: [{ sum: { equals: 20 } }] },
    },
  },
  "Host names": { spec: { braces: "{web,db,cache}-{01..12}.{eu,us}.example.com" } },
  "Number plates": { spec: { regex: { source: "[A-Z]{2}[0-9]{2} [A-Z]{3}" } } },
};
