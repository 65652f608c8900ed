import { html, nothing } from "lit-html";
import { maxBig } from "../../core/ground/math/bigint.js";
import { keyOf, type Value } from "../../core/ground/values.js";
import { labelOf } from "../editor/value-picker.js";
import { fraction } from "../numbers.js";
import { type Accepted, isCounted } from "../panels/panel.js";
import { tableView } from "../panels/table.js";
import { clipped, readableNumber, type View } from "../widgets.js";
import { type Found, numbered, Question } from "./question.js";

const OPTIONS = `query ExplorerOptions($of: SpaceInput!, $given: [MatchInput!]) {
  tupleSpace(of: $of) { options(given: $given) { count columns { column position values { value count } } } }
}`;
const LEFT =
  "query ExplorerLeft($of: SpaceInput!, $first: Int!) { tuples(of: $of, first: $first) { nodes { values text } } }";
/** Of a column, until all are asked for. */
const SHOWN_VALUES = 24;
/** The tuples that are left are listed once they are this few. */
const LISTED = 10;

interface Column {
  readonly column: string | null;
  /** Null in a selection, whose one column counts each item anywhere. */
  readonly position: number | null;
  readonly values: readonly { readonly value: Value; readonly count: string }[];
}

interface Options {
  readonly count: string;
  readonly columns: readonly Column[];
  readonly left?: readonly Found[];
}

interface Pick {
  readonly position: number | null;
  readonly value: Value;
}

const placeOf = ({ position }: Pick): object => (position === null ? {} : { position });

/** Picks values one by one, and shows how many tuples each of the others would leave. */
export class ChoosePanel extends Question<Options> {
  readonly title = "Choose";
  readonly id = "choose";
  private picks: readonly Pick[] = [];
  private showsAll = false;

  protected fits(space: Accepted): boolean {
    const { kind, options } = space.layout;
    const isSelection =
      ["combinations", "subsets"].includes(kind) || (kind === "permutations" && "size" in options);
    return isCounted(space) && (kind === "product" || isSelection) && (options.order ?? "SIZE") === "SIZE";
  }

  override reset(): void {
    super.reset();
    this.picks = [];
  }

  protected async ask({ of, layout }: Accepted, signal: AbortSignal): Promise<Options> {
    const { picks } = this;
    const given = picks.map((pick) => ({ ...placeOf(pick), in: [pick.value] }));
    const { options } = (
      await this.api.query<{ tupleSpace: { options: Options } }>(OPTIONS, { of, given }, signal)
    ).tupleSpace;
    if (picks.length === 0 || BigInt(options.count) > LISTED) return options;
    const rules = picks.map((pick) => ({ exclude: [{ ...placeOf(pick), notIn: [pick.value] }] }));
    const narrowed = {
      [layout.kind]: { ...layout.options, where: [layout.options.where ?? [], rules].flat() },
    };
    const { tuples } = await this.api.query<{ tuples: { nodes: Found[] } }>(
      LEFT,
      { of: narrowed, first: LISTED },
      signal,
    );
    return { ...options, left: tuples.nodes };
  }

  protected controls(): View {
    return nothing;
  }

  protected answerView({ count, columns, left }: Options, space: Accepted): View {
    const startOver = (): void => this.choose(space, []);
    const counts = columns.flatMap(({ values }) => values.map((option) => BigInt(option.count)));
    const most = counts.reduce(maxBig, 0n);
    const status =
      this.picks.length === 0
        ? "Pick a value to see what still goes with it."
        : html`<strong>${readableNumber(BigInt(count))} of ${readableNumber(space.count ?? 0n)}</strong> left`;
    return html`
      <div class="footer"><p role="status">${status}</p>
        <button type="button" class="quiet" aria-disabled=${this.picks.length === 0} @click=${startOver}>Start over</button></div>
      <div class="options">${columns.map((column) => this.columnView(column, most, space))}</div>
      ${left ? tableView("What is left", numbered(left), space.layout, { lead: "No." }) : nothing}`;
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
      const onClick = (): unknown =>
        isImpossible || this.choose(space, picked ? others : [...others, { position, value }]);
      return html`<button type="button" class="option" aria-pressed=${Boolean(picked)} aria-disabled=${isImpossible} @click=${onClick}>
        <span>${labelOf(value)}</span> <span class="tally">${readableNumber(BigInt(count))}</span>
        <span class="bar"><span class="fill" .style=${`width: ${100 * fraction(BigInt(count), most)}%`}></span></span></button>`;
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
    this.enter(space);
  }
}
