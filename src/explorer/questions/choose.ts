import { html, nothing } from "lit-html";
import { streamTuples } from "../../client/index.js";
import { maxBig } from "../../core/ground/math/bigint.js";
import { keyOf, type Value } from "../../core/ground/values.js";
import type { Spec } from "../../spec/types.js";
import { conflictOf, culpritsView } from "../conflict.js";
import { labelOf } from "../editor/value-picker.js";
import { Latest } from "../latest.js";
import { fraction } from "../numbers.js";
import { reasonOnly } from "../page-words.js";
import { MAX_FILE_ROWS } from "../panels/csv-file.js";
import { type Accepted, isCounted } from "../panels/panel.js";
import { MAX_ROWS, tableView } from "../panels/table.js";
import { clipped, problemView, readableNumber, type View } from "../widgets.js";
import { type Found, numbered, Question } from "./question.js";

const OPTIONS = `query ExplorerOptions($of: SpaceInput!, $given: [MatchInput!]) {
  tupleSpace(of: $of) { options(given: $given) { count columns { column position values { value count } } } }
}`;
const LEFT =
  "query ExplorerLeft($of: SpaceInput!, $first: Int!) { tuples(of: $of, first: $first) { nodes { values text } } }";
/** Of a column, until all are asked for. */
const SHOWN_VALUES = 24;

interface Column {
  readonly column: string | null;
  /** Null in a selection, whose one column counts each item anywhere. */
  readonly position: number | null;
  readonly values: readonly { readonly value: Value; readonly count: string }[];
}

interface Options {
  readonly count: string;
  readonly columns: readonly Column[];
  /** The space of the tuples that are left, and the first of them. */
  readonly narrowed: Spec;
  readonly left: readonly Found[];
}

interface Pick {
  readonly position: number | null;
  readonly value: Value;
}

const placeOf = ({ position }: Pick): object => (position === null ? {} : { position });
const matchOf = (pick: Pick): object => ({ ...placeOf(pick), in: [pick.value] });

/** Picks values one by one, and shows how many tuples each of the others would leave. */
export class ChoosePanel extends Question<Options> {
  readonly title = "Choose";
  readonly id = "choose";
  private picks: readonly Pick[] = [];
  private showsAll = false;
  /** Why the greyed value that was last clicked is ruled out. */
  private reason: View = nothing;
  private readonly explaining = new Latest(this.asker.redraw);

  suits(space: Accepted): boolean {
    const { kind, options } = space.layout;
    const isSelection =
      ["combinations", "subsets"].includes(kind) || (kind === "permutations" && "size" in options);
    return isCounted(space) && (kind === "product" || isSelection) && (options.order ?? "SIZE") === "SIZE";
  }

  override reset(): void {
    super.reset();
    this.picks = [];
    this.forgetReason();
  }

  protected async ask({ of, layout }: Accepted, signal: AbortSignal): Promise<Options> {
    const { picks } = this;
    const given = picks.map(matchOf);
    const { options } = (
      await this.api.query<{ tupleSpace: { options: Options } }>(OPTIONS, { of, given }, signal)
    ).tupleSpace;
    const rules = picks.map((pick) => ({ exclude: [{ ...placeOf(pick), notIn: [pick.value] }] }));
    const narrowed = {
      [layout.kind]: { ...layout.options, where: [layout.options.where ?? [], rules].flat() },
    };
    const { tuples } = await this.api.query<{ tuples: { nodes: Found[] } }>(
      LEFT,
      { of: narrowed, first: MAX_ROWS },
      signal,
    );
    return { ...options, narrowed, left: tuples.nodes };
  }

  protected answerView({ count, columns, narrowed, left }: Options, space: Accepted): View {
    const startOver = (): void => this.choose(space, []);
    const [{ layout }, { socket }, isSmall] = [space, this.api, BigInt(count) <= MAX_FILE_ROWS];
    async function* rows(signal: AbortSignal): AsyncIterable<string[]> {
      for await (const { values } of streamTuples(socket, narrowed, { signal })) yield layout.cells(values);
    }
    const counts = columns.flatMap(({ values }) => values.map((option) => BigInt(option.count)));
    const most = counts.reduce(maxBig, 0n);
    const status =
      this.picks.length === 0
        ? html`<strong>${readableNumber(BigInt(count))} ${this.asker.job() ? "variants" : "in all"}.</strong> Pick a value to see what goes with it.`
        : html`<strong>${readableNumber(BigInt(count))} of ${readableNumber(space.count ?? 0n)}</strong> left`;
    return html`
      <div class="footer"><p class="lead-answer" role="status">${status}</p>
        <button type="button" class="quiet" aria-disabled=${this.picks.length === 0} @click=${startOver}>Start over</button>
        ${isSmall ? this.downloadButton("choices", layout.header(), rows) : nothing}</div>
      <div class="options">${columns.map((column) => this.columnView(column, most, space))}</div>
      ${this.reason} ${problemView(reasonOnly(this.explaining.problem))}
      ${tableView("What is left", numbered(left), layout, { lead: "No." })}
      ${BigInt(count) > left.length ? html`<p class="hint">These are the first ${left.length}. ${isSmall ? "The download has all." : "A file cannot hold them all."}</p>` : nothing}`;
  }

  /** A count of `most` fills its bar. */
  private columnView({ column, position, values }: Column, most: bigint, space: Accepted): View {
    const name = clipped(column ?? (position === null ? "items" : `factor ${position + 1}`), 60);
    const option = ({ value, count }: Column["values"][number]): View => {
      const picked = this.picks.find(
        (pick) => pick.position === position && keyOf(pick.value) === keyOf(value),
      );
      const isImpossible = count === "0" && !picked;
      // A position holds one value, but a selection holds several items.
      const others = this.picks.filter(
        (pick) => pick !== picked && (position === null || pick.position !== position),
      );
      const picks = picked ? others : [...others, { position, value }];
      const onClick = (): void => (isImpossible ? this.explain(space, picks) : this.choose(space, picks));
      const share = `--share: ${100 * fraction(BigInt(count), most)}%`;
      return html`<button type="button" class="option ${isImpossible ? "greyed" : ""}" aria-pressed=${Boolean(picked)}
        .style=${share} @click=${onClick}>
        <span>${labelOf(value, space.layout.nameOf)}</span> <span class="tally">${isImpossible ? "Why not?" : readableNumber(BigInt(count))}</span></button>`;
    };
    const shown = this.showsAll ? values : values.slice(0, SHOWN_VALUES);
    const showAll = (): void => {
      this.showsAll = true;
    };
    return html`<div role="group" aria-label=${name} class=${position === null ? "wide" : ""}><h3>${name}</h3>${shown.map(option)}
      ${shown.length < values.length ? html`<button type="button" class="quiet" @click=${showAll}>Show all</button>` : nothing}</div>`;
  }

  private choose(space: Accepted, picks: readonly Pick[]): void {
    this.picks = picks;
    this.forgetReason();
    this.enter(space);
  }

  private forgetReason(): void {
    this.explaining.abort();
    this.reason = nothing;
  }

  /** Asks which rules and which of the other picks rule out the last of these picks. */
  private explain({ of, layout }: Accepted, picks: readonly Pick[]): void {
    const { value } = picks[picks.length - 1];
    const ask = async (signal: AbortSignal): Promise<void> => {
      const conflict = await conflictOf(this.api, of, picks.map(matchOf), signal);
      if (!conflict) return;
      const others = conflict.given
        .filter((i) => i < picks.length - 1)
        .map((i) => labelOf(picks[i].value, layout.nameOf));
      const verdict = others.length > 0 ? `does not go with ${others.join(" and ")}` : "is ruled out";
      this.reason = html`<div class="reason" role="alert"><p><strong>${labelOf(value, layout.nameOf)}</strong> ${verdict}.</p>
        ${culpritsView(this.asker.culpritsOf(conflict, layout))}</div>`;
      requestAnimationFrame(() => document.querySelector(".reason")?.scrollIntoView({ block: "nearest" }));
    };
    this.explaining.run(ask);
  }
}
