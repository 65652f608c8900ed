// The definition of the output: each line is made afresh as a string. It lists the first lines
// of every span, and the fast paths are tested against it.
import { type Span, Walk } from "../core/reading/walk.js";
import { type Cursor, REOPEN, type Source } from "../core/source.js";
import { textOf } from "../core/values.js";
import { CHUNK_MS, type RenderedChunk, utf8 } from "./chunk.js";
import { csvLine } from "./csv.js";
import { jsonLine } from "./json.js";
import { csvOptionsOf, type RenderOptions } from "./options.js";

/** Chunks start small and double, so that the first lines show at once. */
const FIRST_CHARACTERS = 2 ** 10;
const MOST_CHARACTERS = 2 ** 16;

export function* plainChunks(source: Source, span: Span, options: RenderOptions): Generator<RenderedChunk> {
  const walk = new Walk(source, span);
  const lineOf = lineMaker(options);
  let [text, tuples, deadline] = ["", 0, Date.now() + CHUNK_MS];
  let enough = FIRST_CHARACTERS;
  function* cutIfDue(): Generator<RenderedChunk> {
    if (text.length < enough && Date.now() < deadline) return;
    yield { bytes: utf8(text), tuples };
    [text, tuples, deadline] = ["", 0, Date.now() + CHUNK_MS];
    enough = Math.min(2 * enough, MOST_CHARACTERS);
  }

  while (!walk.isDone) {
    if (walk.tryNext() === REOPEN) for (const _pause of walk.reopen()) yield* cutIfDue();
    text += `${lineOf(walk.cursor)}\n`;
    tuples++;
    yield* cutIfDue();
  }
  if (tuples > 0) yield { bytes: utf8(text), tuples };
}

/** A tuple's line, without its line end. */
export type LineMaker = (tuple: Pick<Cursor, "values" | "layout">) => string;

export function lineMaker(options: RenderOptions): LineMaker {
  const { format, separator, field } = options;
  if (format === "text") return ({ values, layout }) => textOf(values, separator ?? layout.separator, field);
  if (format === "jsonl") return ({ values, layout }) => jsonLine(values, layout.columns, field);
  const csvOptions = csvOptionsOf(options);
  return ({ values }) => csvLine(values, csvOptions);
}
