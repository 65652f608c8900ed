// The definition of the output: each line is made afresh as a string. Faster paths are tested against it.
import { type Span, Walk } from "../core/reading/walk.js";
import type { Cursor, Source } from "../core/source.js";
import { textOf } from "../core/values.js";
import { CHUNK_MS, type RenderedChunk, utf8 } from "./chunk.js";
import { csvLine } from "./csv.js";
import { jsonLine } from "./json.js";
import { csvOptionsOf, type RenderOptions } from "./options.js";

const CHUNK_CHARACTERS = 2 ** 16;

export function* plainChunks(source: Source, span: Span, options: RenderOptions): Generator<RenderedChunk> {
  const walk = new Walk(source, span);
  const lineOf = lineMaker(options);
  while (!walk.isDone) {
    let deadline = Date.now() + CHUNK_MS;
    let text = "";
    let tuples = 0;
    const isFull = (): boolean => text.length >= CHUNK_CHARACTERS;
    const take = (cursor: Cursor): void => {
      text += `${lineOf(cursor)}\n`;
      tuples++;
    };
    for (const _pause of walk.read(Number.POSITIVE_INFINITY, take, isFull)) {
      if (Date.now() < deadline) continue;
      yield { bytes: utf8(text), tuples };
      [text, tuples, deadline] = ["", 0, Date.now() + CHUNK_MS];
    }
    yield { bytes: utf8(text), tuples };
  }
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
