// Who must not draw whom in a gift exchange.
import { html, nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { keyOf } from "../../core/ground/values.js";
import { fieldsOf, householdsOf } from "../../files/cells.js";
import { type Problem, within } from "../problem.js";
import { distinct, itemsIn } from "../vocabulary.js";
import { problemView, removeButton, type View } from "../widgets.js";
import { editing } from "./announce.js";
import type { Control, Options } from "./controls.js";
import { ValuePicker } from "./value-picker.js";

const WORDS = {
  apart: { add: "Keep people apart", noun: "people kept apart" },
  avoid: { add: "Rule out a draw", noun: "draw ruled out" },
};

/** Lists of items: `apart` has households, and `avoid` pairs of a giver and a receiver. */
export class PeopleControl implements Control {
  readonly keys: readonly string[];
  /** A household is one picker, and a pair is two. */
  private rows: ValuePicker[][] = [];
  private saved: ValuePicker[][] = [];
  private people: readonly unknown[] = [];

  constructor(private readonly key: keyof typeof WORDS) {
    this.keys = [key];
  }

  load(options: Options): void {
    const lists = options[this.key];
    this.rows = Array.isArray(lists) ? lists.filter(Array.isArray).map((list) => this.rowOf(list)) : [];
  }

  /** Whoever has left the items leaves these lists too. A list of fewer than two rules nothing out. */
  save(earlier: Options = {}): Options {
    this.people = distinct(itemsIn(earlier));
    const known = new Set(this.people.map((person) => keyOf(person)));
    const listOf = (row: ValuePicker[]): unknown[] => row.flatMap(({ picked }) => picked);
    this.rows = this.rows.filter((row) => {
      const wasBlank = listOf(row).length === 0;
      for (const picker of row) {
        picker.offer(this.people);
        picker.picked = picker.picked.filter((person) => known.has(keyOf(person)));
      }
      return wasBlank || listOf(row).length > 0;
    });
    this.saved = this.rows.filter((row) => listOf(row).length > 1);
    return this.saved.length > 0 ? { [this.key]: this.saved.map(listOf) } : {};
  }

  view(problem: Problem | undefined): View {
    const own = within(problem, this.key);
    const { add, noun } = WORDS[this.key];
    const rowView = (row: ValuePicker[], i: number): View => {
      const [first, second] = row;
      const words = second
        ? html`${first.view("Giver", { isSingle: true })}<span>does not draw</span>${second.view("Receiver", { isSingle: true })}`
        : html`<span>Keep apart</span>${first.view("Person")}`;
      const remove = editing(() => {
        this.rows = this.rows.filter((other) => other !== row);
      });
      return html`<div class="rule" role="group" aria-label="${noun} ${i + 1}">
        <div class="sentence">${words}</div>${removeButton(`${noun} ${i + 1}`, remove)}
        ${this.saved.includes(row) ? nothing : html`<p class="hint">This needs two people.</p>`}
      </div>`;
    };
    const adder = (label: string, lists: () => unknown[][]): View =>
      html`<button type="button" class="add" @click=${editing(() => this.rows.push(...lists().map((list) => this.rowOf(list))))}>${label}</button>`;
    return html`<div class="rows">
      ${repeat(this.rows, (row) => row, rowView)} ${problemView(own && { ...own, path: [] })}
      <div class="adders">${adder(add, () => [[]])}
        ${this.sharedFields().map(([field, lists]) => adder(`Keep apart by ${field}`, () => lists))}</div>
    </div>`;
  }

  private rowOf(list: readonly unknown[]): ValuePicker[] {
    const parts = this.key === "apart" ? [list] : [list.slice(0, 1), list.slice(1, 2)];
    return parts.map((part) => new ValuePicker(part));
  }

  /** A table's columns, such as "household", in which some people share a cell; each with those who do. */
  private sharedFields(): [string, unknown[][]][] {
    if (this.key !== "apart" || this.rows.length > 0) return [];
    return fieldsOf(this.people).flatMap((field): [string, unknown[][]][] => {
      const lists = householdsOf(this.people, field).map((some) => some.map((i) => this.people[i]));
      return lists.length > 0 ? [[field, lists]] : [];
    });
  }
}
