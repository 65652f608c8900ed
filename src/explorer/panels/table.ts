import { html, nothing } from "lit-html";
import type { Value } from "../../core/ground/values.js";
import { headingOf, type Layout, totalOf } from "../layout.js";
import { shortRank, withCommas } from "../numbers.js";
import type { Measure, Namer } from "../vocabulary.js";
import { clipped, type View } from "../widgets.js";

export interface Row {
  readonly rank: bigint;
  readonly values: Value[];
  readonly text: string;
}

// With these, the page's size is bounded however large the tuples are.
export const MAX_ROWS = 20;
const MAX_VALUES = 60;
const MAX_COLUMNS = 30;
/** A longer run of short words is calmer without a box round each. */
const MAX_BOXED_WORDS = 12;

type TableLayout = Pick<Layout, "columns" | "givers" | "totals" | "nameOf">;

export interface TableOptions {
  /** The heading over the ranks. */
  readonly lead?: string;
  readonly totals?: readonly Measure[];
}

export function tableView(
  label: string,
  rows: readonly Row[],
  layout: TableLayout,
  options: TableOptions = {},
): View {
  const { columns, nameOf } = layout;
  const { lead = "Rank", totals = layout.totals } = options;
  const names = columns?.length && columns.length <= MAX_COLUMNS ? columns : undefined;
  const cells = (row: Row): unknown =>
    names
      ? row.values.map((value) => html`<td>${valueView(value, nameOf)}</td>`)
      : html`<td>${tupleView(row, layout)}</td>`;
  return html`<div class="table" role="region" aria-label=${label} tabindex="0"><table>
    <thead><tr>
      <th scope="col" class="rank">${lead}</th>
      ${(names ?? ["Result"]).map((name) => html`<th scope="col">${clipped(name)}</th>`)}
      ${totals.map((measure) => html`<th scope="col" class="total">${clipped(headingOf(measure))}</th>`)}
    </tr></thead>
    <tbody>${rows.map(
      (
        row,
      ) => html`<tr><th scope="row" class="rank" title=${String(row.rank)}>${shortRank(row.rank)}</th>${cells(row)}
        ${totals.map((measure) => html`<td class="total">${totalOf(row.values, measure)}</td>`)}</tr>`,
    )}</tbody>
  </table></div>`;
}

/** A word or a pattern's string reads best whole. Other values are set apart, since they may hold spaces. */
function tupleView(row: Row, { givers, nameOf }: TableLayout): View {
  const { text } = row;
  const values = givers
    ? row.values.map((value, i) => `${nameOf(givers[i])} → ${nameOf(value)}`)
    : row.values;
  if (values.length === 0) return html`<i>empty</i>`;
  const isOneString = values.every((value) => typeof value === "string") && values.join("") === text;
  if (isOneString) return html`<span class="string">${valueView(text, nameOf)}</span>`;
  // Neighbouring tuples differ at the end, so it is the middle that gives way.
  const hidden = Math.max(0, values.length - MAX_VALUES);
  const [head, tail] = [values.slice(0, MAX_VALUES / 2), values.slice(MAX_VALUES / 2 + hidden)];
  const isDense = head.length > MAX_BOXED_WORDS && head.every(isShortWord);
  const boxes = (part: Value[]): View[] =>
    part.map((value) => html`<span class="value">${valueView(value, nameOf)}</span> `);
  return html`<span class=${isDense ? "values dense" : "values"}>
    ${boxes(head)} ${hidden > 0 ? html`<i>… ${withCommas(hidden)} more …</i>` : nothing} ${boxes(tail)}
  </span>`;
}

function isShortWord(value: Value): boolean {
  return typeof value !== "object" && /^\S{1,8}$/.test(String(value));
}

function valueView(value: Value, nameOf: Namer): View {
  const text = nameOf(value);
  return text ? html`${clipped(text)}` : html`<i>${value === null ? "none" : "empty"}</i>`;
}
