// Rules on where things stand in an order. Like those on people, they are written out afresh after each edit.
import { html } from "lit-html";
import { isPlainObject } from "../../../core/ground/values.js";
import { cellOf, householdsOf } from "../../../files/cells.js";
import { fieldAccess } from "../../layout.js";
import { distinct, itemsIn } from "../../vocabulary.js";
import { Select, TextBox } from "../../widgets.js";
import type { Options } from "../controls.js";
import { ValuePicker } from "../value-picker.js";
import { amountOf, line, type RuleKind, type Sentence, Subject, type Vocabulary } from "./parts.js";
import { peopleIn, picked, sharedFields, twoPeople } from "./people.js";

const MAX_PLACES = 1000;

/** How long every order is. Undefined where they differ, have no fixed start, or are no orders. */
function placesIn({ kind, options }: Vocabulary): number | undefined {
  if (kind !== "permutations" || ["minSize", "maxSize", "upTo"].some((key) => key in options))
    return undefined;
  return Number(options.size ?? itemsIn(options).length);
}

function orderRule(
  label: string,
  sentence: RuleKind["sentence"],
  write: (given: Options, length: number, vocabulary: Vocabulary) => Options,
): RuleKind {
  return {
    label,
    sentence,
    suits: (vocabulary) => placesIn(vocabulary) !== undefined,
    toSpec(given, vocabulary) {
      const length = placesIn(vocabulary);
      return length === undefined ? undefined : { where: [write(Object(given), length, vocabulary)] };
    },
  };
}

function placed(given: unknown = {}): Sentence {
  const { items = [], at = "1" } = Object(given);
  const [picker, place] = [new ValuePicker([items].flat()), new Select<string>("Place", {}, String(at))];
  let places: Record<string, string> = {};
  return {
    save(vocabulary): unknown {
      const length = Math.min(MAX_PLACES, Math.max(placesIn(vocabulary) ?? 0, Number(place.value) || 0));
      const numbered = Array.from({ length }, (_, i) => [i + 1, `in place ${i + 1}`]);
      places = { ...Object.fromEntries(numbered), 1: "first", last: "last" };
      const items = picked(picker, 1, vocabulary);
      return items && { place: { items, at: place.value } };
    },
    view: () => html`<div class="sentence">${picker.view("Item", { isSingle: true })}
      <span>comes</span>${place.view(undefined, true, places)}</div>`,
  };
}

function spaced(given?: unknown): Sentence {
  const { apart = 2, ...looks } = Object(given);
  const column = new Subject(given ? looks : undefined);
  const box = new TextBox("Places apart", { shape: "amount", hideLabel: true });
  box.show(String(apart));
  return {
    save(vocabulary): unknown {
      const { topics } = vocabulary;
      column.offer(topics, vocabulary, topics.length === 1 ? topics[0] : undefined);
      const apart = amountOf(box.text, true);
      return column.looks && apart !== undefined ? { spacing: { ...column.looks, apart } } : undefined;
    },
    view: () => html`${line("The same", column.view("Column"))}
      ${line("at least", html`${box.view()}<span>places apart</span>`)}
      <p class="hint">Two places apart leaves one between them.</p>`,
  };
}

/** An expression that gives two items the same value if their cells agree, ignoring case and spaces: "ABBA" is "Abba". */
function householdKey(items: readonly unknown[], field: string | undefined): string {
  const cell = `it${fieldAccess(field)}`;
  if (field === undefined) return cell;
  const spellings = householdsOf(items, field)
    .map((indexes) => distinct(indexes.map((i) => JSON.stringify(cellOf(items[i], field)))))
    .filter(({ length }) => length > 1)
    .map((all) => `${cell} in [${all.join(", ")}] ? ${all[0]} : `);
  // A blank cell is like no other, so it stands for its own position.
  const blank = items.some((item) => cellOf(item, field) === "") ? `${cell} == "" ? $index + 0.001 : ` : "";
  return `${spellings.join("")}${blank}${cell}`;
}

/** A condition that only this item meets. */
function isItem(item: unknown): string {
  const cells = isPlainObject(item) ? Object.entries(item) : [[undefined, item]];
  return cells.map(([field, cell]) => `it${fieldAccess(field)} == ${JSON.stringify(cell)}`).join(" && ");
}

export const ORDER_RULES = {
  spacing: {
    ...orderRule("The same … at least … apart", spaced, ({ field, apart }, length, vocabulary) => {
      // A window longer than the order would check nothing.
      const size = Math.max(1, Math.min(Number(apart), length));
      return {
        check: `windows(${size}, distinct(${householdKey(peopleIn(vocabulary), field as string)}) == ${size})`,
      };
    }),
    suggest: (vocabulary) =>
      sharedFields(vocabulary).map((field) => [`Spread out the same ${field}`, { field, apart: 2 }]),
  },
  place: orderRule("… comes first, last or in a place", placed, ({ items, at }, length) => ({
    exclude: [{ position: (at === "last" ? length : Number(at)) - 1, notIn: items }],
  })),
  before: orderRule(
    "… comes before …",
    (given) => twoPeople("before", ["Earlier", "comes before", "Later"], given),
    (pair, length) => {
      const [earlier, later] = [isItem(pair[0]), isItem(pair[1])];
      return { check: `max(${earlier} ? $index : -1) < min(${later} ? $index : ${length})` };
    },
  ),
} satisfies Record<string, RuleKind>;
