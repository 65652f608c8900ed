import { html, nothing } from "lit-html";
import type { Spec } from "../spec/types.js";
import { Api } from "./api.js";
import { nothingFits } from "./conflict.js";
import { countHeadline, exactCount } from "./count-view.js";
import { Counter } from "./counter.js";
import { Editor } from "./editor/editor.js";
import { firstScreen, startOf } from "./first-screen.js";
import { showResults } from "./focus.js";
import { type Gift, giftView, readGift } from "./gift.js";
import { type Job, nextStepOf } from "./jobs.js";
import { type Link, type LinkedSpace, readLink, writeLink } from "./link.js";
import { counted } from "./numbers.js";
import { BrowsePanel } from "./panels/browse.js";
import { DownloadPanel } from "./panels/download.js";
import { GraphqlPanel } from "./panels/graphql.js";
import type { Accepted } from "./panels/panel.js";
import { StreamPanel } from "./panels/stream.js";
import { Tabs } from "./panels/tabs.js";
import { type Problem, problemOf } from "./problem.js";
import { QUESTIONS } from "./questions/index.js";
import { TokenForm } from "./token-form.js";
import { UndoStack, undoable } from "./undo.js";
import { checkbox, copy, noteView, problemView, TextBox, type View } from "./widgets.js";

const TYPING_PAUSE_MS = 120;

/** Ties the editor, the URL and the panels together. */
export class App {
  private readonly api: Api;
  private readonly counter: Counter;
  private readonly browse: BrowsePanel;
  private readonly tabs: Tabs;
  private readonly tokenForm: TokenForm;
  private readonly editor = new Editor({
    edited: (box) => this.edited(box),
    replaced: () => this.replaced(),
  });
  private readonly undoStack = new UndoStack();
  private readonly seed = new TextBox("Seed", { shape: "word" });
  private readonly shuffle = undoable({ isOn: false });
  /** The last space that could be read, which is what the URL holds. Undefined on the first screen, and for a gift. */
  private link: LinkedSpace | undefined;
  private gift: Gift | undefined;
  /** What the job still needs from its user. */
  private nextStep: string | undefined;
  private linkProblem: Problem | undefined;
  private typing: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly redraw: () => void) {
    this.api = new Api(redraw);
    this.browse = new BrowsePanel(this.api, redraw, () => this.updateUrl());
    const asker = {
      api: this.api,
      redraw,
      onSettings: () => this.updateUrl(),
      job: () => this.editor.job,
      culpritsOf: this.editor.culpritsOf.bind(this.editor),
    };
    this.tabs = new Tabs(
      [
        this.browse,
        ...QUESTIONS.map((Panel) => new Panel(asker)),
        new StreamPanel(this.api, redraw),
        new DownloadPanel(this.api, redraw),
        new GraphqlPanel(this.api, this.browse),
      ],
      asker,
    );
    this.counter = new Counter(this.api, redraw, this.tabs);
    this.tokenForm = new TokenForm(this.api, () => this.count());
  }

  openLink(hash: string): void {
    clearTimeout(this.typing);
    this.counter.invalidate();
    this.counter.clear();
    this.link = undefined;
    this.gift = undefined;
    this.linkProblem = undefined;
    this.shuffle.isOn = false;
    this.editor.clear();
    this.tabs.question = {};
    try {
      this.gift = readGift(hash);
      const link = this.gift ? undefined : readLink(hash);
      if (link) this.open(link);
    } catch (error) {
      this.linkProblem = problemOf(error);
    }
    this.redraw();
  }

  openFile(file: File): Promise<void> {
    return this.editor.openFile(file);
  }

  onKey(event: KeyboardEvent): void {
    if (!this.link || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    const key = event.key.toLowerCase();
    // Boxes outside the editor keep the browser's own undo.
    const isUndo =
      /^[yz]$/.test(key) &&
      !(event.target as Element).matches(":is(.results, .token) input[type=text], [type=password]");
    if (key === "enter") showResults();
    else if (isUndo) this.travel(key === "y" || event.shiftKey ? "redo" : "undo");
    else return;
    event.preventDefault();
  }

  view(): View {
    const screen = this.gift
      ? giftView(this.gift)
      : firstScreen((job, hasExample) => this.start(job, hasExample));
    return html`
      <header>
        <h1>Everyway</h1>
        <p>Count, page and stream every way to arrange things</p>
        <a href="graphql">GraphQL playground</a>
      </header>
      <main>${problemView(this.linkProblem)} ${this.link ? this.spaceView() : screen}</main>
      <p id="toast" aria-live="polite"></p>`;
  }

  private spaceView(): View {
    const { space, stale, problem, notes, conflict } = this.counter;
    const { job } = this.editor;
    const faults = conflict?.rules.map(({ path }) => ({
      path,
      reason: "this is among the rules that leave nothing",
    }));
    const step = (label: string, way: "undo" | "redo"): View =>
      html`<button type="button" aria-disabled=${this.undoStack.steps[way].length === 0} @click=${() => this.travel(way)}>${label}</button>`;
    return html`
      <div class="job-bar">
        <a href="#">All jobs</a><h2 id="job-title">${job?.title ?? "Any family"}</h2>
        <div class="actions">
          <button type="button" class="skip" @click=${showResults}>Skip to the results</button>
          ${step("Undo", "undo")} ${step("Redo", "redo")}
          <button type="button" @click=${() => copy(new URL(this.hash(), location.href).href, "the link")}>Copy link</button>
        </div>
      </div>
      ${this.tokenForm.view()}
      <section class="card editor" aria-labelledby="job-title">
        ${this.editor.view(problem, [...notes, ...(faults ?? [])])}
        <button type="button" class="running-count ${stale ? "stale" : ""}" ?hidden=${!space} @click=${showResults}>
          <span>${space && (!job || space.count === 0n) ? countHeadline(space) : nothing}</span> See the results ↓</button>
      </section>
      <section class="card results" aria-label="Results" tabindex="-1">${this.resultsView()}</section>`;
  }

  private resultsView(): View {
    const { space, stale, problem, outage, conflict } = this.counter;
    const retry = html`<div class="outage">${problemView(outage)}
      <button type="button" @click=${() => this.count()}>Try again</button></div>`;
    const failure = outage && this.api.refusedToken === undefined ? retry : nothing;
    const cause = outage ? "the server answers" : problem && "the input is mended";
    const waiting = cause ? `The answer appears once ${cause}.` : (this.nextStep ?? "Working it out…");
    if (!space) return html`${failure}<p class="placeholder">${waiting}</p>`;
    const { idleRules, job } = this.editor;
    const idle = `${counted(idleRules, "rule")} ${idleRules === 1 ? "is" : "are"} not in force.`;
    const isListing = this.tabs.selected(space)?.id === undefined;
    // A job leads with its answer, and shows the count only where its space is listed.
    const summary = !job || isListing ? this.summaryView(space, isListing) : nothing;
    return html`${failure} ${job ? nothing : summary}
      ${idleRules > 0 ? noteView({ path: [], reason: idle }) : nothing}
      ${
        space.count === 0n
          ? html`<div class="answer" ?inert=${stale}>${nothingFits(conflict && this.editor.culpritsOf(conflict, space.layout))}</div>`
          : this.tabs.view(space, stale, job ? summary : nothing)
      }`;
  }

  private summaryView(space: Accepted, canShuffle: boolean): View {
    const { stale, problem, outage } = this.counter;
    const shuffle = (isOn: boolean): void => {
      this.shuffle.isOn = isOn;
      if (isOn) this.seed.text = Math.random().toString(36).slice(2, 8);
    };
    return html`<div class="summary">
      <h2 class="count ${stale ? "stale" : ""}" aria-live="polite">${countHeadline(space)}</h2>
      <p class="note counting">${stale && !outage ? html`<span>${problem ? "Mend the marked input" : "Counting…"}</span>` : nothing}</p>
      <div class="shuffle" ?hidden=${!space.count || !canShuffle} @input=${(event: Event) => this.edited(event.target)}>
        ${this.shuffle.isOn ? this.seed.view() : nothing} ${checkbox("Shuffle", this.shuffle.isOn, shuffle)}
      </div>
      <div class="digits ${stale ? "stale" : ""}">${exactCount(space.count)}</div>
    </div>`;
  }

  private start(job: Job, hasExample: boolean): void {
    history.pushState(null, "", location.href);
    this.open({ ...startOf(job, hasExample), from: 0n });
    this.tabs.start(job.tab);
    this.updateUrl();
    scrollTo(0, 0);
    if (!hasExample) requestAnimationFrame(() => document.querySelector("textarea")?.focus());
  }

  private open({ seed, from, question, ...link }: Link): void {
    this.editor.load(link);
    this.tabs.question = question ?? {};
    this.link = link;
    this.shuffle.isOn = seed !== undefined;
    this.seed.text = seed ?? "";
    this.browse.from = from;
    this.linkProblem = undefined;
    this.count();
    this.undoStack.clear();
  }

  /** A new family or file is a step for the back button. Typing and paging are not. */
  private replaced(): void {
    // The address follows typing only after a pause, so the history entry that is left behind is brought up to date.
    this.updateUrl();
    history.pushState(null, "", location.href);
    const isFirst = !this.link;
    this.link ??= { space: "{}" };
    this.counter.problem = undefined;
    this.edited();
    if (isFirst) this.undoStack.clear();
    this.refresh();
  }

  private travel(way: "undo" | "redo"): void {
    if (!this.undoStack.travel(way)) return;
    this.browse.from = 0n;
    this.refresh();
  }

  /** `box` is the control that was changed, if it was one. */
  private edited(box?: EventTarget | null): void {
    this.counter.invalidate();
    this.browse.from = 0n;
    this.linkProblem = undefined;
    try {
      this.readEditor();
    } catch {
      // Shown once the typing pauses.
    }
    this.undoStack.commit((box as Element | undefined)?.matches("textarea, [type=text]") && box);
    clearTimeout(this.typing);
    this.typing = setTimeout(() => this.refresh(), TYPING_PAUSE_MS);
  }

  private refresh(): void {
    this.count();
    this.updateUrl();
  }

  private count(): void {
    clearTimeout(this.typing);
    this.counter.count(() => this.readEditor(), this.shuffle.isOn ? this.seed.text : undefined);
  }

  /** Undefined while the job lacks something. */
  private readEditor(): Spec | undefined {
    const [spec, { job }] = [this.editor.spec(), this.editor];
    this.link = this.editor.linkTo(spec);
    this.nextStep = job && nextStepOf(job, Object(spec[job.kind]));
    return this.nextStep ? undefined : spec;
  }

  private hash(): string {
    const seed = this.shuffle.isOn ? this.seed.text : undefined;
    return this.link
      ? writeLink({ ...this.link, seed, from: this.browse.from, question: this.tabs.question })
      : location.hash;
  }

  private updateUrl(): void {
    try {
      history.replaceState(null, "", this.hash());
    } catch {
      // Browsers refuse very long URLs, and many changes in a short time.
      this.linkProblem = { path: [], reason: "the browser would not put this space in the address" };
    }
  }
}
