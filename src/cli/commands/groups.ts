import type { Rule } from "../../core/constraints/rule.js";
import { badInput, quoted } from "../../core/ground/errors.js";
import { GROUPS } from "../../options/groups.js";
import { mistakeAt } from "../failure.js";
import { collected, wholeFlag } from "../flags.js";
import { fromFlag } from "../rules/typed-as.js";
import { addDeclaredFlags, declaredOptions } from "./declared-flags.js";
import { addItemFlags, type ItemFlags, planWithItems } from "./item-flags.js";
import type { ListingCommand } from "./listing-command.js";
import { type ApartFlags, addApartFlags, People } from "./people.js";

interface GroupsFlags extends ItemFlags, ApartFlags {
  readonly together?: readonly string[];
  readonly groups?: number;
  readonly size?: number;
  readonly sizes?: unknown;
  readonly minSize?: number;
  readonly maxSize?: number;
}

export const groups: ListingCommand<GroupsFlags> = {
  name: "groups",
  argument: "[items...]",
  summary: "ways to split items into groups",
  suits: ["design", "rounds"],
  examples: [
    "--file players.txt --size 4 --rounds 5",
    "Ada Ben Cy Di --size 2 --group-separator ' | '",
    "--range 1..40 --sizes 10,8,8,8,6 --shuffle gala --limit 1 --group-separator '\\n'",
    "--file players.csv --field name --size 5 --balance skill --group-separator ' | '",
    "--range 1..60 --groups 12 --size 5 --count",
    "--range 1..12 --size 4 --apart 1,2 --together 3,4 --where '{sum: {equals: 26}}' --group-separator ' | '",
  ],
  addFlags(command) {
    addItemFlags(command)
      .option("--groups <n>", "the number of groups", wholeFlag)
      .option("--size <n>", "the items in every group", wholeFlag)
      .option(
        "--balance <field>",
        'the split with the most even totals of this field, or of "it"; --limit gives more',
      );
    addApartFlags(command, "go into different groups").option(
      "--together <a,b,c>",
      "these go into one group; may be repeated",
      collected,
    );
    addDeclaredFlags(command, GROUPS).option(
      "--count [n]",
      "alone, print how many lines there would be; with a number, the same as --groups",
    );
    // The spec calls the number of groups "count", and every command has a --count that takes no value.
    let printsCount = false;
    let number: string | undefined;
    command
      .on("option:count", (value: string | null) => {
        if (value === null) printsCount = true;
        else number = value;
      })
      .hook("preAction", () => {
        command.setOptionValue("count", printsCount || undefined);
        if (number !== undefined) command.setOptionValue("groups", groupsMeant(number, command.args));
      });
  },
  plan(words, flags) {
    const { groups: count, size, minSize = size, maxSize = size } = flags;
    if (size !== undefined && (flags.minSize ?? flags.maxSize) !== undefined) {
      throw badInput("give either --size, or --min-size and --max-size, not both");
    }
    if (flags.balance !== undefined && (count ?? maxSize ?? flags.sizes) === undefined)
      throw mistakeAt(
        "--balance",
        "one group of everybody is the most even, so give --groups, --size or --sizes",
      );
    return planWithItems(
      "groups",
      { ...declaredOptions(GROUPS, flags), count, minSize, maxSize },
      words,
      flags,
      {
        fields: flags.apartBy ?? [],
        options(list, field, items) {
          const people = new People(list, field);
          const valuesOf = (indexes: number[]): unknown[] => indexes.map((i) => items[i]);
          const apart = people.apart(flags, (some): Rule => ({ occurs: { of: valuesOf(some), max: 1 } }));
          const together = (flags.together ?? []).flatMap((text) =>
            eachNeedsTheNext(valuesOf(people.listed(text, "--together"))).map((rule) =>
              fromFlag("--together", text, rule),
            ),
          );
          return { where: [...apart, ...together] };
        },
      },
    );
  },
};

function eachNeedsTheNext(members: readonly unknown[]): Rule[] {
  return members.map((member, i) => ({
    // biome-ignore lint/suspicious/noThenProperty: it holds no function, so nothing takes this for a promise
    require: { if: [{ in: [member] }], then: [{ in: [members[(i + 1) % members.length]] }] },
  }));
}

function groupsMeant(value: string, items: readonly string[]): number {
  const isWhole = (word: string): boolean => /^\d{1,15}$/.test(word);
  if (isWhole(value) && !items.some(isWhole)) return Number(value);
  throw badInput(
    `${quoted(value)} after --count may be an item; put --count last to count the ways, or give the number of groups with --groups`,
  );
}
