import { html, nothing } from "lit-html";
import { EverywayError } from "../../core/ground/errors.js";
import { minBig } from "../../core/ground/math/bigint.js";
import type { Api } from "../api.js";
import { Latest } from "../latest.js";
import { readRankIn, shortRank } from "../numbers.js";
import { reasonOnly } from "../page-words.js";
import { type Problem, problemOf, within } from "../problem.js";
import { problemView, submitting, TextBox, type View } from "../widgets.js";
import { isCounted, type Panel, type Shown } from "./panel.js";
import { MAX_ROWS, type Row, tableView } from "./table.js";

const PAGE = `query ExplorerPage($of: SpaceInput!, $from: BigInt!, $first: Int!) {
  tuples(of: $of, from: $from, first: $first) { nodes { rank values text } }
}`;

interface PageData {
  readonly tuples: { readonly nodes: (Omit<Row, "rank"> & { readonly rank: string })[] };
}

/** Pages through a space, and jumps to any rank. */
export class BrowsePanel implements Panel {
  readonly title = "Browse";
  readonly suits = isCounted;
  from = 0n;
  pageSize = MAX_ROWS;
  /** Kept until the next page comes, so that the table does not flash. */
  private page: { readonly rows: Row[]; readonly layout: Shown["layout"] } | undefined;
  private readonly jump = new TextBox("Jump to rank", {
    shape: "number",
    hideLabel: true,
    placeholder: "Jump to rank",
  });
  private readonly loading: Latest;
  private jumpProblem: Problem | undefined;

  constructor(
    private readonly api: Api,
    redraw: () => void,
    private readonly onMove: () => void,
  ) {
    this.loading = new Latest(redraw);
  }

  reset(space: Shown | undefined): void {
    this.loading.abort();
    this.pageSize = MAX_ROWS;
    this.jump.text = "";
    if (space) this.go(space, this.from < space.count ? this.from : 0n);
  }

  view(space: Shown): View {
    const { from, page } = this;
    const { count } = space;
    const size = BigInt(this.pageSize);
    const [atStart, atEnd] = [from === 0n, from + size >= count];
    // Not `disabled`, which would drop the keyboard's focus on reaching an end.
    const step = (label: string, sign: string, rank: bigint, off: boolean): View =>
      html`<button type="button" aria-label=${label} title=${label} aria-disabled=${off}
        @click=${() => off || this.go(space, rank)}>${sign}</button>`;
    return html`
      <div class="toolbar">
        <nav class="pager" aria-label="Pages">
          ${step("First page", "«", 0n, atStart)} ${step("Previous page", "‹", from - minBig(from, size), atStart)}
          ${step("Next page", "›", from + size, atEnd)} ${step("Last page", "»", ((count - 1n) / size) * size, atEnd)}
        </nav>
        <p class="note">Ranks ${shortRank(from)} to ${shortRank(minBig(from + size, count) - 1n)}</p>
        <form class="jump" @submit=${submitting(() => this.jumpIn(space))}>
          ${this.jump.view(within(this.jumpProblem, "rank"))}<button>Go</button>
        </form>
      </div>
      ${problemView(reasonOnly(this.loading.problem))}
      <div aria-busy=${this.loading.busy}>${page ? tableView("Rows", page.rows, page.layout) : nothing}</div>`;
  }

  private jumpIn(space: Shown): void {
    try {
      this.go(space, readRankIn(space.count, this.jump.text, "rank"));
    } catch (error) {
      this.jumpProblem = problemOf(error);
    }
  }

  private go(space: Shown, from: bigint): void {
    this.from = from;

    this.jumpProblem = undefined;
    this.onMove();
    this.loading.run(
      async (signal) => {
        this.page = { rows: await this.fetchRows(space, signal), layout: space.layout };
      },
      () => {
        this.page = undefined;
      },
    );
  }

  /** Pages get shorter until the server's limits allow one. */
  private async fetchRows(space: Shown, signal: AbortSignal): Promise<Row[]> {
    try {
      const variables = { of: space.spec, from: String(this.from), first: this.pageSize };
      const { tuples } = await this.api.query<PageData>(PAGE, variables, signal);
      return tuples.nodes.map((node) => ({ ...node, rank: BigInt(node.rank) }));
    } catch (error) {
      if (!(error instanceof EverywayError) || error.code !== "LIMIT_EXCEEDED" || this.pageSize === 1)
        throw error;
      this.pageSize = Math.ceil(this.pageSize / 4);
      return this.fetchRows(space, signal);
    }
  }
}
