// Tuples to the bytes of text, CSV, TSV, JSON Lines and JSON.
import type { Span } from "../core/spaces/reading/walk.js";
import { type Source, tableColumnsOf } from "../core/spaces/source.js";
import type { RenderedChunk } from "./chunk.js";
import { fastChunks } from "./fast/index.js";
import { Frame } from "./frame.js";
import { checkRenderOptions, type RenderOptions } from "./options.js";
import { plainChunks } from "./plain.js";

export type { RenderedChunk } from "./chunk.js";
export { checkRenderOptions, FORMATS, type Format, isTable, type RenderOptions } from "./options.js";

/** These come out before anything is prepared, so a reader that wants only a few, as `head` does, pays for no more. */
const OPENING_LINES = 1024n;

/** A line for each tuple of a span, which is within the source. Bad options throw at once. */
export function renderChunks(source: Source, span: Span, options: RenderOptions): Iterable<RenderedChunk> {
  checkRenderOptions(options);
  return framedLines(source, span, options);
}

function* framedLines(source: Source, span: Span, options: RenderOptions): Generator<RenderedChunk> {
  const frame = new Frame(tableColumnsOf(source.shape), options);
  yield* frame.opening();
  for (const chunk of lineChunks(source, span, options)) yield frame.around(chunk);
  yield* frame.closing();
}

function* lineChunks(source: Source, span: Span, options: RenderOptions): Generator<RenderedChunk> {
  const opening = span.limit < 2n * OPENING_LINES ? span.limit : OPENING_LINES;
  yield* plainChunks(source, { from: span.from, limit: opening }, options);
  const rest = { from: span.from + opening, limit: span.limit - opening };
  if (rest.limit > 0n) yield* fastChunks(source, rest, options);
}
