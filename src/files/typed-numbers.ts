// Numbers as people and spreadsheets write them: 4,50 and 1.234,5 and $1,234.50 and ($12.00) and 15%.
import { formatDecimal } from "../core/ground/math/decimal.js";
import { decimalOf } from "./numerals.js";
import type { Mark } from "./settings.js";

/** A cell as a plain decimal, for each decimal mark with which it is a number. */
export type Readings = Partial<Record<Mark, string>>;

const GROUPED = {
  // In India only the last group has three digits: 12,34,567.
  point: /^([+-]?)(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(e[+-]?\d+)?$/i,
  comma: /^([+-]?)(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d+))?(e[+-]?\d+)?$/i,
};
const SIGN =
  "(?:R|US|CA?|AU?|NZ|HK|MX|S)?\\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|kr\\.?|Rs\\.?|zł|Kč";
const CURRENCY = new RegExp(`(?<=^[+(-]?)(?:${SIGN}) ?| ?(?:${SIGN})(?=[)-]?$)`, "u");

function tidied(cell: string): string {
  return cell
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .replace("−", "-")
    .trim();
}

export function currencyOf(cell: string): string | undefined {
  return CURRENCY.exec(tidied(cell).normalize("NFKC"))?.[0].trim();
}

export function readingsOf(cell: string): Readings {
  const whole = tidied(cell);
  const bare = whole.replace(CURRENCY, "").replace(/ ?%$/, "");
  // Accountants write zero as "$ -", and a negative amount as (12.00) or 12.00-. And 7,- is a price without cents.
  const text = (bare === "-" && whole !== bare ? "0" : bare)
    .replace(/(?<=\d[.,])[-–]{1,2}$/, "00")
    .replace(/^\( ?([\d.,][^()]*?) ?\)$|^([\d.,][^-]*)-$/, "-$1$2");
  const readings: Readings = {};
  for (const mark of ["point", "comma"] as const) {
    const [, sign, units = "", fraction = "", exponent = ""] = GROUPED[mark].exec(text) ?? [];
    const plain = `${sign}${units.replace(/\D/g, "")}${fraction && `.${fraction}`}${exponent}`;
    const decimal = units + fraction !== "" && decimalOf(plain);
    if (decimal)
      readings[mark] = whole.endsWith("%") ? formatDecimal({ ...decimal, scale: decimal.scale + 2 }) : plain;
  }
  return readings;
}

/** Unless a sum asks for them, "(1)", "1-" and "10%" are more likely labels. */
export function isNumber(cell: string): boolean {
  return !/^(\(\d+\)|\d+-)$|[%％]\s*$/.test(cell) && Object.keys(readingsOf(cell)).length > 0;
}
