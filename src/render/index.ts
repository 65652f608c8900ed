// Tuples to the bytes of text, CSV, TSV and JSON Lines.
import type { Span } from "../core/reading/walk.js";
import type { Source } from "../core/source.js";
import { type RenderedChunk, utf8 } from "./chunk.js";
import { csvLine } from "./csv.js";
import { fastChunks } from "./fast/index.js";
import { checkRenderOptions, csvOptionsOf, type RenderOptions } from "./options.js";
import { plainChunks } from "./plain.js";
import { TUNING } from "./tuning.js";

export type { RenderedChunk } from "./chunk.js";
export { checkRenderOptions, FORMATS, type Format, type RenderOptions } from "./options.js";

/** These come out before anything is prepared, so a reader that wants only a few, as `head` does, pays for no more. */
const OPENING_LINES = 1024n;

/** A line for each tuple of a span, which is within the source. Bad options throw at once. */
export function renderChunks(source: Source, span: Span, options: RenderOptions): Iterable<RenderedChunk> {
  checkRenderOptions(options);
  return headerAndLines(source, span, options);
}

function* headerAndLines(source: Source, span: Span, options: RenderOptions): Generator<RenderedChunk> {
  const { columns } = source.shape;
  if (options.header && columns && (options.format === "csv" || options.format === "tsv")) {
    yield { bytes: utf8(`${csvLine(columns, csvOptionsOf(options))}\n`), tuples: 0 };
  }
  const opening = span.limit < 2n * OPENING_LINES ? span.limit : OPENING_LINES;
  yield* plainChunks(source, { from: span.from, limit: opening }, options);
  const rest = { from: span.from + opening, limit: span.limit - opening };
  if (rest.limit > 0n) yield* fastChunks(source, rest, options, TUNING);
}
