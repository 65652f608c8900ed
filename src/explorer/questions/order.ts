import { html } from "lit-html";
import type { Value } from "../../core/ground/values.js";
import { nothingFits } from "../conflict.js";
import type { Accepted } from "../panels/panel.js";
import { tableView } from "../panels/table.js";
import { nameOf } from "../vocabulary.js";
import type { View } from "../widgets.js";
import { asPasted } from "./cards.js";
import { numbered, PRINT_BUTTON, Question } from "./question.js";

/** One order that keeps the rules, picked at random. */
export class OrderPanel extends Question<Value[]> {
  readonly title = "One order";
  readonly id = "order";

  suits({ layout }: Accepted): boolean {
    return layout.kind === "permutations";
  }

  protected async ask(space: Accepted, signal: AbortSignal): Promise<Value[]> {
    const [order] = await this.search(space.of, 1, { seed: this.settings.draw ?? "1" }, signal);
    return order?.values ?? [];
  }

  protected override controls(space: Accepted): View {
    return html`<div class="controls">${this.mixButton(space)}</div>`;
  }

  protected answerView(order: Value[]): View {
    if (order.length === 0) return nothingFits();
    const { header, cellsOf } = asPasted(order, "Item");
    const rows = numbered(order.map((item) => ({ values: cellsOf(item) as Value[], text: "" })));
    return html`${tableView("The order", rows, { columns: header, givers: undefined, totals: [], nameOf }, { lead: "No." })}
      <div class="footer">${PRINT_BUTTON}
        ${this.downloadButton("order", ["No.", ...header], () => rows.map(({ values }, i) => [i + 1, ...values]))}</div>`;
  }
}
