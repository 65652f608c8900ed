// What rules read from items: columns by name, fields, numbers and membership.
import { badInput, type InputPath, listing, quoted } from "../../ground/errors.js";
import { costOf } from "../../ground/math/bigint.js";
import { type Decimal, readDecimal, unitsAt } from "../../ground/math/decimal.js";
import type { Meter } from "../../ground/meter.js";
import { addNote, noItemEquals } from "../../ground/notes.js";
import { numeralOf } from "../../ground/numerals.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";
import { ABSENT, type Column } from "../../labels/columns.js";
import { BYTES_PER_SET, LabelSet } from "../../labels/label-set.js";
import type { ItemList } from "../../spaces/items.js";
import { type FieldValues, fieldNames, fieldValues, isObject, MISSING } from "./fields.js";

/** About what a small bigint takes in an array. */
const BYTES_PER_AMOUNT = 32;

/** Which values a rule looks at. */
export interface View {
  /** In the order of their lists. */
  readonly columns: readonly Column[];
  readonly field: string | undefined;
  readonly path: InputPath;
}

/** For each label, its number in units of `10^-scale`; 0 where the rule does not look. */
export interface Amounts {
  readonly units: bigint[];
  readonly scale: number;
}

export class ItemReader {
  private readonly fields = new Map<string, Map<ItemList, FieldValues>>();

  constructor(
    readonly alphabet: Alphabet,
    readonly meter: Meter,
  ) {}

  column(name: string, path: InputPath): Column {
    const column = this.alphabet.columnNamed(name);
    if (column) return column;
    const names = this.alphabet.columns.flatMap((other) => other.name ?? []);
    const there =
      names.length > 0
        ? `the columns are ${listing(names)}`
        : "only a product with named factors has columns";
    throw badInput(`there is no column ${quoted(name)}; ${there}`, path);
  }

  /** The labels in view that have one of these values; if `inverted`, the others. */
  *listed(view: View, values: readonly unknown[], inverted = false): Work<LabelSet> {
    const { starts } = this.alphabet;
    const first = starts[view.columns[0]?.list ?? 0];
    const length = starts[(view.columns.at(-1)?.list ?? -1) + 1] - first;
    this.meter.hold(length + BYTES_PER_SET);
    const flags = new Uint8Array(length).fill(inverted ? 1 : 0);
    yield* this.matches(view, values, (label) => {
      flags[label - first] = inverted ? 0 : 1;
    });
    return new LabelSet(first, flags);
  }

  /** Calls `found` for each label and column in view that has one of these values. Notes those that none has. */
  *matches(
    view: View,
    values: readonly unknown[],
    found: (label: number, column: Column) => void,
  ): Work<void> {
    const { alphabet, meter } = this;
    const lists = yield* this.valuesIn(view);
    for (const value of values) {
      let isThere = false;
      for (const [i, column] of view.columns.entries()) {
        const indexes = lists[i].indexesOf(value);
        for (const index of indexes) found(alphabet.starts[column.list] + index, column);
        isThere ||= indexes.length > 0;
        if (meter.due(20 + indexes.length)) yield;
      }
      if (isThere || alphabet.isEmpty) continue;
      const name = view.columns.length === 1 ? view.columns[0].name : null;
      const where = [
        view.field && `by its ${quoted(view.field)}`,
        name !== null && `in column ${quoted(name)}`,
      ];
      const items = () => lists.flatMap((list) => list.values);
      addNote(meter.budget.notes, view.path, () =>
        noItemEquals(value, items(), where.filter(Boolean).join(" ")),
      );
    }
  }

  /** A row's amount is the sum over its columns. */
  *amounts(view: View): Work<Amounts> {
    const { alphabet, meter } = this;
    const lists = yield* this.valuesIn(view);
    meter.hold(alphabet.size * BYTES_PER_AMOUNT);
    const decimals = lists.map((): (Decimal | null)[] => []);
    let scale = 0;
    for (const [i, column] of view.columns.entries()) {
      for (const [index, value] of lists[i].values.entries()) {
        const decimal = readDecimal(numeralOf(value, column.items.numerals, view.field), view.path);
        if (!decimal && value !== ABSENT) throw notANumber(view, column, column.items.values[index], value);
        decimals[i].push(decimal);
        scale = Math.max(scale, decimal?.scale ?? 0);
        if (meter.due(80)) yield;
      }
    }
    const units = new Array<bigint>(alphabet.size).fill(0n);
    for (const [i, { list }] of view.columns.entries()) {
      for (const [index, decimal] of decimals[i].entries()) {
        const amount = decimal ? unitsAt(decimal, scale) : 0n;
        const words = costOf(amount < 0n ? -amount : amount) - costOf(0n);
        meter.hold(8 * words);
        units[alphabet.starts[list] + index] += amount;
        if (meter.due(15 + 8 * words)) yield;
      }
    }
    return { units, scale };
  }

  /** A field that no item in view has is taken to be misspelt. */
  private *valuesIn({ columns, field, path }: View): Work<ItemList[]> {
    const lists = columns.map(({ items }) => items);
    if (field === undefined) return lists;
    const known = this.fields.get(field) ?? new Map<ItemList, FieldValues>();
    this.fields.set(field, known);
    const found: FieldValues[] = [];
    for (const list of lists) {
      const values = known.get(list) ?? (yield* fieldValues(list, field, this.meter));
      known.set(list, values);
      found.push(values);
    }
    if (found.some(({ isThere }) => isThere) || lists.every(({ length }) => length === 0))
      return found.map(({ list }) => list);
    const names = yield* fieldNames(lists, this.meter);
    const there = names.length > 0 ? `the fields are ${listing(names)}` : "these items have no fields";
    throw badInput(`no item has a field ${quoted(field)}; ${there}`, [...path, "field"]);
  }
}

function notANumber({ field, path }: View, { name }: Column, item: unknown, value: unknown): Error {
  const place = name === null ? "" : ` in column ${quoted(name)}`;
  if (value === MISSING) return badInput(`${quoted(item)}${place} has no field ${quoted(field)}`, path);
  const owner = value === item ? "" : ` as the ${quoted(field)} of ${quoted(item)}`;
  const advice =
    field === undefined && isObject(item)
      ? `; set field to one of ${listing(Object.keys(item))}`
      : name !== null && path.at(-1) === "sum"
        ? "; columns can say which to add up"
        : "";
  return badInput(
    `expected numbers or decimal strings, found ${quoted(value)}${owner}${place}${advice}`,
    path,
  );
}
