// --include. A product's rows have columns; the tuples of any other family are lists of its items, or of groups.

import { isPlainObject } from "../../core/ground/values.js";
import type { RowFamily } from "../../core/ruled/rows/family.js";
import { Matrix } from "../../core/ruled/rows/matrix.js";
import type { Source } from "../../core/spaces/source.js";
import { linesOf, placeIn, type TextFile } from "../../files/text.js";
import { ARROW } from "../../render/options.js";
import { readTextFile, reportRemark } from "../files/text-file.js";
import { pairsIn } from "../rules/typed-list.js";
import { IncludeFile, isTable, jsonRowsOf, tableOf } from "./include-file.js";
import type { RowsRun } from "./run.js";
import { Spellings } from "./spellings.js";

/** A name may hold the separator, as "Mary Ann Lee" holds spaces, and so come in up to this many pieces. */
const MOST_PIECES = 5;

interface Included {
  readonly place: string;
  readonly cells: readonly unknown[];
}

export async function includedRows(
  source: Source,
  rows: Matrix | RowFamily,
  run: RowsRun,
  onMisfit: (place: string, reason: string) => void,
): Promise<Included[]> {
  if (run.flags.include === undefined) return [];
  const file = await readTextFile(run.flags.include, run.flags.encoding);
  if (source.count === 0n) return [];
  const matrix = rows instanceof Matrix ? rows : rows.matrix;
  if (matrix?.kind !== "product") return itemRows(file, rows, run);
  const showing = run.showing(source.shape.layout?.separator);
  return new IncludeFile(file, matrix.columns, showing, reportRemark).rows().flatMap(({ place, cells }) => {
    if (typeof cells !== "string") return [{ place, cells }];
    onMisfit(place, cells);
    return [];
  });
}

function itemRows(file: TextFile, { kind, items, source }: Matrix | RowFamily, run: RowsRun): Included[] {
  const { separator, groupSeparator } = run.flags;
  const spellings = new Spellings({ name: null, values: items }, run.showing());
  const { columns } = source.shape;

  /** Words run together where they make an item, since a name may hold the separator, as "Cy, Jr" does. */
  function wordsOf(text: string, mark: string): string[] {
    const pieces = mark === "" ? [...text] : text.split(mark === " " ? /\s/ : mark);
    const words: string[] = [];
    for (let from = 0, to = 0; from < pieces.length; from = to) {
      const wordTo = (end: number): string => pieces.slice(from, end).join(mark).trim();
      for (to = Math.min(pieces.length, from + MOST_PIECES); to > from + 1 && !spellings.knows(wordTo(to)); )
        to--;
      words.push(wordTo(to));
    }
    return words.filter(Boolean);
  }
  /** The separator is the one that leaves the fewest words that are no item. */
  function itemsIn(text: string): unknown[] {
    const marks =
      separator === undefined ? ["\t", ",", ";", " ", ...(source.shape.fromChars ? [""] : [])] : [separator];
    const fit = (words: string[]): number =>
      words.filter((word) => spellings.knows(word)).length / words.length;
    const readings = marks.map((mark) => wordsOf(text, mark));
    return readings
      .reduce((best, words) => (fit(words) > fit(best) ? words : best))
      .map((word) => spellings.ofCell(word));
  }
  /** `parts` are groups, "Ann -> Ben" for each giver of a draw, or else runs of items. */
  function tupleOf(parts: readonly string[]): unknown[] {
    const filled = parts.map((part) => part.trim()).filter(Boolean);
    if (kind === "groups") return filled.map(itemsIn);
    if (!columns || !filled[0]?.includes(ARROW)) return filled.flatMap(itemsIn);
    const text = filled.flatMap((part) => (separator ? part.split(separator) : part)).join("\n");
    const draws = new Map(pairsIn(text, columns) as [string, string][]);
    return columns.map((giver) => spellings.ofCell(draws.get(giver) ?? ""));
  }

  const json = jsonRowsOf(file);
  if (json) {
    const read = (row: unknown): unknown[] =>
      (Array.isArray(row) ? row : [row]).map((value) => spellings.ofJson(value));
    // [["a","b"],["c","d"]] was read as two rows, but for groups it is one round.
    const isOneRound =
      kind === "groups" && json.every(({ row }) => Array.isArray(row) && !row.some(Array.isArray));
    return (isOneRound ? [{ row: json.map(({ row }) => row), place: file.name }] : json).map(
      ({ row, place }) => {
        const list = isPlainObject(row) && columns ? columns.map((name) => row[name]) : row;
        return { place, cells: kind === "groups" && Array.isArray(list) ? list.map(read) : read(list) };
      },
    );
  }
  if (isTable(file)) {
    const table = tableOf(file, columns ?? []).filter(
      ({ cells }) => cells.some((cell) => cell.trim() !== "") && cells.join() !== columns?.join(),
    );
    return table.map(({ cells, line }) => ({ place: placeIn(file, line), cells: tupleOf(cells) }));
  }
  // A line is a tuple, unless the file has headings such as "Round 2": then a tuple is all that stands under one.
  const tuples: { line: number; parts: string[] }[] = [];
  let hasHeadings = false;
  for (const { text, line } of linesOf(file)) {
    const rest = text.replace(/^round \d+\s*(:|$)/i, "");
    if (rest !== text || !hasHeadings) tuples.push({ line, parts: [] });
    hasHeadings ||= rest !== text;
    tuples
      .at(-1)
      ?.parts.push(...(hasHeadings && rest === text ? [rest] : rest.split(groupSeparator?.trim() || "|")));
  }
  return tuples.map(({ line, parts }) => ({ place: placeIn(file, line), cells: tupleOf(parts) }));
}
