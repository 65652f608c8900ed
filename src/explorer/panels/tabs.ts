import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import type { Asker } from "../questions/question.js";
import type { View } from "../widgets.js";
import type { Accepted, Panel } from "./panel.js";

/** Shows one of the panels that suit the space, with the keys that ARIA's tab pattern names. */
export class Tabs {
  /** Kept while an edit makes it unsuitable for a moment. */
  private wanted: Panel<Accepted>;
  private space: Accepted | undefined;

  constructor(
    private readonly panels: readonly Panel<Accepted>[],
    private readonly asker: Asker,
  ) {
    this.wanted = panels[0];
  }

  /** The part of a link that says which question is asked, and how. A job's settings stay while its space is listed. */
  get question(): Readonly<Record<string, string>> {
    const tab = this.wanted.id ?? "";
    const owner = this.ownerOf(tab);
    return owner ? { tab, ...owner.settings } : {};
  }

  set question({ tab, ...settings }: Readonly<Record<string, string>>) {
    for (const panel of this.panels) {
      panel.leave?.();
      if (panel.id) panel.settings = panel === this.ownerOf(tab) ? settings : (panel.defaults ?? {});
    }
    this.wanted = this.panels.find(({ id }) => id === tab) ?? this.panels[0];
  }

  private ownerOf(tab: string | undefined): Panel<Accepted> | undefined {
    return this.panels.find(({ id }) => id && id === (tab || this.asker.job()?.tab));
  }

  /** Wants this tab, with no settings made yet. */
  start(id: string): void {
    this.question = { tab: id, ...this.panels.find((panel) => panel.id === id)?.defaults };
  }

  selected(space: Accepted): Panel<Accepted> | undefined {
    const offered = this.offered(space);
    return offered.includes(this.wanted) ? this.wanted : offered[0];
  }

  /** A job has its own tab first, and then those that list its space. Its tab has its own download. */
  private offered(space: Accepted): Panel<Accepted>[] {
    const suited = this.panels.filter((panel) => panel.suits(space));
    const job = this.asker.job();
    const own = job && suited.find(({ id }) => id === job.tab);
    return own ? [own, ...suited.filter(({ id, title }) => !id && title !== "Download")] : suited;
  }

  /** Whether a job's own tab is wanted, and can answer for this space. */
  canAnswer(space: Accepted): boolean {
    const { wanted } = this;
    return wanted.id !== undefined && wanted.id === this.asker.job()?.tab && wanted.suits(space);
  }

  /** A space may come twice, before and after its count. The panels that took it the first time carry on. */
  reset(space: Accepted | undefined): void {
    const earlier = this.space?.of === space?.of ? this.space : undefined;
    const panels = this.panels.filter((panel) => !earlier || !panel.suits(earlier));
    this.space = space;
    for (const panel of panels) panel.reset?.(space && panel.suits(space) ? space : undefined);
    const selected = space && space.count !== 0n && this.selected(space);
    if (selected && panels.includes(selected)) selected.enter?.(space);
  }

  /** While `stale`, the space shown is no longer the one in the editor, so nothing can be done with it. */
  view(space: Accepted, stale: boolean, aboveThePanel: View): View {
    const [panels, selected] = [this.offered(space), this.selected(space)];
    if (!selected) return nothing;
    const at = panels.indexOf(selected);
    const select = (panel: Panel<Accepted>): void => {
      this.wanted = panel;
      if (panel !== selected) selected.leave?.();
      if (panel !== selected && !stale) panel.enter?.(space);
      this.asker.onSettings();
    };
    const onKey = (event: KeyboardEvent): void => {
      const targets = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
      const target = targets[event.key as keyof typeof targets];
      if (target === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      const index = (target + panels.length) % panels.length;
      select(panels[index]);
      document.getElementById(`tab-${index}`)?.focus();
      this.asker.redraw();
    };
    return html`
      <div role="tablist" aria-label="What to do with the results" @keydown=${onKey}>
        ${panels.map(
          (panel, i) => html`<button type="button" role="tab" id="tab-${i}" aria-controls="panel"
            aria-selected=${i === at} tabindex=${i === at ? 0 : -1}
            @click=${() => select(panel)}>${panel.title}</button>`,
        )}
      </div>
      ${aboveThePanel}
      <div role="tabpanel" id="panel" aria-labelledby="tab-${at}" ?inert=${stale}>
        ${keyed(selected, selected.view(space))}
      </div>`;
  }
}
