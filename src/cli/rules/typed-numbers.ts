// Numbers as people and spreadsheets write them: 4,50 and 1.234,5 and $1,234.50.
import { quoted } from "../../core/errors.js";
import { isPlainObject, type Value } from "../../core/values.js";
import { mistakeAt } from "../failure.js";
import { decimalOf } from "../files/numerals.js";

export type Mark = "point" | "comma";
/** A cell as a plain decimal, for each decimal mark with which it is a number. */
export type Readings = Partial<Record<Mark, string>>;

const GROUPED = {
  point: /^([+-]?)(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.(\d*))?(e[+-]?\d+)?$/i,
  comma: /^([+-]?)(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d+))?(e[+-]?\d+)?$/i,
};
const SIGN = "(?:R|US)?\\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|kr\\.?|zł|Kč";
const CURRENCY = new RegExp(`(?<=^[+-]?)(?:${SIGN}) ?| ?(?:${SIGN})$`, "u");

export function readingsOf(cell: string): Readings {
  const text = cell
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/\s/g, " ")
    .replace("−", "-")
    .trim()
    .replace(CURRENCY, "")
    // 7,- is a price without cents.
    .replace(/(?<=\d[.,])[-–]{1,2}$/, "00");
  const readings: Readings = {};
  for (const mark of ["point", "comma"] as const) {
    const [, sign, whole = "", fraction = "", exponent = ""] = GROUPED[mark].exec(text) ?? [];
    const plain = `${sign}${whole.replace(/\D/g, "")}${fraction && `.${fraction}`}${exponent}`;
    if (whole + fraction !== "" && decimalOf(plain)) readings[mark] = plain;
  }
  return readings;
}

export function isNumber(cell: string): boolean {
  return Object.keys(readingsOf(cell)).length > 0;
}

export interface Cells {
  readonly cells: readonly (Value | undefined)[];
  readonly delimiter?: string;
  placeOf(index: number): string;
}

/** Each cell as a plain decimal. 1,250 is read as the cells around it are, unless `given` says how. */
export function readNumbers({ cells, delimiter, placeOf }: Cells, given: Mark | undefined): string[] {
  const all = cells.map((cell) => readingsOf(typeof cell === "object" ? "" : String(cell)));
  const shown = (["point", "comma"] as const).filter((mark) =>
    all.some((readings) => readings[mark] && Object.keys(readings).length === 1),
  );
  const mark = given ?? (shown.length === 1 ? shown[0] : undefined);
  refuseMixedCurrencies(cells, placeOf);

  return all.map(({ point, comma }, i) => {
    const cell = cells[i];
    if (typeof cell === "number") return String(cell);
    const only = given ? all[i][given] : (point ?? comma);
    if (only === undefined) {
      const found = cell === undefined || cell === "" ? "nothing" : quoted(cell);
      if (isPlainObject(cell))
        throw mistakeAt(placeOf(i), `say which field of ${found} the rule should read`);
      throw mistakeAt(
        placeOf(i),
        `expected a number${given ? ` with a decimal ${given}` : ""}, found ${found}`,
      );
    }
    if (point === undefined || comma === undefined || point === comma) return only;
    if (mark) return mark === "point" ? point : comma;
    // Semicolons are the sign of a spreadsheet whose points may mark thousands.
    if (shown.length === 0 && delimiter !== ";" && String(cell).includes(".")) return point;
    const choice = `give --decimal point for ${point}, or --decimal comma for ${comma}`;
    throw mistakeAt(placeOf(i), `${quoted(cell)} can be read in two ways; ${choice}`);
  });
}

function refuseMixedCurrencies(cells: Cells["cells"], placeOf: Cells["placeOf"]): void {
  const signs = cells.map((cell) =>
    typeof cell === "string"
      ? CURRENCY.exec(cell.normalize("NFKC").trim().replace("−", "-"))?.[0].trim()
      : undefined,
  );
  const first = signs.find((sign) => sign !== undefined);
  const odd = signs.findIndex((sign) => sign !== undefined && sign !== first);
  if (odd >= 0) throw mistakeAt(placeOf(odd), `${quoted(cells[odd])} cannot be added to amounts in ${first}`);
}
