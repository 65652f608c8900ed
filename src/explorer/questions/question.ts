// What the panels that ask something of a space have in common.
import { html, nothing } from "lit-html";
import type { Value } from "../../core/ground/values.js";
import type { Api } from "../api.js";
import { Latest } from "../latest.js";
import { inPageWords } from "../page-words.js";
import { CsvFile, save } from "../panels/csv-file.js";
import type { Accepted, Panel } from "../panels/panel.js";
import type { Row } from "../panels/table.js";
import { type Problem, problemOf } from "../problem.js";
import { freshId, problemView, type View } from "../widgets.js";

export interface Asker {
  readonly api: Api;
  redraw(): void;
  /** A setting has changed, and the link should follow. */
  onSettings(): void;
}

export interface Found {
  readonly values: Value[];
  readonly text: string;
}

export const NOTHING_FITS = html`<p class="placeholder">Nothing fits. Loosen a rule or a size.</p>`;

/** Asks when it comes into view, and again when a setting changes. */
export abstract class Question<Answer> implements Panel<Accepted> {
  abstract readonly title: string;
  abstract readonly id: string;
  settings: Readonly<Record<string, string>> = {};
  protected readonly api: Api;
  /** Kept until the next one comes, so that the page does not flash. */
  private last: { readonly space: Accepted; readonly answer: Answer } | undefined;
  private problem: Problem | undefined;
  private readonly asking: Latest;
  private readonly idPrefix = freshId();

  constructor(private readonly asker: Asker) {
    this.api = asker.api;
    this.asking = new Latest(asker.redraw);
  }

  protected abstract fits(space: Accepted): boolean;
  protected abstract ask(space: Accepted, signal: AbortSignal): Promise<Answer>;
  /** Shown whether or not there is an answer. */
  protected abstract controls(space: Accepted): View;
  protected abstract answerView(answer: Answer, space: Accepted): View;

  suits(space: Accepted): space is Accepted {
    return this.fits(space);
  }

  reset(): void {
    this.asking.abort();
  }

  leave(): void {
    this.asking.abort();
    this.last = undefined;
  }

  enter(space: Accepted): void {
    this.problem = undefined;
    if (space.count === 0n) return;
    this.asking.run(
      async (signal) => {
        this.last = { space, answer: await this.ask(space, signal) };
      },
      (error) => {
        this.last = undefined;
        this.problem = inPageWords({ path: [], reason: problemOf(error).reason });
      },
    );
  }

  view(space: Accepted): View {
    if (space.count === 0n) return NOTHING_FITS;
    const { last } = this;
    const waiting = this.asking.busy ? html`<p class="placeholder">Working it out…</p>` : nothing;
    return html`${this.controls(space)} ${problemView(this.problem)}
      <div class="answer" aria-busy=${this.asking.busy}>${last ? this.answerView(last.answer, last.space) : waiting}</div>`;
  }

  protected set(space: Accepted, changes: Record<string, string>): void {
    this.settings = Object.fromEntries(
      Object.entries({ ...this.settings, ...changes }).filter(([, text]) => text),
    );
    this.asker.onSettings();
    this.enter(space);
  }

  /** A drop-down list for one setting. `choices` pairs each value with its label. */
  protected select(
    space: Accepted,
    key: string,
    label: string,
    choices: readonly string[][],
    value: string,
  ): View {
    const id = `${this.idPrefix}-${key}`;
    const onInput = (event: Event): void =>
      this.set(space, { [key]: (event.target as HTMLSelectElement).value });
    return html`<div class="field choice"><label for=${id}>${label}</label><select id=${id} @input=${onInput}>
      ${choices.map(([choice, text]) => html`<option value=${choice} .selected=${choice === value}>${text}</option>`)}
    </select></div>`;
  }
}

export const randomSeed = (): string => crypto.getRandomValues(new Uint32Array(1))[0].toString(36);

/** Rows that have no rank are numbered from 1. */
export const numbered = (found: readonly Found[]): Row[] =>
  found.map((row, i) => ({ ...row, rank: BigInt(i + 1) }));

export function downloadButton(
  name: string,
  header: readonly string[] | null,
  rows: () => readonly unknown[][],
): View {
  const onClick = (): void => {
    const file = new CsvFile(header, Number.POSITIVE_INFINITY);
    for (const row of rows()) file.add(row);
    save(file.finish(), `${name}.csv`);
  };
  return html`<button type="button" @click=${onClick}>Download CSV</button>`;
}
