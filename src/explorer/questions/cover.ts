import { html, nothing } from "lit-html";
import { nothingFits } from "../conflict.js";
import { counted, withCommas } from "../numbers.js";
import { inPageWords } from "../page-words.js";
import type { Accepted } from "../panels/panel.js";
import { tableView } from "../panels/table.js";
import { noteOf } from "../problem.js";
import { listsOf } from "../vocabulary.js";
import { noteView, readableNumber, type View } from "../widgets.js";
import { type Found, numbered, Question } from "./question.js";

const COVER = `ExplorerCover($of: SpaceInput!, $strength: Int!) {
  tupleCover(of: $of, strength: $strength) { tuples { values text } interactions lowerBound notes }
}`;
const NOUNS = ["", "value", "pair", "triple"];
const SHOWN_ROWS = 100;

interface Cover {
  readonly tuples: Found[];
  readonly interactions: string;
  readonly lowerBound: number;
  readonly notes: readonly string[];
  readonly strength: number;
}

const widthOf = ({ layout }: Accepted): number => layout.columns?.length ?? listsOf(layout.options).length;

/** Few rows of a product in which every pair of values meets. */
export class CoverPanel extends Question<Cover> {
  readonly title = "Cover pairs";
  readonly id = "cover";

  suits(space: Accepted): boolean {
    return space.layout.kind === "product" && widthOf(space) > 1;
  }

  private strengthIn(space: Accepted): number {
    return Math.min(
      /^[13]$/.test(this.settings.strength) ? Number(this.settings.strength) : 2,
      widthOf(space),
    );
  }

  protected async ask(
    space: Accepted,
    signal: AbortSignal,
    show: (cover: Cover) => void,
  ): Promise<undefined> {
    const strength = this.strengthIn(space);
    await this.api.follow<{ tupleCover: Cover }>(
      COVER,
      { of: space.of, strength },
      signal,
      ({ tupleCover }) => show({ ...tupleCover, strength }),
    );
  }

  protected override controls(space: Accepted): View {
    const choices = [1, 2, 3].slice(0, widthOf(space)).map((n) => [String(n), `Every ${NOUNS[n]}`]);
    return html`<div class="fields controls">
      ${this.select(space, "strength", "What to cover", choices, String(this.strengthIn(space)))}</div>`;
  }

  protected answerView(
    { tuples, interactions, lowerBound, notes, strength }: Cover,
    { count, layout }: Accepted,
  ): View {
    const { length } = tuples;
    if (length === 0) return nothingFits();
    const rows =
      count === undefined
        ? counted(length, "row")
        : html`${withCommas(length)} of ${readableNumber(count)} ${count === 1n ? "row" : "rows"}`;
    const least = length === lowerBound ? "No fewer can." : `It takes at least ${withCommas(lowerBound)}.`;
    return html`
      <div class="footer">
        <p class="lead-answer" role="status"><strong>${rows} ${length === 1 ? "covers" : "cover"} all ${counted(BigInt(interactions), NOUNS[strength])}.</strong> ${least}</p>
        ${this.downloadButton("tests", layout.header(), () => tuples.map(({ values }) => layout.cells(values)))}
      </div>
      ${notes.map((note) => noteView(inPageWords({ path: [], reason: noteOf(note).reason })))}
      ${tableView("The tests", numbered(tuples.slice(0, SHOWN_ROWS)), layout, { lead: "No." })}
      ${length > SHOWN_ROWS ? html`<p class="hint">These are the first ${SHOWN_ROWS}. The download has all.</p>` : nothing}`;
  }
}
