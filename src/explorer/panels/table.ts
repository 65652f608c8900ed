import { html, nothing } from "lit-html";
import { textOfValue, type Value } from "../../core/values.js";
import { shortRank, withCommas } from "../numbers.js";
import type { View } from "../widgets.js";

export interface Row {
  readonly rank: bigint;
  readonly values: Value[];
  readonly text: string;
}

// With these, the page's size is bounded however large the tuples are.
export const MAX_ROWS = 20;
const MAX_VALUES = 60;
const MAX_CHARACTERS = 300;
const MAX_COLUMNS = 30;
/** A longer run of short words is calmer without a box round each. */
const MAX_BOXED_WORDS = 12;

export function tableView(label: string, rows: readonly Row[], columns: readonly string[] | null): View {
  const names = columns?.length && columns.length <= MAX_COLUMNS ? columns : undefined;
  const cells = (row: Row): unknown =>
    names ? row.values.map((value) => html`<td>${valueView(value)}</td>`) : html`<td>${tupleView(row)}</td>`;
  return html`<div class="table" role="region" aria-label=${label} tabindex="0"><table>
    <thead><tr>
      <th scope="col" class="rank">Rank</th>
      ${(names ?? ["Tuple"]).map((name) => html`<th scope="col">${clipped(name)}</th>`)}
    </tr></thead>
    <tbody>${rows.map(
      (row) =>
        html`<tr><th scope="row" class="rank" title=${String(row.rank)}>${shortRank(row.rank)}</th>${cells(row)}</tr>`,
    )}</tbody>
  </table></div>`;
}

/** A word or a pattern's string reads best whole. Other values are set apart, since they may hold spaces. */
function tupleView({ values, text }: Row): View {
  if (values.length === 0) return html`<i>empty</i>`;
  const isOneString = values.every((value) => typeof value === "string") && values.join("") === text;
  if (isOneString) return html`<span class="string">${valueView(text)}</span>`;
  const hidden = values.length - MAX_VALUES;
  const shown = values.slice(0, MAX_VALUES);
  const isDense =
    shown.length > MAX_BOXED_WORDS && shown.every((value) => /^[^\s,]{1,8}$/.test(String(value)));
  return html`<span class=${isDense ? "values dense" : "values"}>
    ${shown.map((value) => html`<span class="value">${valueView(value)}</span> `)}
    ${hidden > 0 ? html`<i>and ${withCommas(hidden)} more</i>` : nothing}
  </span>`;
}

function valueView(value: Value): View {
  const text = textOfValue(value, ", ");
  return text ? html`${clipped(text)}` : html`<i>${value === null ? "none" : "empty"}</i>`;
}

function clipped(text: string): string {
  if (text.length <= MAX_CHARACTERS) return text;
  return `${text.slice(0, MAX_CHARACTERS).replace(/[\uD800-\uDBFF]$/, "")}…`;
}
