import type { Spec } from "../spec/types.js";
import type { Options } from "./vocabulary.js";

export interface JobExample {
  /** As a user would paste it, with | between cells and ; between rows. */
  readonly table: string;
  readonly options?: Options;
  /** As the page holds them, so one may be tied to a column. */
  readonly rules?: readonly unknown[];
}

export const tableTextOf = ({ table }: JobExample): string =>
  table.replaceAll("|", "\t").replace(/;\s*/g, "\n");

const never = (first: Options, second: Options): Options => ({ exclude: [first, second] });

/** By the job's id. */
export const JOB_EXAMPLES = {
  variants: {
    table: "size|colour|fabric; S|white|cotton; M|navy|linen; L|olive|wool; XL|red|",
    rules: [
      never({ column: "fabric", in: ["wool"] }, { column: "colour", in: ["white", "red"] }),
      // biome-ignore lint/suspicious/noThenProperty: the API's name for it
      { require: { if: [{ column: "size", in: ["XL"] }], then: [{ column: "fabric", in: ["cotton"] }] } },
    ],
  },
  tests: {
    table:
      "os|browser|node|database; linux|chrome|20|postgres; macos|firefox|22|mysql; windows|safari|24|sqlite",
    rules: [never({ column: "browser", in: ["safari"] }, { column: "os", notIn: ["macos"] })],
  },
  picks: {
    table: `name|course|price|rating; Calamari|starter|7.90|8; Risotto|main|11.00|7; Apple pie|dessert|5.25|5;
      Tomato soup|starter|4.50|6; Fish, chips|main|12.50|8; Steak|main|19.00|10; Crème brûlée|dessert|6.50|9;
      Green tea|drink|2.10|4`,
    options: { size: 3 },
    rules: [{ sum: { field: "price", max: 25 } }, { occurs: { field: "course", of: ["main"], equals: 1 } }],
  },
  payment: {
    table: `invoice|amount; INV-101|120.00; INV-102|86.40; INV-103|310.25; INV-104|45.10; INV-105|199.99;
      INV-106|74.90; INV-107|512.00; INV-108|63.35`,
    rules: [{ sum: { field: "amount", equals: 516.65 } }],
  },
  draw: {
    table: `name|household|last year; Ada|Lee|Cy; Bo|Lee|Eli; Cy|Diaz|Flo; Dee|Diaz|Ada; Eli|Okoro|Dee;
      Flo|Berg|Bo`,
    rules: [{ apartBy: "household" }, { avoidBy: "last year" }],
  },
  teams: {
    table: "name|skill; Ada|9; Bo|4; Cy|7; Dee|6; Eli|3; Flo|8; Gus|5; Hal|7; Ida|2; Jo|6; Kit|10; Zoë|5",
    options: { count: 3, minSize: 4, maxSize: 4 },
  },
  rounds: {
    table: "name; Ada; Bo; Cy; Dee; Eli; Flo; Gus; Hal; Ida; Jo; Kit; Zoë",
    options: { count: 4, minSize: 3, maxSize: 3 },
  },
  order: {
    table: `title|composer; Air|Bach; Badinerie|Bach; Toccata|Bach; Nocturne|Chopin; Minute Waltz|Chopin;
      Clair de lune|Debussy; Arabesque|Debussy; Boléro|Ravel`,
    rules: [{ spacing: { field: "composer", apart: 3 } }],
  },
} satisfies Record<string, JobExample>;

const DECK = [..."♠♥♦♣"].flatMap((suit) =>
  "A 2 3 4 5 6 7 8 9 10 J Q K".split(" ").map((rank) => rank + suit),
);

/** Spaces that no job makes, by label. */
export const EXAMPLES: Readonly<Record<string, Spec>> = {
  Anagrams: { permutations: { chars: "mississippi" } },
  "Poker hands": { combinations: { items: DECK, size: 5 } },
  "Orders of a deck": { permutations: { items: DECK } },
  "Dice that sum to 20": {
    permutations: { range: { from: 1, to: 6 }, size: 5, repeat: true, where: [{ sum: { equals: 20 } }] },
  },
  "Host names": { braces: "{web,db,cache}-{01..12}.{eu,us}.example.com" },
  "Number plates": { regex: { source: "[A-Z]{2}[0-9]{2} [A-Z]{3}" } },
};
