// One sheet of an .xlsx file, as the text that copying its cells would give. Loaded only for such a file.
import { EverywayError, grouped, quoted } from "../../core/ground/errors.js";
import { firstAbove } from "../../core/ground/math/search.js";
import { type Choice, type Note, Refusal } from "../remark.js";
import type { Settings } from "../settings.js";
import { folded, placeIn, type SheetCell, type TextFile } from "../text.js";
import { readBook, tooLarge } from "./book.js";
import { readSheet, type Sheet } from "./sheet.js";

/** An empty cell takes a tab in the text, so one value at the far right of each row would make 17 GB. */
const MAX_CELLS = 20_000_000;
const MAX_CHOICES = 8;

interface Tab extends Sheet {
  readonly name: string;
  readonly isHidden: boolean;
}

export function openSheet(name: string, bytes: Uint8Array, settings: Settings, note: Note): TextFile {
  const tab = chosenTab(name, tabsOf(name, bytes), settings.sheet, note);
  const file = { name, extension: "tsv", isSheet: true };
  const width = tab.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (tab.rows[tab.rows.length - 1].line * width > MAX_CELLS)
    throw tooLarge(name, `spans more than ${grouped(MAX_CELLS)} cells`);
  if (tab.hasUncalculated) {
    const text = "formulas that were never calculated are read as empty or 0; open the workbook and save it";
    note({ place: name, text });
  }
  const repeated = fillMerged(tab);
  if (repeated) note({ place: placeIn(file, repeated), text: "a merged number counts in each of its rows" });
  const hidden = tab.rows.filter(({ isHidden }) => isHidden);
  if (hidden.length > 0 && !settings.skipHidden) {
    const rows = hidden.length > 1 ? `${grouped(hidden.length)} rows such as this are` : "this row is";
    const choices: Choice[] = [["leave out hidden rows", { sheet: tab.name, skipHidden: true }]];
    note({ place: placeIn(file, hidden[0].line), text: `${rows} hidden or filtered out, but read`, choices });
  }

  const [lines, sheetCells]: [string[], SheetCell[][]] = [[], []];
  for (const { line, cells, isHidden } of tab.rows) {
    sheetCells[line] = cells;
    if (isHidden && settings.skipHidden) continue;
    lines[line - 1] = cells
      .map(({ text }) => (/["\t\n]|^# /.test(text) ? `"${text.replaceAll('"', '""')}"` : text))
      .join("\t");
  }
  return { ...file, text: `${lines.join("\n")}\n`, sheetCells };
}

function tabsOf(name: string, bytes: Uint8Array): Tab[] {
  try {
    const book = readBook(name, bytes);
    return book.tabs.map(({ xml, ...tab }) => ({ ...tab, ...readSheet(xml, book) }));
  } catch (error) {
    if (error instanceof EverywayError) throw error;
    throw new Refusal(name, "this is not an .xlsx workbook, or it is damaged; save it again as .xlsx or CSV");
  }
}

/** `wanted` is a sheet's name, or its number from 1. Without it, the first visible sheet with more than a title. */
function chosenTab(place: string, tabs: readonly Tab[], wanted: string | undefined, note: Note): Tab {
  const filled = tabs.filter(({ rows }) => rows.length > 0);
  const visible = filled.filter(({ isHidden }) => !isHidden);
  const chosen =
    wanted === undefined
      ? (visible.find(({ rows }) => rows.length > 1) ?? visible[0] ?? filled[0] ?? tabs[0])
      : (tabs.find(({ name }) => folded(name) === folded(wanted)) ?? tabs[Number(wanted) - 1]);
  const sheetOf = ({ name, isHidden }: Tab): string =>
    `the ${isHidden ? "hidden " : ""}sheet ${quoted(name)}`;
  const choices = filled
    .filter((tab) => tab !== chosen)
    .slice(0, MAX_CHOICES)
    .map((tab): Choice => [`read ${sheetOf(tab)}`, { sheet: tab.name }]);
  if (!chosen) throw new Refusal(place, `there is no sheet ${quoted(wanted)}`, ...choices);
  if (chosen.rows.length === 0) throw new Refusal(place, `${sheetOf(chosen)} is empty`, ...choices);
  if (wanted === undefined && (filled.length > 1 || chosen.isHidden))
    note({ place, text: `of ${tabs.length} sheets, ${sheetOf(chosen)} is read`, choices });
  return chosen;
}

/**
 * Repeats each merged cell downwards, and gives the first line in which that repeats a number. A row with nothing of
 * its own stays blank, and so do the cells to the right: a title across four columns must not look like a header.
 */
function fillMerged({ rows, merges }: Sheet): number | undefined {
  const lines = rows.map(({ line }) => line);
  let repeated: number | undefined;
  for (const [column, first, last] of merges) {
    let i = firstAbove(lines, 0, lines.length, first);
    const cell = lines[i - 1] === first ? rows[i - 1].cells[column] : undefined;
    for (; cell && lines[i] <= last && !rows[i].cells[column]?.isMerged; i++) {
      rows[i].cells[column] = { ...cell, isMerged: true };
      if (/^-?[\d.]+$/.test(cell.text)) repeated ??= lines[i];
    }
  }
  return repeated;
}
