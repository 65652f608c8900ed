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

const BY_CHANCE = "-";
const TOO_HARD = "The most even split is too hard to find. To narrow the range, add a rule on the total.";
/** How far from the mean a near-even total may be, as a share of the range of the skills. The second is a last resort. */
const MARGINS = [1 / 30, 1 / 3];

interface Split {
  readonly teams: Groups;
  readonly measure?: Measure;
  /** The server gave up on the most even split, so there may be a better one. */
  readonly isRough?: true;
}

/** Splits people into teams, as evenly as their skills allow. */
export class TeamsPanel extends Question<Split> {
  readonly title = "Teams";
  readonly id = "teams";
  readonly defaults = { by: UNCHOSEN };

  suits({ layout }: Accepted): boolean {
    return layout.kind === "groups";
  }

  private measureIn({ layout: { measures } }: Accepted): Measure | undefined {
    if (this.settings.by === BY_CHANCE) return undefined;
    return measures.length === 1 ? measures[0] : measureNamed(this.settings.by, measures);
  }

  protected async ask(space: Accepted, signal: AbortSignal): Promise<Split> {
    const measure = this.measureIn(space);
    const seed = this.settings.draw ?? "1";
    const start = ((await this.search(space.of, 1, { seed }, signal))[0]?.values ?? []) as Groups;
    if (!measure || start.length < 2) return { teams: start, measure };
    // Of equally fair splits the search gives the first, so listing the people in a random order mixes the teams.
    const { items, chars, range, where = [], ...options } = space.layout.options;
    const groups = { ...options, items: start.flat(), ...(!options.sizes && { count: start.length }) };
    const find = async (order: object, ...rules: object[]): Promise<Groups | undefined> => {
      const of = { groups: { ...groups, where: [where, rules].flat() } } as Spec;
      try {
        return (await this.search(of, 1, order, signal))[0]?.values as Groups | undefined;
      } catch (error) {
        if (!isTooComplex(error)) throw error;
        return undefined;
      }
    };
    const totals = `within(it, ${expressionOf(measure)})`;
    const fairest = await find({ minimize: `max(${totals}) - min(${totals})` });
    if (fairest) return { teams: fairest, measure };
    for (const margin of MARGINS) {
      const teams = await find({ seed }, nearTheMean(start, measure, margin));
      if (teams) return { teams, measure, isRough: true };
    }
    return { teams: start, measure, isRough: true };
  }

  protected override controls(space: Accepted): View {
    const choices = [...space.layout.measures.map(({ label }) => [label, label]), [BY_CHANCE, "nothing"]];
    const chosen = this.measureIn(space)?.label ?? BY_CHANCE;
    return html`<div class="fields controls">
      ${choices.length > 1 ? this.select(space, "by", "Balance by", choices, chosen) : nothing} ${this.mixButton(space)}
    </div>`;
  }

  protected answerView({ teams, measure, isRough }: Split, { layout }: Accepted): View {
    if (teams.length === 0) return nothingFits();
    const totals = measure
      ? teams.map((team) => totalOf(team, measure)).sort((a, b) => Number(a) - Number(b))
      : [];
    const [low, high] = [totals[0], totals[totals.length - 1]];
    const spread =
      Number(low) === Number(high)
        ? html`<strong>Every team totals ${low}.</strong>`
        : html`<strong>Totals run from ${low} to ${high}.</strong> ${isRough ? TOO_HARD : "No split is more even."}`;
    return html`<div class="footer"><p class="lead-answer" role="status">${measure ? spread : html`<strong>These teams are drawn by chance.</strong>`}</p>
        ${PRINT_BUTTON} ${this.downloadButton("teams", ...memberRows("Team", teams, "Name"))}</div>
      ${cardsView("Team", teams, layout.nameOf, measure)}`;
  }
}

/** A rule that keeps each team's total near the mean. */
function nearTheMean(teams: Groups, measure: Measure, margin: number): object {
  const skills = teams
    .flat()
    .map((person) => Number(totalOf([person], measure)))
    .sort((a, b) => a - b);
  const mean = Number(totalOf(teams.flat(), measure)) / teams.length;
  const reach = margin * (skills[skills.length - 1] - skills[0]);
  const [min, max] = [mean - reach, mean + reach].map((bound) => bound.toFixed(4));
  return { sum: { ...measure.sum, min, max } };
}
