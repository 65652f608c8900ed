import { quoted } from "../../core/ground/errors.js";
import { DERANGEMENTS } from "../../options/derangements.js";
import { ARROW } from "../../render/options.js";
import { mistakeAt } from "../failure.js";
import { collected } from "../flags.js";
import { fromFlag } from "../rules/typed-as.js";
import { pairsIn } from "../rules/typed-list.js";
import { addDeclaredFlags, declaredOptions } from "./declared-flags.js";
import { addItemFlags, type ItemFlags, planWithItems } from "./item-flags.js";
import type { ListingCommand } from "./listing-command.js";
import { type ApartFlags, addApartFlags, People } from "./people.js";

interface DerangementsFlags extends ItemFlags, ApartFlags {
  readonly named?: boolean;
  readonly avoid?: readonly string[];
}

export const derangements: ListingCommand<DerangementsFlags> = {
  name: "derangements",
  argument: "[items...]",
  summary: "orders in which no item keeps its place, as in a gift exchange",
  suits: ["design", "rounds", "options"],
  examples: [
    "Ada Ben Cy Di",
    "--range 1..200 --shuffle 2027 --limit 1",
    "Ada Ben Cy Di Ed --named --apart Ada,Ben --avoid Cy,Di --loops single --shuffle 2027 --limit 1",
  ],
  addFlags(command) {
    addApartFlags(addItemFlags(command), "do not draw each other").option(
      "--avoid <a,b>",
      "the first does not draw the second; or an earlier draw, as --named printed it; may be repeated",
      collected,
    );
    addDeclaredFlags(command, DERANGEMENTS);
  },
  plan: (words, flags) =>
    planWithItems("derangements", declaredOptions(DERANGEMENTS, flags), words, flags, {
      fields: flags.apartBy ?? [],
      names: flags.named ? (list, field) => new People(list, field).names("--named") : undefined,
      options(list, field, items) {
        const people = new People(list, field);
        const valuesOf = (indexes: number[]): unknown[] => indexes.map((i) => items[i]);
        const avoid = (flags.avoid ?? [])
          .flatMap((text) => pairsIn(text, people.names("--avoid")))
          .flatMap((pair) => {
            if (pair.length !== 2)
              throw mistakeAt(
                "--avoid",
                `expected two names, as in Ann,Ben or 'Ann${ARROW}Ben'; found ${quoted(pair)}`,
              );
            const [givers, receivers] = pair.map((name) => people.named(name, "--avoid"));
            const pairs = givers.flatMap((giver) => receivers.map((receiver) => valuesOf([giver, receiver])));
            return pairs.map((values) => fromFlag("--avoid", pair.join(), values));
          });
        const apart = people.apart(flags, valuesOf);
        return { apart: apart.length > 0 ? apart : undefined, avoid: avoid.length > 0 ? avoid : undefined };
      },
    }),
};
