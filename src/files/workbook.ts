// One sheet of an .xlsx file, as the text that copying its cells would give. Loaded only for such a file.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { EverywayError, grouped, quoted } from "../core/ground/errors.js";
import { type Choice, type Note, Refusal } from "./remark.js";
import { folded, type TextFile } from "./text.js";

const MAX_MEGABYTES = 100;
/** The library fills in every empty cell up to the last full one, so one cell at XFD1048576 would take 100 GB. */
const MAX_CELLS = 20_000_000;
const MAX_CHOICES = 8;

interface Sheet {
  readonly sheet: string;
  readonly data: readonly (readonly unknown[])[];
}

/** `wanted` is a sheet's name, or its number from 1. Without it, the first sheet that has a table. */
export async function openSheet(
  name: string,
  bytes: Uint8Array,
  wanted: string | undefined,
  note: Note,
): Promise<TextFile> {
  const sheets = await sheetsOf(name, bytes, note);
  const filled = sheets.filter(({ data }) => data.length > 0);
  const choices = filled
    .slice(0, MAX_CHOICES)
    .map(({ sheet }): Choice => [`read the sheet ${quoted(sheet)}`, { sheet }]);
  const chosen =
    wanted === undefined
      ? (filled.find(holdsTable) ?? filled[0] ?? sheets[0])
      : (sheets.find(({ sheet }) => folded(sheet) === folded(wanted)) ?? sheets[Number(wanted) - 1]);
  if (!chosen) throw new Refusal(name, `there is no sheet ${quoted(wanted ?? 1)}`, ...choices);
  if (chosen.data.length === 0)
    throw new Refusal(name, `the sheet ${quoted(chosen.sheet)} is empty`, ...choices);
  if (wanted === undefined && filled.length > 1) {
    const text = `of ${filled.length} sheets, ${quoted(chosen.sheet)} is read`;
    note({ place: name, text, choices: choices.filter(([, { sheet }]) => sheet !== chosen.sheet) });
  }
  const text = chosen.data.map((row) => `${row.map(cellText).join("\t")}\n`).join("");
  return { name, extension: "tsv", text, isSheet: true };
}

/** A cover sheet has only a title. */
const holdsTable = ({ data }: Sheet): boolean =>
  data.filter((row) => row.some((cell) => cell !== null)).length > 1;

async function sheetsOf(name: string, bytes: Uint8Array, note: Note): Promise<readonly Sheet[]> {
  try {
    // Packed again without compression, the library has nothing to inflate, and starts no worker to do it.
    return await readWorkbook(zipSync(partsOf(name, bytes, note), { level: 0 }).buffer as ArrayBuffer);
  } catch (error) {
    if (error instanceof EverywayError) throw error;
    throw new Refusal(name, "this is not an .xlsx workbook, or it is damaged; save it again as .xlsx or CSV");
  }
}

/** The XML files in the archive. fflate inflates none beyond the size that the archive states for it. */
function partsOf(name: string, bytes: Uint8Array, note: Note): Record<string, Uint8Array> {
  const tooLarge = (what: string): Refusal =>
    new Refusal(name, `this workbook ${what}; save the cells that you need as CSV`);
  let [size, cells] = [0, 0];
  const parts = unzipSync(bytes, {
    filter(part): boolean {
      if (!/\.(xml|rels)$/.test(part.name)) return false;
      size += Math.max(part.size, part.originalSize);
      if (size > MAX_MEGABYTES * 1e6) throw tooLarge(`unpacks to more than ${MAX_MEGABYTES} MB`);
      return true;
    },
  });
  for (const [path, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes("sheetData")) continue;
    cells += extentOf(xml);
    if (cells > MAX_CELLS) throw tooLarge(`spans more than ${grouped(MAX_CELLS)} cells`);
    if (/<\/f>(<v ?\/>|<v><\/v>)?<\/c>/.test(xml.replace(/<c [^<>]*t="str"[^<>]*><f[^<]*<\/f>/g, ""))) {
      const text = "formulas that were never calculated are read as empty; open the workbook and save it";
      note({ place: name, text });
    }
    // The library reads an error such as #DIV/0! as an empty cell. As text it is seen.
    if (xml.includes(' t="e"')) parts[path] = strToU8(xml.replace(/(<c [^<>]*)t="e"/g, '$1t="str"'));
  }
  return parts;
}

/** Rows times columns, from A1 to the furthest that the sheet mentions. A cell with only a style has no say. */
function extentOf(xml: string): number {
  let [rows, columns] = [1, 1];
  for (const [, letters, digits, end] of xml.matchAll(/\sr\s*=\s*["']([A-Z]*)([^"'<>]*)["'][^<>]*?(\/?)>/g)) {
    rows = Math.max(rows, Number(digits) || 0);
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    if (end === "") columns = Math.max(columns, column);
  }
  return rows * columns;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return dateText(cell);
  // Spreadsheets show 15 digits, so 0.1 + 0.2 is stored as 0.30000000000000004 and seen as 0.3.
  if (typeof cell === "number") return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(15)));
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  const text = String(cell ?? "").replace(/\r\n?/g, "\n");
  return /["\t\n]|^# /.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** "2026-05-04", "2026-05-04 09:30", or "09:30" for a time alone, which is stored as one on day 0. */
function dateText(date: Date): string {
  if (Number.isNaN(date.getTime())) return "#VALUE!";
  const [day, clock] = new Date(Math.round(date.getTime() / 1000) * 1000).toISOString().split("T");
  const time = clock.slice(0, 8).replace(/:00$/, "");
  if (day < "1900") return time;
  return time === "00:00" ? day : `${day} ${time}`;
}
