// Flags that speak of people by name, as in --apart Ann,Ben. In a table, --field says which column has the names.

import type { Command } from "commander";
import { listing, quoted } from "../../core/ground/errors.js";
import { isPlainObject } from "../../core/ground/values.js";
import { cellOf, householdsOf } from "../../files/cells.js";
import { groupedBy } from "../../files/typed-words.js";
import { mistakeAt } from "../failure.js";
import { collected } from "../flags.js";
import { fromFlag } from "../rules/typed-as.js";
import { fieldNamed, spellingOf, splitAtCommas, type TypedList } from "../rules/typed-list.js";

export interface ApartFlags {
  readonly apart?: readonly string[];
  readonly apartBy?: readonly string[];
}

/** `effect` says what becomes of those who are apart. */
export function addApartFlags(command: Command, effect: string): Command {
  return command
    .option("--apart <a,b,c>", `these ${effect}; may be repeated`, collected)
    .option(
      "--apart-by <field>",
      "the same for all who have one value in this field; may be repeated",
      collected,
    );
}

/** People are given as their indexes in the list. */
export class People {
  private byName: Map<string, number[]> | undefined;

  constructor(
    private readonly list: TypedList,
    private readonly field: string | undefined,
  ) {}

  /** `flag` is the one that needs them. */
  names(flag: string): string[] {
    const { values, placeOf } = this.list;
    return values.map((item, i) => {
      const name = isPlainObject(item) ? cellOf(item, this.field) : item;
      if (typeof name === "string" || typeof name === "number") return String(name);
      const fields = this.field === undefined && isPlainObject(item) ? Object.keys(item) : [];
      const advice = fields.length > 0 ? `; add --field to say which of ${listing(fields)} holds it` : "";
      throw mistakeAt(flag, `${placeOf(i)} has no name${advice}`);
    });
  }

  /** All who have the name that this one means. */
  named(name: string, flag: string): number[] {
    if (!this.byName) {
      const names = this.names(flag);
      this.byName = groupedBy(names.keys(), (i) => names[i]);
    }
    const meant = this.byName.has(name) ? name : spellingOf(name, [...this.byName.keys()], "item", flag);
    return this.byName.get(meant) ?? [];
  }

  listed(text: string, flag: string): number[] {
    const names = splitAtCommas(text);
    if (names.length < 2)
      throw mistakeAt(flag, `expected two or more names with commas between them, found ${quoted(text)}`);
    return [...new Set(names.flatMap((name) => this.named(name, flag)))];
  }

  /** A rule for each list of --apart, and for each of --apart-by, to which an empty cell adds nobody. */
  apart<Rule>({ apart = [], apartBy = [] }: ApartFlags, ruleOf: (people: number[]) => Rule): Rule[] {
    const { values } = this.list;
    const shared = apartBy.flatMap((typed) => {
      const field = fieldNamed(typed, [this.list], "--apart-by");
      return householdsOf(values, field).map((people) =>
        fromFlag("--apart-by", `${typed} (${quoted(cellOf(values[people[0]], field))})`, ruleOf(people)),
      );
    });
    return [
      ...apart.map((text) => fromFlag("--apart", text, ruleOf(this.listed(text, "--apart")))),
      ...shared,
    ];
  }
}
