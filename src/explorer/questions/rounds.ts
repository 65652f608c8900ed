import { html, nothing } from "lit-html";
import { badInput } from "../../core/ground/errors.js";
import { keyOf } from "../../core/ground/values.js";
import type { Accepted } from "../panels/panel.js";
import { capitalised } from "../problem.js";
import { itemsIn, type Namer } from "../vocabulary.js";
import { clipped, type View } from "../widgets.js";
import { cardsView, type Groups, memberRows, twinAmong, twinWarning } from "./cards.js";
import { PRINT_BUTTON, Question } from "./question.js";

const DESIGN = `ExplorerRounds($of: SpaceInput!, $rows: Int!, $seed: String) {
  tupleDesign(of: $of, rows: $rows, seed: $seed) { tuples { values } summary }
}`;
const ROUNDS = Array.from({ length: 40 }, (_, i) => [String(i + 1), String(i + 1)]);
/** With more people, the grid is too large to read. */
const MAX_GRID = 60;

interface Design {
  readonly tuples: readonly { readonly values: Groups }[];
  readonly summary: string;
}

/** Rounds of groups, in which people meet as evenly as can be. */
export class RoundsPanel extends Question<Design> {
  readonly title = "Rounds";
  readonly id = "rounds";

  suits({ layout }: Accepted): boolean {
    return layout.kind === "groups";
  }

  private get rounds(): string {
    return ROUNDS.find(([rounds]) => rounds === this.settings.rounds)?.[0] ?? "3";
  }

  protected async ask(
    { of, layout }: Accepted,
    signal: AbortSignal,
    show: (design: Design) => void,
  ): Promise<undefined> {
    const twin = twinAmong(itemsIn(layout.options).map(layout.nameOf));
    if (twin !== undefined) throw badInput(twinWarning(twin));
    const variables = { of, rows: Number(this.rounds), seed: this.settings.draw };
    await this.api.follow<{ tupleDesign: Design }>(DESIGN, variables, signal, ({ tupleDesign }) =>
      show(tupleDesign),
    );
  }

  protected override controls(space: Accepted): View {
    return html`<div class="fields controls">${this.select(space, "rounds", "Number of rounds", ROUNDS, this.rounds)} ${this.mixButton(space)}</div>`;
  }

  protected answerView({ tuples, summary }: Design, { layout }: Accepted): View {
    const rounds = tuples.map(({ values }) => values);
    const tables = rounds.map((groups) => memberRows("Group", groups, "Name"));
    const rows = (): unknown[][] =>
      tables.flatMap(([, rows], i) => rows().map((row) => [`Round ${i + 1}`, ...row]));
    const people = itemsIn(layout.options);
    return html`<div class="footer"><p class="lead-answer" role="status"><strong>${capitalised(summary)}.</strong></p>
        ${PRINT_BUTTON} ${this.downloadButton("rounds", ["Round", ...tables[0][0]], rows)}</div>
      ${rounds.map((groups, i) => html`<div class="round"><h2>Round ${i + 1}</h2>${cardsView("Group", groups, layout.nameOf)}</div>`)}
      ${people.length <= MAX_GRID ? meetingsView(people, rounds, layout.nameOf) : nothing}`;
  }
}

/** A grid with the rounds in which each two people meet. */
function meetingsView(people: readonly unknown[], rounds: readonly Groups[], nameOf: Namer): View {
  const seatings = rounds.map(
    (groups) => new Map(groups.flatMap((group, g) => group.map((person) => [keyOf(person), g]))),
  );
  const keys = people.map((person) => keyOf(person));
  const cell = (a: string, b: string): View => {
    if (a === b) return html`<td class="self"></td>`;
    const met = seatings.flatMap((seating, round) => (seating.get(a) === seating.get(b) ? round + 1 : []));
    return html`<td class=${["", "once"][met.length] ?? "again"}>${met.join(", ")}</td>`;
  };
  const names = people.map((person) => clipped(nameOf(person), 24));
  return html`<div class="round"><h2>Who meets whom, and in which round</h2>
    <div class="table meetings" role="region" aria-label="Who meets whom" tabindex="0"><table>
      <thead><tr><td></td>${names.map((name) => html`<th scope="col"><span>${name}</span></th>`)}</tr></thead>
      <tbody>${keys.map((a, i) => html`<tr><th scope="row">${names[i]}</th>${keys.map((b) => cell(a, b))}</tr>`)}</tbody>
    </table></div></div>`;
}
