// Rows of totals. Two signs show one: its label, or the lack of one, and that it adds up the other rows.
// With both signs it is left out. With one, it is pointed out.
import { type Choice, type Note, Refusal } from "../remark.js";
import { placeIn, type TextFile } from "../text.js";
import { isNumber, readingsOf } from "../typed-numbers.js";
import { filledIn, type Row } from "./rows.js";

const PLAIN_TOTAL = /^(grand )?(totals?|sum):?$/i;
const TOTAL =
  /(?<!\p{L})((sub-?)?tota(l|ls|le|al|lt|ux)|^sum|summa|suma|soma|somm[ae]|(zwischen|gesamt)?summe|(ins)?gesamt\p{L}*|razem|celkem|toplam|yhteensä|итого|всего)(?!\p{L})|合計|合计|总计|小計|합계/iu;
const STATISTIC = /^(average|avg|mean|median|min(imum)?|max(imum)?|count)[.:]?$/i;

const labelOf = ({ cells }: Row): string => cells.filter((cell) => cell !== "" && !isNumber(cell)).join(" ");

/** In a matrix, a row without a label is only the end of a longer column. */
export function withoutTotals(
  file: TextFile,
  rows: readonly Row[],
  isMatrix: boolean,
  note: Note,
): readonly Row[] {
  if (rows.length < 3) return rows;
  const last = rows[rows.length - 1];
  const hasLabels = !isMatrix && labelOf(rows[0]) !== "" && labelOf(rows[1]) !== "";
  const isMarked = (row: Row): boolean =>
    row.cells.some((cell) => TOTAL.test(cell)) ||
    (hasLabels && (row === last || !row.cells[0]) && labelOf(row) === "");
  const totals = totalsAmong(rows, isMarked);
  const keep: Choice = [totals.size > 1 ? "keep them" : "keep it", { lastLine: last.line }];
  const [first] = totals;
  if (first) {
    const text = totals.size > 1 ? `${totals.size} rows of totals such as this are` : "this row of totals is";
    note({ place: placeIn(file, first.line), text: `${text} left out`, choices: [keep] });
  }

  const kept = rows.filter((row) => !totals.has(row));
  const end = kept[kept.length - 1];
  if (kept.length < 3 || !end.cells.some(isNumber)) return kept;
  const place = placeIn(file, end.line);
  const leaveOut: Choice = ["leave it out", { lastLine: end.line - 1 }];
  if (PLAIN_TOTAL.test(labelOf(end)))
    throw new Refusal(place, "this looks like a row of totals", leaveOut, keep);
  // 1, 2 and 3 add up by chance, so with an ordinary label it takes more rows, or fewer words than they have.
  const isUnlikelyChance = kept.length > 3 || (!isMatrix && filledIn(end) < filledIn(kept[0]));
  if (isMarked(end) || STATISTIC.test(labelOf(end)) || (isUnlikelyChance && addsUp(end, kept.slice(0, -1))))
    note({ place, text: "this may be a row of totals, but is read as data", choices: [leaveOut] });
  return kept;
}

/** A subtotal adds up the rows since the last one; a grand total, at either end, adds up all. */
function totalsAmong(rows: readonly Row[], isMarked: (row: Row) => boolean): Set<Row> {
  const marked = new Set(rows.filter(isMarked));
  const totals = new Set<Row>();
  if (marked.size === 0) return totals;
  let section: Row[] = [];
  for (const row of rows) {
    if (!marked.has(row)) {
      section.push(row);
      continue;
    }
    // Alone under one row it could be a second item at the same price.
    if ((section.length > 1 || totals.size > 0) && addsUp(row, section)) totals.add(row);
    section = [];
  }
  for (const row of [rows[0], rows[rows.length - 1]]) {
    if (!marked.has(row) || totals.has(row)) continue;
    const others = rows.filter((other) => other !== row && !totals.has(other));
    if (others.length > 1 && addsUp(row, others)) totals.add(row);
  }
  return totals;
}

/** One column that adds up is enough, with either decimal mark. Rounded cells may leave the total a cent off. */
function addsUp(total: Row, rows: readonly Row[]): boolean {
  return total.cells.some((cell, column) =>
    (["point", "comma"] as const).some((mark) => {
      const stated = readingsOf(cell)[mark];
      if (stated === undefined || Number(stated) === 0) return false;
      const sum = rows.reduce((sum, row) => sum + Number(readingsOf(row.cells[column] ?? "")[mark] ?? 0), 0);
      const decimals = stated.split(".")[1]?.length ?? 0;
      return Math.abs(sum - Number(stated)) <= (decimals > 1 ? 1.5 * 10 ** -decimals : 1e-9 * Math.abs(sum));
    }),
  );
}
