import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import type { View } from "../widgets.js";
import type { Panel, Shown } from "./panel.js";

/** Shows one panel at a time, with the keys that ARIA's tab pattern names. */
export class Tabs {
  private selected = 0;

  constructor(private readonly panels: readonly Panel[]) {}

  reset(space: Shown | undefined): void {
    for (const panel of this.panels) panel.reset(space);
  }

  /** While `stale`, the space shown is no longer the one in the editor, so nothing can be done with it. */
  view(space: Shown, stale: boolean, redraw: () => void): View {
    const onKey = (event: KeyboardEvent): void => {
      const targets = { ArrowLeft: this.selected - 1, ArrowRight: this.selected + 1, Home: 0, End: -1 };
      const target = targets[event.key as keyof typeof targets];
      if (target === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.select((target + this.panels.length) % this.panels.length);
      document.getElementById(`tab-${this.selected}`)?.focus();
      redraw();
    };
    return html`
      <div role="tablist" aria-label="What to do with the tuples" @keydown=${onKey}>
        ${this.panels.map(
          ({ title }, i) => html`<button type="button" role="tab" id="tab-${i}" aria-controls="panel"
            aria-selected=${i === this.selected} tabindex=${i === this.selected ? 0 : -1}
            @click=${() => this.select(i)}>${title}</button>`,
        )}
      </div>
      <div role="tabpanel" id="panel" aria-labelledby="tab-${this.selected}" ?inert=${stale}>
        ${keyed(this.selected, this.panels[this.selected].view(space))}
      </div>`;
  }

  private select(index: number): void {
    if (index !== this.selected) this.panels[this.selected].leave?.();
    this.selected = index;
  }
}
