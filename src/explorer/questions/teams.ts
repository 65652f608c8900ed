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
/** The most even split is seldom this slow. Where it is, near-even ones are shown in the meantime. */
const PATIENCE_MS = 1000;
/** How far from the mean their totals may be, as shares of the range of the skills. */
const MARGINS = [1 / 3, 1 / 10, 1 / 30, 1 / 100];

interface Split {
  readonly teams: Groups;
  readonly measure?: Measure;
  /** The server has not found the most even split, so there may be a better one. */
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

  protected async ask(space: Accepted, signal: AbortSignal, show: (split: Split) => void): Promise<Split> {
    const measure = this.measureIn(space);
    const seed = this.settings.draw ?? "1";
    const start = ((await this.search(space.of, 1, { seed }, signal))[0]?.values ?? []) as Groups;
    if (!measure || start.length < 2) return { teams: start, measure };
    // Of equally fair splits the search gives the first, so listing the people in a random order mixes the teams.
    const { items, chars, range, where = [], ...options } = space.layout.options;
    const groups = { ...options, items: start.flat(), ...(!options.sizes && { count: start.length }) };
    const done = new AbortController();
    signal.addEventListener("abort", () => done.abort());
    const find = async (order: object, ...rules: object[]): Promise<Groups | undefined> => {
      const of = { groups: { ...groups, where: [where, rules].flat() } } as Spec;
      try {
        return (await this.search(of, 1, order, done.signal))[0]?.values as Groups | undefined;
      } catch (error) {
        if (!isTooComplex(error)) throw error;
        return undefined;
      }
    };
    const approach = async (): Promise<Split> => {
      let split: Split = { teams: start, measure, isRough: true };
      await new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
      for (const margin of MARGINS) {
        const teams = await find({ seed }, nearTheMean(start, measure, margin));
        if (!teams) break;
        split = { ...split, teams };
        show(split);
      }
      return split;
    };
    const totals = `within(it, ${expressionOf(measure)})`;
    const nearEven = approach();
    // Its failure matters only if it is awaited below.
    nearEven.catch(() => {});
    try {
      const teams = await find({ minimize: `max(${totals}) - min(${totals})` });
      return teams ? { teams, measure } : await nearEven;
    } finally {
      done.abort();
    }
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
        : html`<strong>Totals run from ${low} to ${high}.</strong> ${isRough ? "There may be a more even split." : "No split is more even."}`;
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
