import { strToU8, zipSync } from "fflate";

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** A cell is text, a number, null, or `{ xml }` for the attributes and content of its element. */
function cellXml(cell, place) {
  if (cell === null) return "";
  if (typeof cell === "number") return `<c r="${place}"><v>${cell}</v></c>`;
  if (typeof cell === "string") return `<c r="${place}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  return `<c r="${place}"${cell.xml}</c>`;
}

const rowXml = (cells, i) =>
  `<row r="${i + 1}">${cells.map((cell, k) => cellXml(cell, `${"ABCDEFGH"[k]}${i + 1}`)).join("")}</row>`;

interface Extras {
  /** Number formats, for the styles from 2 on. */
  formats?: string[];
  hidden?: string[];
  /** XML before the list of sheets, after each sheet's cells, and of the shared strings. */
  book?: string;
  sheet?: string;
  strings?: string;
}

/** An .xlsx file. Each sheet is its rows, or their XML. Style 1 is a date. */
export function workbookOf(sheets: Record<string, unknown[][] | string>, extras: Extras = {}): Buffer {
  const { formats = [], hidden = [], book = "", sheet = "", strings = "" } = extras;
  const codes = formats.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode='${escaped(code)}'/>`);
  const styles = [0, 14, ...formats.map((_, i) => 164 + i)].map((id) => `<xf numFmtId="${id}"/>`);
  const names = Object.keys(sheets);
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const each = (write) => names.map(write).join("");
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${type}">${book}<sheets>${each((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}" state="${hidden.includes(name) ? "hidden" : "visible"}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Type="${type}/worksheet" Target="worksheets/${i}.xml"/>`)}<Relationship Id="s" Type="${type}/styles" Target="styles.xml"/></Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
  };
  for (const [i, rows] of Object.values(sheets).entries()) {
    const xml = typeof rows === "string" ? rows : rows.map(rowXml).join("");
    parts[`xl/worksheets/${i}.xml`] = `<worksheet><sheetData>${xml}</sheetData>${sheet}</worksheet>`;
  }
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))),
  );
}
