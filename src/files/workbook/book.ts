// Unpacks an .xlsx file, and reads what its sheets share: their list, the strings and the number formats.

import { unzipSync } from "fflate";
import { getFormatFromId } from "numfmt";
import { utf16Of } from "../encoding.js";
import { Refusal } from "../remark.js";
import { type Element, isTrue, walk } from "./xml.js";

const MAX_MEGABYTES = 100;

export interface Book {
  readonly tabs: readonly { readonly name: string; readonly isHidden: boolean; readonly xml: string }[];
  readonly strings: readonly string[];
  /** The number format of each style, such as "0.00". */
  readonly formats: readonly string[];
  /** Its days count from 1904, as on old Macs, and not from 1900. */
  readonly is1904: boolean;
  /** A script wrote it, and left 0 or nothing as the result of each formula. */
  readonly isUncalculated: boolean;
}

export const tooLarge = (name: string, what: string): Refusal =>
  new Refusal(name, `this workbook ${what}; save the cells that you need as CSV`);

/** A piece of a cell's text. One under `rPh` only tells how to pronounce it. */
export const isTextRun = ({ name, parent }: Element): boolean => name === "t" && parent !== "rPh";

/** `_x000D_` is a character that XML cannot hold. */
export function unescaped(text: string): string {
  return text
    .replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\n?/g, "\n");
}

export function readBook(name: string, bytes: Uint8Array): Book {
  const parts = partsOf(name, bytes);
  const xmlAt = (path = ""): string => {
    const part = parts.get(path.toLowerCase()) ?? new Uint8Array();
    return new TextDecoder(utf16Of(part)).decode(part);
  };
  const linksOf = (path: string): Map<string | undefined, string> => {
    const links = new Map<string | undefined, string>();
    walk(xmlAt(path.replace(/[^/]*$/, "_rels/$&.rels")), ({ attribute }) => {
      if (attribute("TargetMode") === "External") return;
      const target = decodeURI(new URL(attribute("Target") ?? "", `zip:${path}`).pathname);
      // A sheet is looked up by its id, and any other part by the last word of its type.
      links.set(attribute("Id"), target).set(attribute("Type")?.split("/").at(-1), target);
    });
    return links;
  };
  const main = linksOf("/").get("officeDocument") ?? "/xl/workbook.xml";
  const links = linksOf(main);
  const tabs: Book["tabs"][number][] = [];
  let [is1904, isUncalculated] = [false, false];
  walk(xmlAt(main), ({ name, attribute }) => {
    if (name === "workbookPr") is1904 ||= isTrue(attribute("date1904"));
    if (name === "calcPr") isUncalculated = isTrue(attribute("fullCalcOnLoad"));
    if (name !== "sheet") return;
    const isHidden = /hidden/i.test(attribute("state") ?? "");
    tabs.push({ name: unescaped(attribute("name") ?? ""), isHidden, xml: xmlAt(links.get(attribute("id"))) });
  });
  if (tabs.length === 0) throw new Error("no sheets");
  const strings = stringsOf(xmlAt(links.get("sharedStrings") ?? "/xl/sharedStrings.xml"));
  return { tabs, strings, formats: formatsOf(xmlAt(links.get("styles"))), is1904, isUncalculated };
}

/** The XML files by their path in lower case. fflate inflates none beyond the size that the archive states for it. */
function partsOf(name: string, bytes: Uint8Array): Map<string, Uint8Array> {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter(part): boolean {
      if (!/\.(xml|rels)$/i.test(part.name)) return false;
      size += Math.max(part.size, part.originalSize);
      if (size > MAX_MEGABYTES * 1e6) throw tooLarge(name, `unpacks to more than ${MAX_MEGABYTES} MB`);
      return true;
    },
  });
  return new Map(
    Object.entries(parts).map(([path, part]) => [path.replace(/^\/?|\\/g, "/").toLowerCase(), part]),
  );
}

function stringsOf(xml: string): string[] {
  const [strings, runs]: string[][] = [[], []];
  walk(xml, (element) => {
    if (isTextRun(element)) runs.push(element.text);
    if (element.name === "si") strings.push(unescaped(runs.splice(0).join("")));
  });
  return strings;
}

function formatsOf(xml: string): string[] {
  const [codes, ids]: [Map<number, string | undefined>, number[]] = [new Map(), []];
  walk(xml, ({ parent, attribute }) => {
    if (parent === "numFmts") codes.set(Number(attribute("numFmtId")), attribute("formatCode"));
    if (parent === "cellXfs") ids.push(Number(attribute("numFmtId") ?? 0));
  });
  // The Thai Excel has built-in dates and times from 71 to 81, which numfmt lacks. 22 is a date with its time.
  return ids.map((id) => codes.get(id) ?? getFormatFromId(id >= 71 && id <= 81 ? 22 : id));
}
