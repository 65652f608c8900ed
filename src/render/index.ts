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
  yield* span.limit < TUNING.minLines
    ? plainChunks(source, span, options)
    : fastChunks(source, span, options, TUNING);
}
