// The definition of the output: each line is made afresh as a string. It lists the first lines
// of every span, and whatever the fast paths cannot. They are tested against it.

import { textOf } from "../core/ground/values.js";
import { type Span, Walk } from "../core/spaces/reading/walk.js";
import { type Cursor, REOPEN, type Source, tableColumnsOf } from "../core/spaces/source.js";
import { CHUNK_MS, type RenderedChunk, utf8 } from "./chunk.js";
import { csvLine } from "./csv.js";
import { jsonLine } from "./json.js";
import { ARROW, csvOptionsOf, isTable, type RenderOptions } from "./options.js";

/** Chunks start small and double, so that the first lines show at once. */
const FIRST_CHARACTERS = 2 ** 10;
const MOST_CHARACTERS = 2 ** 16;
const LINES_BETWEEN_CLOCKS = 16;

export function* plainChunks(
  source: Source,
  span: Span,
  options: RenderOptions,
  lineOf = lineMaker(options, tableColumnsOf(source.shape)),
): Generator<RenderedChunk> {
  const walk = new Walk(source, span);
  let [text, tuples, deadline] = ["", 0, Date.now() + CHUNK_MS];
  let enough = FIRST_CHARACTERS;
  function* cut(): Generator<RenderedChunk> {
    yield { bytes: utf8(text), tuples };
    [text, tuples, deadline] = ["", 0, Date.now() + CHUNK_MS];
    enough = Math.min(2 * enough, MOST_CHARACTERS);
  }

  while (!walk.isDone) {
    if (walk.tryNext() === REOPEN)
      for (const _pause of walk.reopen()) if (Date.now() >= deadline) yield* cut();
    text += `${lineOf(walk.cursor)}\n`;
    tuples++;
    if (text.length >= enough || (tuples % LINES_BETWEEN_CLOCKS === 0 && Date.now() >= deadline))
      yield* cut();
  }
  if (tuples > 0) yield* cut();
}

/** A tuple's line, without its line end. */
export type LineMaker = (tuple: Pick<Cursor, "values" | "layout">) => string;

/** In CSV and TSV, each value goes under its own name among `tableColumns`, and the other cells are empty. */
export function lineMaker(options: RenderOptions, tableColumns: readonly string[] | null = null): LineMaker {
  const { format, separator, groupSeparator, field } = options;
  if (format === "text" && options.named) {
    return ({ values, layout }) =>
      values
        .map((value, i) => `${layout.columns?.[i]}${ARROW}${textOf([value], "")}`)
        .join(groupSeparator ?? separator ?? ", ");
  }
  if (format === "text")
    return ({ values, layout }) => textOf(values, separator ?? layout.separator, field, groupSeparator);
  if (!isTable(options)) return ({ values, layout }) => jsonLine(values, layout.columns, field);
  const csvOptions = csvOptionsOf(options);
  if (!tableColumns) return ({ values }) => csvLine(values, csvOptions);
  const places = new Map(tableColumns.map((name, place) => [name, place]));
  return ({ values, layout }) => {
    const cells = new Array<unknown>(tableColumns.length).fill(null);
    layout.columns?.forEach((name, position) => {
      cells[places.get(name) as number] = values[position];
    });
    return csvLine(cells, csvOptions);
  };
}
