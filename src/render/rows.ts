// Tuples that come from no space, such as a search's results, in the same formats as a listing.
import { type Cursor, layoutOf } from "../core/spaces/source.js";
import { type RenderedChunk, utf8 } from "./chunk.js";
import { Frame, framed } from "./frame.js";
import type { RenderOptions } from "./options.js";
import { lineMaker } from "./plain.js";

/** A row with a layout of its own, as in a chain, has its values put under their own names. */
export type Row = readonly unknown[] | Pick<Cursor, "values" | "layout">;

export interface Rows {
  readonly rows: Iterable<Row> | AsyncIterable<Row>;
  /** A name for each value of a row, or null where they have none. */
  readonly columns: readonly string[] | null;
  /** What joins the values in text, unless the options say otherwise: a space by default. */
  readonly separator?: string;
}

/** Each row is a chunk, since the next one may take long to find. */
export function rowChunks(
  { rows, columns, separator = " " }: Rows,
  options: RenderOptions,
): AsyncIterable<RenderedChunk> {
  const layout = layoutOf(separator, columns);
  const lineOf = lineMaker(options, layout.columns);
  async function* lines(): AsyncGenerator<RenderedChunk> {
    for await (const row of rows) {
      const line = lineOf("layout" in row ? row : { values: row, layout });
      yield { bytes: utf8(`${line}\n`), tuples: 1 };
    }
  }
  return framed(lines(), new Frame(layout.columns, options));
}
