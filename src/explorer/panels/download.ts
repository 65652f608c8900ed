import { html, nothing } from "lit-html";
import { streamTuples } from "../../client/index.js";
import { badInput } from "../../core/ground/errors.js";
import type { Api } from "../api.js";
import { Latest } from "../latest.js";
import { shortRank, withCommas } from "../numbers.js";
import { type Problem, problemOf } from "../problem.js";
import { submitting, type View } from "../widgets.js";
import { CsvFile, MAX_FILE_MEGABYTES, MAX_FILE_ROWS, save } from "./csv-file.js";
import { isCounted, type Panel, type Shown } from "./panel.js";
import { Meter, type Range, RangeFields } from "./transfer.js";

const SUGGESTED_ROWS = 10_000n;

/** Saves a range as CSV. Nothing is saved unless all of the range has come. */
export class DownloadPanel implements Panel {
  readonly title = "Download";
  readonly suits = isCounted;
  private readonly range = new RangeFields();
  private readonly downloading: Latest;
  private meter: Meter | undefined;
  private problem: Problem | undefined;

  constructor(
    private readonly api: Api,
    private readonly redraw: () => void,
  ) {
    this.downloading = new Latest(redraw);
  }

  reset(space: Shown | undefined): void {
    this.cancel();
    this.range.clear(space && space.count > SUGGESTED_ROWS ? withCommas(SUGGESTED_ROWS) : "");
  }

  view(space: Shown): View {
    const running = this.downloading.busy;
    const runningState = this.api.offline ? "Reconnecting" : "Downloading";
    return html`
      <form class="fields controls" @submit=${submitting(() => (running ? this.cancel() : this.start(space)))}>
        ${this.range.view(this.problem)}
        <div class="actions"><button class="primary">${running ? "Cancel" : "Download CSV"}</button></div>
      </form>
      ${this.meter?.view(running ? runningState : "Saved") ?? nothing}
      <p class="hint">A file holds up to ${withCommas(MAX_FILE_ROWS)} rows and ${MAX_FILE_MEGABYTES} MB.
        The <code>everyway</code> command writes files of any size.</p>`;
  }

  private cancel(): void {
    this.downloading.abort();
    this.meter = undefined;
    this.problem = undefined;
  }

  private start({ spec, count, layout }: Shown): void {
    this.cancel();
    this.downloading.run(
      async (signal) => {
        const range = this.range.read(count);
        if (range.limit > MAX_FILE_ROWS) {
          throw badInput(`a file holds up to ${withCommas(MAX_FILE_ROWS)} rows`, ["limit"]);
        }
        const file = new CsvFile(layout.header(), MAX_FILE_MEGABYTES);
        this.meter = new Meter(range, this.redraw);
        const tuples = streamTuples(this.api.socket, spec, { ...range, signal });
        await this.meter.measure(tuples, ({ values }) => file.add(layout.cells(values)));
        save(file.finish(), fileNameOf(range));
      },
      (error) => {
        this.meter = undefined;
        this.problem = problemOf(error);
      },
    );
  }
}

function fileNameOf({ from, limit }: Range): string {
  const [first, last] = [from, from + limit - 1n].map((rank) => shortRank(rank).replaceAll(",", ""));
  return `everyway-${first}-to-${last}.csv`;
}
