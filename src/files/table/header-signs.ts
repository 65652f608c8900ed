// What speaks for a row being a header, and what against.
import { folded } from "../text.js";
import { isNumber } from "../typed-numbers.js";
import type { Row } from "./rows.js";

const SAMPLE_ROWS = 100;

/** Words that head a list far more often than they start one. */
const LIST_HEADING =
  /^((first|last|full) ?)?names?$|^(item|value|keyword|player|product|id|sku|label|option)s?$/;
/** These may well start a list, but seldom stand in a row of data. */
const COLUMN_HEADING =
  /^(e-?mail|address|phone|date|price|cost|amount|quantity|size|colou?r|category|type|kind|title|description|city|country|team|group|role|skill|household|os|browser|platform|version|language|material)s?$/;

/** Kinds of cell that are told by their look: e-mail and web addresses, dates, times, telephone numbers. */
const SHAPES = [
  /^[^\s@]+@[^\s@]+$/,
  /^(https?:\/\/|www\.)\S+$/,
  /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}\b/,
  /^\d{1,2}:\d\d\b/,
  /^[+(]?\d[\d ()-]{6,}$/,
].map((shape) => (cell: string) => shape.test(cell));

export const isListHeading = (cell: string): boolean => LIST_HEADING.test(folded(cell));
const hasHeading = ({ cells }: Row): boolean =>
  cells.some((cell) => isListHeading(cell) || COLUMN_HEADING.test(folded(cell)));

/** Whether most of the cells under this one pass the test. */
function heads(below: readonly Row[], column: number, test: (cell: string) => boolean): boolean {
  const cells = below.slice(0, SAMPLE_ROWS).flatMap((row) => row.cells[column] || []);
  return cells.filter(test).length > cells.length / 2;
}

/** It has a word such as "name", or a word above numbers, dates or the like. */
export function isSurelyHeader(row: Row, below: readonly Row[]): boolean {
  const standsOut = (cell: string, column: number): boolean =>
    cell !== "" && [isNumber, ...SHAPES].some((test) => !test(cell) && heads(below, column, test));
  return hasHeading(row) || row.cells.some(standsOut);
}

/** The row has no sign of a header, and a cell like those below it, such as an e-mail address above others. */
export function isSurelyData(row: Row, below: readonly Row[]): boolean {
  const blendsIn = (cell: string, column: number): boolean =>
    SHAPES.some((test) => test(cell) && heads(below, column, test));
  return row.cells.some(blendsIn) && !isSurelyHeader(row, below);
}
