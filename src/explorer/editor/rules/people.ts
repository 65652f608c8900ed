// Rules that name people or things, or a column about them. The page holds these as they were said, and writes
// them out afresh after each edit, so that a row added later is kept apart from its household too.

import { html } from "lit-html";
import { listing } from "../../../core/ground/errors.js";
import { keyOf } from "../../../core/ground/values.js";
import { cellOf, fieldsOf, householdsOf } from "../../../files/cells.js";
import { groupedBy, KnownWords } from "../../../files/typed-words.js";
import { distinct, itemsIn, nameOf, plainNamerOf } from "../../vocabulary.js";
import type { View } from "../../widgets.js";
import type { Options } from "../controls.js";
import { keysOf } from "../renames.js";
import { ValuePicker } from "../value-picker.js";
import { fieldsIn, line, type RuleKind, type Sentence, Subject, type Vocabulary } from "./parts.js";

export const peopleIn = ({ options }: Vocabulary): unknown[] => distinct(itemsIn(options));
const isDraw = ({ kind }: Vocabulary): boolean => kind === "derangements";
const isSplit = ({ kind }: Vocabulary): boolean => kind === "groups";

/** Undefined until `least` are picked. The rule waits while fewer than that are still in the list. */
export function picked(picker: ValuePicker, least: number, vocabulary: Vocabulary): unknown[] | undefined {
  picker.offer(peopleIn(vocabulary));
  const { gone } = picker;
  if (picker.picked.length < least) return undefined;
  if (picker.picked.length - gone.length < least) vocabulary.missing.push(...gone);
  return picker.picked;
}

function stillListed(people: unknown, vocabulary: Vocabulary): unknown[] {
  const keys = keysOf(peopleIn(vocabulary));
  return [people].flat().filter((person) => keys.has(keyOf(person)));
}

function somePeople(key: string, lead: string, given: unknown = []): Sentence {
  const picker = new ValuePicker([given].flat());
  return {
    save(vocabulary): unknown {
      const people = picked(picker, 2, vocabulary);
      return people && { [key]: people };
    },
    view: () => line(lead, picker.view("Person")),
  };
}

export function twoPeople(key: string, [first, verb, second]: string[], given: unknown = []): Sentence {
  const pickers = [0, 1].map((i) => new ValuePicker([given].flat().slice(i, i + 1)));
  return {
    save(vocabulary): unknown {
      const pair = pickers.flatMap((picker) => picked(picker, 1, vocabulary) ?? []);
      return pair.length === 2 ? { [key]: pair } : undefined;
    },
    view: () => html`<div class="sentence">${pickers[0].view(first, { isSingle: true })}
      <span>${verb}</span>${pickers[1].view(second, { isSingle: true })}</div>`,
  };
}

/** `describe` shows what the rule means for the current rows, such as who shares a household. */
function byColumn(
  key: string,
  lead: string,
  describe: (people: unknown[], field: string) => View,
  given?: unknown,
): Sentence {
  const column = new Subject(given === undefined ? undefined : { field: given });
  let description = html`` as View;
  return {
    save(vocabulary): unknown {
      column.offer(fieldsIn(vocabulary), vocabulary);
      const field = column.looks?.field;
      description = column.chosen ? describe(peopleIn(vocabulary), String(field)) : html``;
      return field === undefined ? undefined : { [key]: field };
    },
    view: () => html`${line(lead, column.view("Column"))}${description}`,
  };
}

const households = (people: unknown[], field: string): unknown[][] =>
  householdsOf(people, field).map((indexes) => indexes.map((i) => people[i]));

function describeHouseholds(people: unknown[], field: string): View {
  const lists = households(people, field).map(plainNamerOf(people));
  const text = lists.slice(0, 20).join(" · ") + (lists.length > 20 ? " …" : "");
  return html`<p class="hint">${text || "No two have the same one."}</p>`;
}

/** Each person with whoever their cell in this column names, and the cells that name nobody. */
function namedIn(people: unknown[], field: string): { pairs: unknown[][]; strangers: string[] } {
  const byName = groupedBy(people, plainNamerOf(people));
  const names = new KnownWords(byName.keys());
  const strangers: string[] = [];
  const pairs = people.flatMap((giver) => {
    const cell = nameOf(cellOf(giver, field) ?? "");
    const named = names.meantBy(cell).flatMap((name) => byName.get(name) ?? []);
    if (cell !== "" && named.length === 0) strangers.push(cell);
    return named.filter((receiver) => receiver !== giver).map((receiver) => [giver, receiver]);
  });
  return { pairs, strangers };
}

function describeNamed(people: unknown[], field: string): View {
  const { strangers } = namedIn(people, field);
  if (strangers.length === 0) return html``;
  return html`<p class="remark" role="note">Nobody in the list is called ${listing(distinct(strangers))}.</p>`;
}

function holdsNames(people: unknown[], field: string): boolean {
  const { pairs, strangers } = namedIn(people, field);
  return pairs.length > strangers.length;
}

/** Columns such as "household". Skills are not among them, nor a column in which too many share a cell to be kept apart. */
export function sharedFields(vocabulary: Vocabulary): string[] {
  const { options, measures } = vocabulary;
  const people = peopleIn(vocabulary);
  const most = isSplit(vocabulary) ? Number(options.count ?? people.length) : Math.ceil(people.length / 2);
  return fieldsOf(people).filter((field) => {
    const sizes = householdsOf(people, field).map(({ length }) => length);
    const isSkill = !isDraw(vocabulary) && measures.some(({ sum }) => sum.field === field);
    return sizes.length > 0 && sizes.every((size) => size <= most) && !isSkill && !holdsNames(people, field);
  });
}

function keptApart(lists: unknown[][], vocabulary: Vocabulary): Options | undefined {
  if (isDraw(vocabulary)) return { apart: lists };
  return isSplit(vocabulary) ? { where: lists.map((of) => ({ occurs: { of, max: 1 } })) } : undefined;
}

export const PEOPLE_RULES = {
  apart: {
    label: "Keep people apart",
    sentence: (given) => somePeople("apart", "Keep apart", given),
    suits: (vocabulary) => isDraw(vocabulary) || isSplit(vocabulary),
    toSpec: (people, vocabulary) => keptApart([stillListed(people, vocabulary)], vocabulary),
  },
  together: {
    label: "Keep people together",
    sentence: (given) => somePeople("together", "Keep together", given),
    suits: isSplit,
    toSpec(given, vocabulary) {
      const people = stillListed(given, vocabulary);
      // biome-ignore lint/suspicious/noThenProperty: the API's name for it
      const require = { if: [{ in: people }], then: people.map((person) => ({ in: [person] })) };
      return isSplit(vocabulary) ? { where: [{ require }] } : undefined;
    },
  },
  avoid: {
    label: "Rule out a draw",
    sentence: (given) => twoPeople("avoid", ["Giver", "does not draw", "Receiver"], given),
    suits: isDraw,
    toSpec: (pair, vocabulary) => (isDraw(vocabulary) ? { avoid: [pair] } : undefined),
  },
  apartBy: {
    label: "Keep apart by a column",
    sentence: (given) => byColumn("apartBy", "Keep apart by", describeHouseholds, given),
    suits: (vocabulary) => (isDraw(vocabulary) || isSplit(vocabulary)) && vocabulary.topics.length > 1,
    toSpec: (field, vocabulary) => keptApart(households(peopleIn(vocabulary), String(field)), vocabulary),
    suggest: (vocabulary) => sharedFields(vocabulary).map((field) => [`Keep apart by ${field}`, field]),
  },
  avoidBy: {
    label: "Rule out the names in a column",
    sentence: (given) => byColumn("avoidBy", "Nobody draws their", describeNamed, given),
    suits: (vocabulary) => isDraw(vocabulary) && vocabulary.topics.length > 1,
    toSpec: (field, vocabulary) =>
      isDraw(vocabulary) ? { avoid: namedIn(peopleIn(vocabulary), String(field)).pairs } : undefined,
    suggest(vocabulary) {
      const people = peopleIn(vocabulary);
      const fields = fieldsOf(people).filter((field) => holdsNames(people, field));
      return fields.map((field) => [`Nobody draws their ${field}`, field]);
    },
  },
} as const satisfies Record<string, RuleKind>;
