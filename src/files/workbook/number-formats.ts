// A number as its format shows it, as long as that loses no digit. Dates and times have one spelling for all formats.
import { format, getFormatDateInfo, isDateFormat, isValidFormat } from "numfmt";
import type { SheetCell } from "../text.js";
import { numberKeyOf } from "../typed-words.js";

const DAYS_FROM_1900_TO_1904 = 1462;
/** 10000-01-01. */
const END_OF_DAYS = 2_958_466;

export function cellOfNumber(stored: string, given: string, is1904: boolean): SheetCell {
  // Some programs write formats that Excel has not, such as times with six decimals.
  const code = isValidFormat(given) ? given : /yy|h:mm/i.test(given) ? "hh:mm:ss.000" : "General";
  const number = Number(stored);
  if (/^-?\d+$/.test(stored) && !Number.isSafeInteger(number)) return { text: stored };
  // Spreadsheets show 15 digits, so 0.1 + 0.2 is stored as 0.30000000000000004 and seen as 0.3.
  const rounded = Number.isInteger(number) ? number : Number(number.toPrecision(15));
  const text = Number.isNaN(number) ? stored : String(rounded);
  if (code === "General" || !(Math.abs(number) < 1e21)) return { text };
  if (isDateFormat(code))
    return { text: Math.abs(number) < END_OF_DAYS ? timeText(number, code, is1904) : text };
  // The language in [$€-407] would swap the point and the comma.
  const show = (value: number): string => format(code.replace(/(\[\$[^\]-]*)-[^\]]*/g, "$1"), value).trim();
  const shown = show(rounded);
  if (numberKeyOf(shown) === numberKeyOf(text))
    return /^-?[\d.]+$/.test(shown) ? { text: shown } : { text, shown };
  // A format that pads the digits or splits them makes a label, such as INV-0042 or (555) 123-4567.
  const isLabel = /01\D*$/.test(show(1)) || /\d[^\d,.]+\d/.test(show(1234567890));
  if (isLabel && shown.replace(/\D/g, "").replace(/^0+(?=.)/, "") === text) return { text: shown };
  // Words hide no digit in "12 kg" or "Team 5", nor in the "Yes" and "No" that stand for 1 and 0.
  const digits = shown.replace(/^[^\d.-]+|\D+$/g, "");
  const isWhole = digits ? numberKeyOf(digits) === numberKeyOf(text) : /^[01]\p{L}/u.test(text + shown);
  return isWhole ? { text, shown } : { text };
}

/** "2026-05-04", "2026-05-04 09:30", "09:30", or "30:00" for a length of time. Seconds show unless they are 0. */
function timeText(days: number, code: string, is1904: boolean): string {
  const { year, day, hours, seconds } = getFormatDateInfo(code);
  const isClock = !year && !day && (hours || seconds);
  const clock = /s\]?\.0/i.test(code) ? ":mm:ss.000" : ":mm:ss";
  const isLength = /\[(h+|m+|s+)\]/i.test(code) || days < (isClock ? 366 : is1904 ? 0 : 1);
  const text = isLength
    ? (days < 0 ? "-" : "") + format(`[hh]${clock}`, Math.abs(days))
    : format(`yyyy-mm-dd hh${clock}`, days + (is1904 ? DAYS_FROM_1900_TO_1904 : 0));
  return text.replace(/\.000$/, "").replace(/( 00:00)?:00$/, "");
}
