import type { Spec } from "../spec/types.js";

const DECK = [..."♠♥♦♣"].flatMap((suit) =>
  "A 2 3 4 5 6 7 8 9 10 J Q K".split(" ").map((rank) => rank + suit),
);
const PEOPLE = "Ada Bo Cy Dee Eli Flo Gus Hal Ida Jo Kit Lou".split(" ");

/** By label. The page opens with the first. */
export const EXAMPLES: Readonly<Record<string, Spec>> = {
  "Test matrix": {
    product: {
      factors: [
        { name: "os", items: ["linux", "macos", "windows"] },
        { name: "browser", items: ["chrome", "firefox", "safari"] },
        { name: "node", items: [20, 22, 24] },
      ],
      where: [
        {
          exclude: [
            { column: "browser", in: ["safari"] },
            { column: "os", notIn: ["macos"] },
          ],
        },
      ],
    },
  },
  Anagrams: { permutations: { chars: "mississippi" } },
  "Poker hands": { combinations: { items: DECK, size: 5 } },
  "Orders of a deck": { permutations: { items: DECK } },
  "Dice that sum to 20": {
    permutations: { range: { from: 1, to: 6 }, size: 5, repeat: true, where: [{ sum: { equals: 20 } }] },
  },
  Teams: { groups: { items: PEOPLE, count: 3, minSize: 4, maxSize: 4 } },
  "Gift exchange": { derangements: { items: PEOPLE.slice(0, 6) } },
  "Host names": { braces: "{web,db,cache}-{01..12}.{eu,us}.example.com" },
  "Number plates": { regex: { source: "[A-Z]{2}[0-9]{2} [A-Z]{3}" } },
};
