// Picks the fastest path that suits each stretch of a span. All give the plain renderer's bytes.
import { Grid } from "../../core/families/grid.js";
import { BySize } from "../../core/families/selections/by-size.js";
import type { Family } from "../../core/family.js";
import { IndexedSource } from "../../core/indexed-source.js";
import { minBig } from "../../core/math/bigint.js";
import { Wildcards } from "../../core/patterns/wildcards.js";
import { type Leg, legsOf } from "../../core/reading/legs.js";
import type { Span } from "../../core/reading/walk.js";
import type { Source } from "../../core/source.js";
import { Output } from "../bytes/output.js";
import { Workspace } from "../bytes/workspace.js";
import type { RenderedChunk } from "../chunk.js";
import type { RenderOptions } from "../options.js";
import type { PathName, Tuning } from "../tuning.js";
import { GapRuns, suitsGaps } from "./gap-runs.js";
import { IndexRuns } from "./index-runs.js";
import { patchedChunks, suitsPatching } from "./patched-blocks.js";
import { patternTemplate } from "./pattern-template.js";
import { type Runs, stampedChunks } from "./runs.js";
import { SplitRuns } from "./split-runs.js";
import { arrangementSplit } from "./splits/arrangements.js";
import { combinationSplit } from "./splits/combinations.js";
import { gridSplit } from "./splits/grid.js";
import type { Split, Task } from "./splits/split.js";
import { MIN_LENGTH } from "./syntax.js";
import { itemTemplate, type Template } from "./template.js";
import { ValueLines } from "./value-lines.js";

const MOST_COUNTED = BigInt(Number.MAX_SAFE_INTEGER);

export function* fastChunks(
  whole: Source,
  span: Span,
  options: RenderOptions,
  tuning: Tuning,
): Generator<RenderedChunk> {
  const workspace = Workspace.borrow();
  try {
    const out = new Output(workspace, tuning.chunkBytes);
    const valueLines = new ValueLines(options, out);
    for (const leg of legsOf(whole, span)) {
      const template = leg.limit >= tuning.minLines ? templateOf(leg, options, tuning) : null;
      if (template) {
        for (let done = 0n; done < leg.limit; done += MOST_COUNTED) {
          const lines = Number(minBig(MOST_COUNTED, leg.limit - done));
          yield* templateChunks(template, leg.from + done, lines, out, tuning);
        }
      } else {
        tuning.onPath?.("values");
        yield* valueLines.chunks(leg.source, leg);
      }
    }
    yield* out.flush();
  } finally {
    workspace.giveBack();
  }
}

/** Encoding an item ahead costs a few lines' worth, so few lines of many items go without. */
const ITEMS_A_REUSE = 16;

function templateOf({ source, limit }: Leg, options: RenderOptions, tuning: Tuning): Template | null {
  const pays = (lists: Iterable<{ readonly length: number }>): boolean =>
    [...lists].reduce((sum, { length }) => sum + length, 0) * tuning.minReuse <=
    Number(limit) * ITEMS_A_REUSE;
  if (source instanceof IndexedSource)
    return pays(new Set(source.lists)) ? itemTemplate(source, options) : null;
  if (source instanceof Wildcards && pays(source.wildcards.map(({ texts }) => texts))) {
    return patternTemplate(source, options);
  }
  return null;
}

function* templateChunks(
  template: Template,
  from: bigint,
  lines: number,
  out: Output,
  tuning: Tuning,
): Generator<RenderedChunk> {
  const { workspace } = out;
  const cursor = yield* out.during(template.family.open(from));
  workspace.tails.clear();
  const task: Task = { pieces: template.pieces(cursor.length), tails: workspace.tails, lines, tuning };
  const [path, runs] = runsOf(template.family, cursor.indexes.slice(0, cursor.length), task, workspace) ?? [
    "indexes",
    new IndexRuns(cursor, template, workspace),
  ];
  tuning.onPath?.(path);
  if (path === "patched grid") {
    yield* out.flush();
    yield* patchedChunks(runs, lines, workspace);
  } else yield* stampedChunks(runs, lines, out);
}

/** Null where there is nothing better than the family's own cursor. */
function runsOf(
  family: Family,
  first: Int32Array,
  task: Task,
  workspace: Workspace,
): [PathName, Runs] | null {
  const { length } = first;
  if (length < MIN_LENGTH) return null;
  const splitRuns = (path: PathName, split: Split | null): [PathName, Runs] | null =>
    split && [path, new SplitRuns(split, task.pieces, first, workspace)];
  const selection = family instanceof BySize ? family.selection : null;
  if (family instanceof Grid || (selection?.ordered && selection.caps.every((cap) => cap >= length))) {
    const split = gridSplit(task);
    return splitRuns(suitsPatching(split, task) ? "patched grid" : "grid", split);
  }
  if (!selection) return null;
  const { ordered, caps } = selection;
  if (!ordered) return splitRuns("combinations", combinationSplit(task, caps));
  return (
    splitRuns("arrangements", arrangementSplit(task, caps)) ??
    (suitsGaps(caps, length) ? ["gaps", new GapRuns(caps, task.pieces, first, workspace)] : null)
  );
}
