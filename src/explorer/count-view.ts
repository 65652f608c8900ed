import { html, nothing } from "lit-html";
import { scientific, withCommas } from "./numbers.js";
import type { Accepted } from "./panels/panel.js";
import { readableNumber, type View } from "./widgets.js";

/** Lines break after a comma for as far as the box shows, and anywhere beyond, to bound the elements. */
const BREAKABLE_GROUPS = 100;

export function countHeadline({ count, isCounting }: Accepted): View {
  if (isCounting) return nothing;
  if (count === undefined) return html`<strong>Too intricate</strong> to count`;
  return html`<strong>${readableNumber(count)}</strong> ${count === 1n ? "way" : "ways"}`;
}

/** Every digit of a count whose headline is rounded. */
export function exactCount(count: bigint | undefined): View {
  if (count === undefined || !scientific(count)) return nothing;
  const digits = withCommas(count);
  const groups = digits.split(/(?<=,)/, BREAKABLE_GROUPS);
  return html`<p class="exact" role="region" aria-label="Exact count" tabindex="0">${groups.map(
    (group) => html`${group}<wbr>`,
  )}${digits.slice(groups.join("").length)}</p>
    ${groups.length === BREAKABLE_GROUPS ? html`<p class="note">Scroll for all ${withCommas(String(count).length)} digits.</p>` : nothing}`;
}
