import { html, nothing } from "lit-html";
import { isTooComplex } from "../../core/ground/errors.js";
import { cellOf, fieldsOf } from "../../files/cells.js";
import type { Spec } from "../../spec/types.js";
import { totalOf } from "../layout.js";
import type { Accepted } from "../panels/panel.js";
import { itemsIn, type Measure, nameOf } from "../vocabulary.js";
import { clipped, type View } from "../widgets.js";
import { type Balanced, balance, type Finder, type Teams } from "./balance.js";
import { downloadButton, NOTHING_FITS, Question, randomSeed } from "./question.js";
import { sampleTuple, searchTuple } from "./random-tuple.js";

const BY_CHANCE = "-";

interface Split extends Balanced {
  readonly measure?: Measure;
}

/** Splits people into teams, as evenly as their skills allow. */
export class TeamsPanel extends Question<Split> {
  readonly title = "Teams";
  readonly id = "teams";

  protected fits({ layout }: Accepted): boolean {
    return layout.kind === "groups";
  }

  private measureIn({ layout: { measures } }: Accepted): Measure | undefined {
    if (this.settings.by === BY_CHANCE) return undefined;
    return measures.find(({ label }) => label === this.settings.by) ?? measures[0];
  }

  protected async ask(space: Accepted, signal: AbortSignal): Promise<Split> {
    const { options } = space.layout;
    const [measure, seed] = [this.measureIn(space), this.settings.draw ?? "1"];
    const start = ((await sampleTuple(this.api, space.of, seed, signal)) ?? []) as Teams;
    if (!measure || start.length < 2) return { teams: start, isBest: false, measure };
    const find: Finder = async (window) => {
      const where = [options.where ?? [], { sum: { ...measure.sum, ...window } }].flat();
      const of = { groups: { ...options, count: start.length, where } } as Spec;
      try {
        return ((await searchTuple(this.api, of, seed, signal)) as Teams | undefined) ?? "none";
      } catch (error) {
        if (isTooComplex(error)) return "unknown";
        throw error;
      }
    };
    return { ...(await balance(start, measure.sum.field, find)), measure };
  }

  protected controls(space: Accepted): View {
    const choices = [...space.layout.measures.map(({ label }) => [label, label]), [BY_CHANCE, "nothing"]];
    const chosen = this.measureIn(space)?.label ?? BY_CHANCE;
    return html`<div class="fields controls">
      ${choices.length > 1 ? this.select(space, "by", "Balance by", choices, chosen) : nothing}
      <button type="button" class="primary" @click=${() => this.set(space, { draw: randomSeed() })}>Mix again</button>
    </div>`;
  }

  protected answerView({ teams, measure, isBest }: Split, { layout }: Accepted): View {
    if (teams.length === 0) return NOTHING_FITS;
    const totals = measure ? teams.map((team) => totalOf(team, measure)) : [];
    const sorted = [...totals].sort((a, b) => Number(a) - Number(b));
    const [low, high] = [sorted[0], sorted[sorted.length - 1]];
    const spread =
      Number(low) === Number(high) ? `Every team totals ${low}.` : `Totals run from ${low} to ${high}.`;
    const field = measure?.sum.field;
    const card = (
      team: readonly unknown[],
      i: number,
    ): View => html`<section class="team" aria-label="Team ${i + 1}">
      <h3>Team ${i + 1} <span>${totals[i] ?? ""}</span></h3>
      <ul>${team.map((member) => html`<li>${clipped(nameOf(member))} <span>${field === undefined ? "" : nameOf(cellOf(member, field))}</span></li>`)}</ul>
    </section>`;
    // A row for each member, as it was pasted, so that a spreadsheet can sort and filter by team.
    const fields = fieldsOf(itemsIn(layout.options));
    const cellsOf = (member: unknown): unknown[] =>
      fields.length > 0 ? fields.map((name) => cellOf(member, name)) : [member];
    const rows = (): unknown[][] =>
      teams.flatMap((team, i) => team.map((member) => [`Team ${i + 1}`, ...cellsOf(member)]));
    return html`<div class="teams">${teams.map(card)}</div>
      <div class="footer">
        <p role="status">${measure ? html`<strong>${spread}</strong> ${isBest && low !== high ? "No split is more even." : ""}` : nothing}</p>
        ${downloadButton("teams", ["Team", ...(fields.length > 0 ? fields : ["Name"])], rows)}
      </div>`;
  }
}
