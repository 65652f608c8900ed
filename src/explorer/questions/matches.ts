import { html, nothing } from "lit-html";
import { isPlainObject } from "../../core/ground/values.js";
import { nothingFits } from "../conflict.js";
import type { Accepted } from "../panels/panel.js";
import { MAX_ROWS } from "../panels/table.js";
import { type Measure, nameOf } from "../vocabulary.js";
import { readableNumber, type View } from "../widgets.js";
import { cardsView, type Groups, memberRows } from "./cards.js";
import { Question } from "./question.js";

/** What the first rule on a total adds up. */
function measureIn({ layout: { options } }: Accepted): Measure | undefined {
  const sum = [options.where ?? []].flat().find((rule) => Object(rule).sum);
  return sum ? { label: "", sum: { field: Object(sum).sum.field } } : undefined;
}

/** The subsets that have a given total, such as the invoices behind a payment. The smallest come first. */
export class MatchesPanel extends Question<Groups> {
  readonly title = "Matches";
  readonly id = "matches";

  suits(space: Accepted): boolean {
    return space.layout.kind === "subsets" && measureIn(space) !== undefined;
  }

  protected async ask({ of }: Accepted, signal: AbortSignal): Promise<Groups> {
    const found = await this.search(of, Number(this.settings.first) || MAX_ROWS, {}, signal);
    return found.map(({ values }) => values);
  }

  protected answerView(matches: Groups, space: Accepted): View {
    const { length } = matches;
    if (length === 0) return nothingFits();
    const measure = measureIn(space);
    const hasMore = space.count === undefined ? length % MAX_ROWS === 0 : space.count > length;
    const count = html`${hasMore && !space.count ? "At least " : ""}${readableNumber(space.count ?? BigInt(length))}`;
    // An invoice is told from the others by any of its cells, not only by its first words.
    const labelOf = (item: unknown): string =>
      nameOf(
        isPlainObject(item)
          ? Object.keys(item).flatMap((field) => (field === measure?.sum.field ? [] : [item[field]]))
          : item,
      );
    const more = html`<div><button type="button" @click=${() => this.set(space, { first: String(2 * length) })}>Show more</button></div>`;
    return html`<div class="footer">
        <p class="lead-answer" role="status">${length === 1 ? html`<strong>One match,</strong> and no other.` : html`<strong>${count} matches.</strong> ${hasMore ? `These ${length} have the fewest items.` : ""}`}</p>
        ${this.downloadButton("matches", ...memberRows("Match", matches, "Amount"))}</div>
      ${cardsView("Match", matches, labelOf, measure)} ${hasMore ? more : nothing}`;
  }
}
