// What a live stream and a download share: a range to choose, and a meter.
import { html, nothing } from "lit-html";
import { badInput } from "../../core/ground/errors.js";
import { minBig } from "../../core/ground/math/bigint.js";
import type { Api } from "../api.js";
import { Latest } from "../latest.js";
import { fraction, readRankIn, readWhole, withCommas } from "../numbers.js";
import { reasonOnly } from "../page-words.js";
import { within } from "../problem.js";
import { problemView, readableNumber, TextBox, type View } from "../widgets.js";
import { isCounted, type Shown } from "./panel.js";

export interface Range {
  readonly from: bigint;
  readonly limit: bigint;
}

/** A panel that streams a range of ranks. */
export abstract class TransferPanel {
  readonly suits = isCounted;
  protected readonly task: Latest;
  protected meter: Meter | undefined;
  private readonly from = new TextBox("From rank", { shape: "number", placeholder: "0" });
  protected readonly limit = new TextBox("How many", { shape: "number", placeholder: "all" });

  constructor(
    protected readonly api: Api,
    protected readonly redraw: () => void,
  ) {
    this.task = new Latest(redraw);
  }

  reset(_: Shown | undefined): void {
    this.rewind();
    this.from.text = "";
    this.limit.text = "";
  }

  protected rewind(): void {
    this.task.abort();
    this.meter = undefined;
  }

  /** The range typed, cut to a space of this count. */
  protected readRange(count: bigint): Range {
    const from = readRankIn(count, this.from.text, "from");
    const limit = readWhole(this.limit.text, "limit") ?? count;
    if (limit === 0n) throw badInput("expected 1 or more", ["limit"]);
    return { from, limit: minBig(limit, count - from) };
  }

  protected rangeView(): View {
    const { problem } = this.task;
    const [atFrom, atLimit] = [within(problem, "from"), within(problem, "limit")];
    return html`${this.from.view(atFrom)}${this.limit.view(atLimit)}${atFrom || atLimit ? nothing : problemView(reasonOnly(problem))}`;
  }

  protected meterView(whileBusy: string, otherwise: string): View {
    const busy = this.api.offline ? "Reconnecting" : whileBusy;
    return this.meter?.view(this.task.busy ? busy : otherwise) ?? nothing;
  }
}

const REDRAW_MS = 80;
const RATE_SPAN_MS = 2000;

/** Counts tuples as they come, and has the page redrawn a few times a second however fast they do. */
export class Meter {
  done = 0;
  private samples: { readonly time: number; readonly done: number }[] = [];

  constructor(
    readonly range: Range,
    private readonly redraw: () => void,
  ) {}

  /** The part of the range that has not come yet. */
  get rest(): Range {
    return { from: this.range.from + BigInt(this.done), limit: this.range.limit - BigInt(this.done) };
  }

  async measure<Tuple>(tuples: AsyncIterable<Tuple>, take: (tuple: Tuple) => void): Promise<void> {
    const timer = setInterval(() => this.sample(), REDRAW_MS);
    try {
      for await (const tuple of tuples) {
        take(tuple);
        this.done++;
      }
    } finally {
      clearInterval(timer);
      this.samples = [];
    }
  }

  view(state: string): View {
    const { limit } = this.range;
    const rate = this.rate();
    return html`<div class="meter">
      <progress aria-label="Progress" .value=${fraction(BigInt(this.done), limit)}></progress>
      <p><strong role="status">${state}</strong> <span class="done">${withCommas(this.done)} of ${readableNumber(limit)}</span>
        <span class="rate">${rate === undefined ? "" : `${withCommas(Math.round(rate))} a second`}</span></p>
    </div>`;
  }

  private sample(): void {
    const time = performance.now();
    this.samples = [
      ...this.samples.filter((old) => time - old.time < RATE_SPAN_MS),
      { time, done: this.done },
    ];
    this.redraw();
  }

  private rate(): number | undefined {
    const [first, last] = [this.samples[0], this.samples[this.samples.length - 1]];
    if (!first || last.time - first.time < RATE_SPAN_MS / 4) return undefined;
    return ((last.done - first.done) * 1000) / (last.time - first.time);
  }
}
