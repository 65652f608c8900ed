import { html, nothing } from "lit-html";
import { isTooComplex } from "../../core/ground/errors.js";
import type { Spec } from "../../spec/types.js";
import { nothingFits } from "../conflict.js";
import { expressionOf, totalOf } from "../layout.js";
import type { Accepted } from "../panels/panel.js";
import type { Measure } from "../vocabulary.js";
import type { View } from "../widgets.js";
import { cardsView, type Groups, memberRows } from "./cards.js";
import { measureNamed, UNCHOSEN } from "./measure-choice.js";
import { PRINT_BUTTON, Question } from "./question.js";
import { sampleTuple } from "./random-tuple.js";

const FAIREST = `query ExplorerTeams($of: SpaceInput!, $gap: String!) {
  tupleSearch(of: $of, first: 1, minimize: $gap) { values }
}`;
const BY_CHANCE = "-";
const TOO_HARD = "The most even split is too hard to find. To narrow the range, add a rule on the total.";

interface Split {
  readonly teams: Groups;
  readonly measure?: Measure;
  /** The server gave up on the most even split, so this one only keeps the rules. */
  readonly isUnbalanced?: true;
}

/** Splits people into teams, as evenly as their skills allow. */
export class TeamsPanel extends Question<Split> {
  readonly title = "Teams";
  readonly id = "teams";
  readonly defaults = { by: UNCHOSEN };

  protected fits({ layout }: Accepted): boolean {
    return layout.kind === "groups";
  }

  private measureIn({ layout: { measures } }: Accepted): Measure | undefined {
    if (this.settings.by === BY_CHANCE) return undefined;
    return measures.length === 1 ? measures[0] : measureNamed(this.settings.by, measures);
  }

  protected async ask(space: Accepted, signal: AbortSignal): Promise<Split> {
    const measure = this.measureIn(space);
    const start = ((await sampleTuple(this.api, space, this.settings.draw ?? "1", signal)) ?? []) as Groups;
    if (!measure || start.length < 2) return { teams: start, measure };
    // Of equally fair splits the search gives the first, so listing the people in a random order mixes the teams.
    const { items, chars, range, ...options } = space.layout.options;
    const of = {
      groups: { ...options, items: start.flat(), ...(!options.sizes && { count: start.length }) },
    } as Spec;
    const totals = `within(it, ${expressionOf(measure)})`;
    const variables = { of, gap: `max(${totals}) - min(${totals})` };
    try {
      const { tupleSearch } = await this.api.query<{ tupleSearch: { values: Groups }[] }>(
        FAIREST,
        variables,
        signal,
      );
      return { teams: tupleSearch[0]?.values ?? [], measure };
    } catch (error) {
      if (isTooComplex(error)) return { teams: start, measure, isUnbalanced: true };
      throw error;
    }
  }

  protected controls(space: Accepted): View {
    const choices = [...space.layout.measures.map(({ label }) => [label, label]), [BY_CHANCE, "nothing"]];
    const chosen = this.measureIn(space)?.label ?? BY_CHANCE;
    return html`<div class="fields controls">
      ${choices.length > 1 ? this.select(space, "by", "Balance by", choices, chosen) : nothing} ${this.mixButton(space)}
    </div>`;
  }

  protected answerView({ teams, measure, isUnbalanced }: Split): View {
    if (teams.length === 0) return nothingFits();
    const totals = measure
      ? teams.map((team) => totalOf(team, measure)).sort((a, b) => Number(a) - Number(b))
      : [];
    const [low, high] = [totals[0], totals[totals.length - 1]];
    const spread =
      Number(low) === Number(high)
        ? html`<strong>Every team totals ${low}.</strong>`
        : html`<strong>Totals run from ${low} to ${high}.</strong> ${isUnbalanced ? TOO_HARD : "No split is more even."}`;
    return html`<div class="footer"><p class="lead-answer" role="status">${measure ? spread : html`<strong>These teams are drawn by chance.</strong>`}</p>
        ${PRINT_BUTTON} ${this.downloadButton("teams", ...memberRows("Team", teams, "Name"))}</div>
      ${cardsView("Team", teams, measure)}`;
  }
}
