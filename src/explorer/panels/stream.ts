import { html } from "lit-html";
import { streamTuples } from "../../client/index.js";
import { Select, submitting, type View } from "../widgets.js";
import type { Panel, Shown } from "./panel.js";
import { MAX_ROWS, type Row, tableView } from "./table.js";
import { Meter, TransferPanel } from "./transfer.js";

const SPEEDS = { 10: "10 a second", 100: "100 a second", 10000: "10,000 a second", Infinity: "Full speed" };

/** A live stream, of which the last few rows are shown. Pausing ends it; resuming starts at the next rank. */
export class StreamPanel extends TransferPanel implements Panel {
  readonly title = "Stream";
  private readonly speed = new Select<string>("Speed", SPEEDS, "10");
  private rows: Row[] = [];

  leave(): void {
    this.task.abort();
  }

  view(space: Shown): View {
    const { meter } = this;
    const running = this.task.busy;
    const paused = !running && meter !== undefined && meter.rest.limit > 0n;

    return html`
      <form class="fields controls" @submit=${submitting(() => (running ? this.leave() : this.start(space)))}>
        <div class="contents" @input=${() => this.rewind()}>${this.rangeView()}</div>
        ${this.speed.view(() => running && this.start(space))}
        <div class="actions">
          <button class="primary">${running ? "Pause" : paused ? "Resume" : "Start"}</button>
          <button type="button" aria-disabled=${!meter} @click=${() => this.rewind()}>Reset</button>
        </div>
      </form>
      ${this.meterView("Streaming", paused ? "Paused" : "Finished")}
      ${
        meter
          ? tableView("Latest results", this.rows.slice(-MAX_ROWS), space.layout)
          : html`<p class="placeholder">Results appear here as they come, and the latest ${MAX_ROWS} stay in view.</p>`
      }`;
  }

  private start({ spec, count }: Shown): void {
    if (this.meter?.rest.limit === 0n) this.rewind();
    if (!this.meter) this.rows = [];
    this.task.run(async (signal) => {
      this.meter ??= new Meter(this.readRange(count), this.redraw);
      const options = { ...this.meter.rest, perSecond: Number(this.speed.value), signal };
      await this.meter.measure(streamTuples(this.api.socket, spec, { ...options, text: true }), (row) => {
        if (this.rows.push(row) === 2 * MAX_ROWS) this.rows = this.rows.slice(MAX_ROWS);
      });
    });
  }
}
