// What the panels that ask something of a space have in common.

import { html, nothing } from "lit-html";
import type { Value } from "../../core/ground/values.js";
import type { Spec } from "../../spec/types.js";
import type { Api } from "../api.js";
import type { Conflict, Culprit } from "../conflict.js";
import type { Job } from "../jobs.js";
import { Latest } from "../latest.js";
import type { Layout } from "../layout.js";
import { reasonOnly } from "../page-words.js";
import { CsvFile, MAX_FILE_MEGABYTES, save } from "../panels/csv-file.js";
import type { Accepted, Panel } from "../panels/panel.js";
import type { Row } from "../panels/table.js";
import { problemView, selectView, type View } from "../widgets.js";

export interface Asker {
  readonly api: Api;
  redraw(): void;
  /** A setting has changed, and the link should follow. */
  onSettings(): void;
  job(): Job | undefined;
  culpritsOf(conflict: Conflict, layout: Layout): Culprit[];
}

export interface Found {
  readonly values: Value[];
  readonly text: string;
}

type Rows = Iterable<readonly unknown[]> | AsyncIterable<readonly unknown[]>;

const SEARCH = `query ExplorerSearch($of: SpaceInput!, $first: Int!, $maximize: String, $minimize: String, $seed: String) {
  tupleSearch(of: $of, first: $first, maximize: $maximize, minimize: $minimize, seed: $seed) { values text }
}`;

export const PRINT_BUTTON = html`<button type="button" @click=${() => print()}>Print</button>`;

/** Asks when it comes into view, and again when a setting changes. */
export abstract class Question<Answer> implements Panel<Accepted> {
  abstract readonly title: string;
  abstract readonly id: string;
  settings: Readonly<Record<string, string>> = {};
  protected readonly api: Api;
  /** Kept until the next one comes, so that the page does not flash. */
  private last: { readonly space: Accepted; readonly answer: Answer } | undefined;

  /** Set while the answer in view is not the last that the server would give. */
  private progress: "improving" | "stopped" | undefined;
  private readonly asking: Latest;
  private readonly downloading: Latest;

  constructor(protected readonly asker: Asker) {
    this.api = asker.api;
    this.asking = new Latest(asker.redraw);
    this.downloading = new Latest(asker.redraw);
  }

  abstract suits(space: Accepted): boolean;
  /** Gives the answer, or else passes ever better ones to `show`. */
  protected abstract ask(
    space: Accepted,
    signal: AbortSignal,
    show: (answer: Answer) => void,
  ): Promise<Answer | undefined>;

  protected abstract answerView(answer: Answer, space: Accepted): View;

  /** Shown whether or not there is an answer. */
  protected controls(_: Accepted): View {
    return nothing;
  }

  reset(): void {
    this.asking.abort();
    this.downloading.abort();
    this.progress = undefined;
  }

  leave(): void {
    this.asking.abort();
    this.last = undefined;
  }

  enter(space: Accepted): void {
    this.progress = undefined;
    this.asking.run(
      async (signal) => {
        const show = (answer: Answer): void => {
          this.last = { space, answer };
          this.progress = "improving";
          this.asker.redraw();
        };
        const answer = await this.ask(space, signal, show);
        if (answer !== undefined) show(answer);
        this.progress = undefined;
      },
      () => {
        // An answer that was being improved is still an answer.
        if (!this.progress) this.last = undefined;
        this.progress = undefined;
      },
    );
  }

  view(space: Accepted): View {
    const { last, progress } = this;
    // The count may have come after the answer.
    const { count } = !last || last.space.of === space.of ? space : last.space;
    const waiting = this.asking.busy ? html`<p class="placeholder">Working it out…</p>` : nothing;
    const stop = (): void => {
      this.asking.abort();
      this.progress = "stopped";
    };
    const improving = html`<div class="footer improving"><progress aria-label="Progress"></progress><p class="note">Looking for a better one…</p>
      <button type="button" @click=${stop}>Stop here</button></div>`;
    return html`${this.controls(space)} ${problemView(reasonOnly(this.asking.problem ?? this.downloading.problem))} ${progress === "improving" ? improving : nothing}
      ${progress === "stopped" ? html`<p class="note">Stopped early, so this page's link may give a better one.</p>` : nothing}
      <div class="answer" aria-busy=${this.asking.busy && !progress}>${last ? this.answerView(last.answer, { ...last.space, count }) : waiting}</div>`;
  }

  /** The first tuples, the best or random ones. It needs no count. */
  protected async search(
    of: Spec,
    first: number,
    order: { maximize?: string; minimize?: string; seed?: string },
    signal: AbortSignal,
  ): Promise<Found[]> {
    return (await this.api.query<{ tupleSearch: Found[] }>(SEARCH, { of, first, ...order }, signal))
      .tupleSearch;
  }

  /** The file is named after the job, or else `name`. */
  protected downloadButton(
    name: string,
    header: readonly string[] | null,
    rows: (signal: AbortSignal) => Rows,
  ): View {
    const download = async (signal: AbortSignal): Promise<void> => {
      const file = new CsvFile(header, MAX_FILE_MEGABYTES);
      for await (const row of rows(signal)) file.add(row);
      signal.throwIfAborted();
      save(file.finish(), `${this.asker.job()?.title.toLowerCase().replaceAll(" ", "-") ?? name}.csv`);
    };
    const { busy } = this.downloading;
    const onClick = (): unknown => (busy ? this.downloading.abort() : this.downloading.run(download));
    return html`<button type="button" @click=${onClick}>${busy ? "Cancel" : "Download CSV"}</button>`;
  }

  /** Asks again with another seed. */
  protected mixButton(space: Accepted): View {
    return html`<button type="button" class="primary" @click=${() => this.set(space, { draw: randomSeed() })}>Mix again</button>`;
  }

  /** An empty text removes its setting. */
  protected store(changes: Record<string, string>): void {
    this.settings = Object.fromEntries(
      Object.entries({ ...this.settings, ...changes }).filter(([, text]) => text),
    );
    this.asker.onSettings();
  }

  protected set(space: Accepted, changes: Record<string, string>): void {
    this.store(changes);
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
    return selectView({ id: `setting-${key}`, label }, choices, value, (choice) =>
      this.set(space, { [key]: choice }),
    );
  }
}

export const randomSeed = (): string => crypto.getRandomValues(new Uint32Array(1))[0].toString(36);

/** Rows that have no rank are numbered from 1. */
export const numbered = (found: readonly Found[]): Row[] =>
  found.map((row, i) => ({ ...row, rank: BigInt(i + 1) }));
