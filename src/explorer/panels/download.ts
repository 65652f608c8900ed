import { html } from "lit-html";
import { streamTuples } from "../../client/index.js";
import { badInput } from "../../core/ground/errors.js";
import { shortRank, withCommas } from "../numbers.js";
import { submitting, type View } from "../widgets.js";
import { CsvFile, MAX_FILE_MEGABYTES, MAX_FILE_ROWS, save } from "./csv-file.js";
import type { Panel, Shown } from "./panel.js";
import { Meter, type Range, TransferPanel } from "./transfer.js";

const SUGGESTED_ROWS = 10_000n;

/** Saves a range as CSV. Nothing is saved unless all of the range has come. */
export class DownloadPanel extends TransferPanel implements Panel {
  readonly title = "Download";

  override reset(space: Shown | undefined): void {
    super.reset(space);
    if (space && space.count > SUGGESTED_ROWS) this.limit.text = withCommas(SUGGESTED_ROWS);
  }

  view(space: Shown): View {
    const running = this.task.busy;

    return html`
      <form class="fields controls" @submit=${submitting(() => (running ? this.rewind() : this.start(space)))}>
        ${this.rangeView()}
        <div class="actions"><button class="primary">${running ? "Cancel" : "Download CSV"}</button></div>
      </form>
      ${this.meterView("Downloading", "Saved")}
      <p class="hint">A file holds up to ${withCommas(MAX_FILE_ROWS)} rows and ${MAX_FILE_MEGABYTES} MB.
        The <code>everyway</code> command writes files of any size.</p>`;
  }

  private start({ spec, count, layout }: Shown): void {
    this.rewind();
    this.task.run(
      async (signal) => {
        const range = this.readRange(count);
        if (range.limit > MAX_FILE_ROWS) {
          throw badInput(`a file holds up to ${withCommas(MAX_FILE_ROWS)} rows`, ["limit"]);
        }
        const file = new CsvFile(layout.header(), MAX_FILE_MEGABYTES);
        this.meter = new Meter(range, this.redraw);
        const tuples = streamTuples(this.api.socket, spec, { ...range, signal });
        await this.meter.measure(tuples, ({ values }) => file.add(layout.cells(values)));
        save(file.finish(), fileNameOf(range));
      },
      () => {
        this.meter = undefined;
      },
    );
  }
}

function fileNameOf({ from, limit }: Range): string {
  const [first, last] = [from, from + limit - 1n].map((rank) => shortRank(rank).replaceAll(",", ""));
  return `everyway-${first}-to-${last}.csv`;
}
