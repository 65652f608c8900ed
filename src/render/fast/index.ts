// Picks the fastest path that suits each stretch of a span. All give the plain renderer's bytes.
import { Grid } from "../../core/families/grid.js";
import { BySize } from "../../core/families/selections/by-size.js";
import type { Family } from "../../core/family.js";
import { IndexedSource } from "../../core/indexed-source.js";
import { Wildcards } from "../../core/patterns/wildcards.js";
import type { Span } from "../../core/reading/walk.js";
import type { Source } from "../../core/source.js";
import { Output } from "../bytes/output.js";
import type { RenderedChunk } from "../chunk.js";
import type { RenderOptions } from "../options.js";
import type { PathName, Tuning } from "../tuning.js";
import { IndexRuns } from "./index-runs.js";
import { patchedChunks, suitsPatching } from "./patched-blocks.js";
import { patternTemplate } from "./pattern-template.js";
import { stampedChunks } from "./runs.js";
import { segmentsOf } from "./segments.js";
import { SplitRuns } from "./split-runs.js";
import { arrangementSplit } from "./splits/arrangements.js";
import { combinationSplit } from "./splits/combinations.js";
import { gridSplit } from "./splits/grid.js";
import type { Split, Task } from "./splits/split.js";
import { itemTemplate, type Template } from "./template.js";
import { ValueLines } from "./value-lines.js";

export function* fastChunks(
  whole: Source,
  wholeSpan: Span,
  options: RenderOptions,
  tuning: Tuning,
): Generator<RenderedChunk> {
  const out = new Output(tuning.chunkBytes);
  const valueLines = new ValueLines(options, out);
  for (const { source, span } of segmentsOf(whole, wholeSpan)) {
    const lines = Number(span.limit);
    const template = lines >= tuning.minLines ? templateOf(source, lines, options, tuning) : null;
    if (template) yield* templateChunks(template, span, out, tuning);
    else {
      tuning.onPath?.("values");
      yield* valueLines.chunks(source, span);
    }
  }
  yield* out.flush();
}

/** Encoding an item ahead costs a few lines' worth, so few lines of many items go without. */
const ITEMS_A_REUSE = 16;

function templateOf(source: Source, lines: number, options: RenderOptions, tuning: Tuning): Template | null {
  const pays = (lists: Iterable<{ readonly length: number }>): boolean =>
    [...lists].reduce((sum, { length }) => sum + length, 0) * tuning.minReuse <= lines * ITEMS_A_REUSE;
  if (source instanceof IndexedSource)
    return pays(new Set(source.lists)) ? itemTemplate(source, options) : null;
  if (source instanceof Wildcards && pays(source.wildcards.map(({ texts }) => texts))) {
    return patternTemplate(source, options);
  }
  return null;
}

function* templateChunks(
  template: Template,
  span: Span,
  out: Output,
  tuning: Tuning,
): Generator<RenderedChunk> {
  const lines = Number(span.limit);
  const cursor = yield* out.during(template.family.open(span.from));
  const task: Task = { pieces: template.pieces(cursor.length), lines, tuning };
  const [path, split] = splitOf(template.family, task);
  if (!split) {
    tuning.onPath?.("indexes");
    return yield* stampedChunks(new IndexRuns(cursor, template), lines, out);
  }
  const runs = new SplitRuns(split, task.pieces, cursor.indexes.slice(0, cursor.length));
  if (path === "grid" && suitsPatching(split, task)) {
    tuning.onPath?.("patched grid");
    yield* out.flush();
    yield* patchedChunks(runs, lines);
  } else {
    tuning.onPath?.(path);
    yield* stampedChunks(runs, lines, out);
  }
}

function splitOf(family: Family, task: Task): [PathName, Split | null] {
  if (family instanceof Grid) return ["grid", gridSplit(task)];
  if (!(family instanceof BySize)) return ["indexes", null];
  const { ordered, caps } = family.selection;
  const repeats = caps.every((cap) => cap >= task.pieces.length);
  if (ordered) return repeats ? ["grid", gridSplit(task)] : ["arrangements", arrangementSplit(task, caps)];
  if (repeats || caps.every((cap) => cap === 1))
    return ["combinations", combinationSplit(task, repeats ? 0 : 1)];
  return ["indexes", null];
}
