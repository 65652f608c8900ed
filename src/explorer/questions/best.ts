import { html, nothing } from "lit-html";
import { nothingFits } from "../conflict.js";
import { expressionOf } from "../layout.js";
import type { Accepted } from "../panels/panel.js";
import { MAX_ROWS, tableView } from "../panels/table.js";
import { capitalised } from "../problem.js";
import type { Measure } from "../vocabulary.js";
import { clipped, type View } from "../widgets.js";
import { measureNamed, UNCHOSEN } from "./measure-choice.js";
import { type Found, numbered, Question } from "./question.js";

const MOST_ROWS = 200;
const ORDERS = [
  ["highest", "Highest first"],
  ["lowest", "Lowest first"],
];

interface Best {
  readonly found: Found[];
  /** Undefined until the user has said what is best. */
  readonly measure?: Measure;
}

/** The tuples with the highest or lowest total. */
export class BestPanel extends Question<Best> {
  readonly title = "Best";
  readonly id = "best";
  readonly defaults = { by: UNCHOSEN };
  private first = MAX_ROWS;

  suits({ layout: { kind, measures } }: Accepted): boolean {
    // One column of numbers in a product, such as versions, is seldom worth adding up.
    const addsUp = measures.some(
      ({ sum }) => sum.field !== undefined || !sum.columns || sum.columns.length > 1,
    );
    return ["combinations", "permutations", "subsets", "product"].includes(kind) && addsUp;
  }

  override reset(): void {
    super.reset();
    this.first = MAX_ROWS;
  }

  protected async ask(space: Accepted, signal: AbortSignal): Promise<Best> {
    const measure = measureNamed(this.settings.by, space.layout.measures);
    if (!measure) return { found: [] };
    const goal = this.settings.order === "lowest" ? "minimize" : "maximize";
    return {
      found: await this.search(space.of, this.first, { [goal]: expressionOf(measure) }, signal),
      measure,
    };
  }

  protected override controls(space: Accepted): View {
    const measure = measureNamed(this.settings.by, space.layout.measures);
    if (!measure) return nothing;
    const measures = space.layout.measures.map(({ label }) => [label, label]);
    return html`<div class="fields controls">
      ${this.select(space, "by", "By the total of", measures, measure.label)}
      ${this.select(space, "order", "Order", ORDERS, this.settings.order ?? "highest")}
    </div>`;
  }

  private goalsView(space: Accepted): View {
    const goals = space.layout.measures.map(
      ({ label }) =>
        html`<div class="choices">${ORDERS.map(
          ([order]) =>
            html`<button type="button" @click=${() => this.set(space, { by: label, order })}>${capitalised(order)} ${clipped(label, 40)}</button>`,
        )}</div>`,
    );
    return html`<p class="lead-answer"><strong>What makes a pick the best?</strong></p>${goals}`;
  }

  protected answerView({ found, measure }: Best, space: Accepted): View {
    if (!measure) return this.goalsView(space);
    if (found.length === 0) return nothingFits();
    const { layout, count } = space;
    const totals = layout.totals.includes(measure) ? layout.totals : [...layout.totals, measure];
    const hasMore = found.length === this.first && BigInt(found.length) !== count && this.first < MOST_ROWS;
    const showMore = (): void => {
      this.first = Math.min(MOST_ROWS, 2 * this.first);
      this.enter(space);
    };
    return html`${tableView("The best", numbered(found), layout, { lead: "No.", totals })}
      <div class="footer">${hasMore ? html`<button type="button" @click=${showMore}>Show more</button>` : nothing}
        ${this.downloadButton("best", layout.header(totals), () => found.map(({ values }) => layout.cells(values, totals)))}</div>`;
  }
}
