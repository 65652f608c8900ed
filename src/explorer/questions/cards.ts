// Groups of items, such as teams, as cards on the page and as rows in a file.

import { html, nothing } from "lit-html";
import { cellOf, fieldsOf } from "../../files/cells.js";
import { totalOf } from "../layout.js";
import type { Namer } from "../vocabulary.js";
import { type Measure, nameOf } from "../vocabulary.js";
import { clipped, type View } from "../widgets.js";

export type Groups = readonly (readonly unknown[])[];

export function cardsView(noun: string, groups: Groups, labelOf: Namer, measure?: Measure): View {
  const field = measure?.sum.field;
  const member = (item: unknown): View =>
    html`<li>${clipped(labelOf(item))} ${field === undefined ? nothing : html`<span>${nameOf(cellOf(item, field))}</span>`}</li>`;
  return html`<div class="teams">${groups.map(
    (group, i) => html`<div class="team">
      <h3>${noun} ${i + 1} <span>${measure ? totalOf(group, measure) : ""}</span></h3><ul>${group.map(member)}</ul>
    </div>`,
  )}</div>`;
}

/** The items with the columns that they were pasted with, or with one column under `heading`. */
export function asPasted(
  items: readonly unknown[],
  heading: string,
): { header: string[]; cellsOf(item: unknown): unknown[] } {
  const fields = fieldsOf(items);
  if (fields.length === 0) return { header: [heading], cellsOf: (item) => [item] };
  return { header: fields, cellsOf: (item) => fields.map((field) => cellOf(item, field) ?? null) };
}

/** A row for each member, so that a spreadsheet can sort and filter by group. */
export function memberRows(
  noun: string,
  groups: Groups,
  heading: string,
): [header: string[], rows: () => unknown[][]] {
  const { header, cellsOf } = asPasted(groups.flat(), heading);
  return [
    [noun, ...header],
    () => groups.flatMap((group, i) => group.map((item) => [`${noun} ${i + 1}`, ...cellsOf(item)])),
  ];
}

/** The first name that two have. */
export function twinAmong(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

export const twinWarning = (name: string): string =>
  `Two people are called ${clipped(name)}. Add an initial to tell them apart.`;
