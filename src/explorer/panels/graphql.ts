import { html, nothing } from "lit-html";
import type { Api } from "../api.js";
import { type OperationKind, operationOf } from "../operation.js";
import { copy, Select, type View } from "../widgets.js";
import type { BrowsePanel } from "./browse.js";
import { isCounted, type Panel, type Shown } from "./panel.js";

const KINDS = { page: "This page", count: "The count", stream: "A live stream" };

/** The operation that matches what the page shows, to copy. */
export class GraphqlPanel implements Panel {
  readonly title = "GraphQL";
  readonly suits = isCounted;
  private readonly kind = new Select<OperationKind>("Operation", KINDS, "page");

  constructor(
    private readonly api: Api,
    private readonly browse: BrowsePanel,
  ) {}

  view({ spec }: Shown): View {
    const { query, variables } = operationOf(this.kind.value, spec, this.browse.from, this.browse.pageSize);
    const block = (label: string, text: string): View =>
      html`<pre role="region" aria-label=${label} tabindex="0">${text}</pre>`;
    return html`
      <div class="fields controls">
        ${this.kind.view()}
        <div class="actions">
          <button type="button" class="primary" @click=${() => copy(query, "the operation")}>Copy operation</button>
          ${variables ? html`<button type="button" @click=${() => copy(variables, "the variables")}>Copy variables</button>` : nothing}
        </div>
      </div>
      ${block("operation", query)} ${variables ? block("variables", variables) : nothing}
      <p class="hint">Paste it into the <a href="graphql" target="_blank">playground</a>, or send it to
        <code>${this.api.endpoint.href}</code>.</p>`;
  }
}
