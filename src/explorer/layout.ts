// How a space's tuples are set out in a table, on the page and in a file alike: by name, and with totals.

import { formatDecimal, unitsAt } from "../core/ground/math/decimal.js";
import { isPlainObject } from "../core/ground/values.js";
import { cellOf } from "../files/cells.js";
import { decimalOf } from "../files/numerals.js";
import type { Spec } from "../spec/types.js";
import {
  itemsIn,
  listsOf,
  type Measure,
  measuresOf,
  type Namer,
  namerOf,
  type Options,
} from "./vocabulary.js";

const MAX_TOTALS = 4;

export class Layout {
  readonly kind: string;
  readonly options: Options;
  readonly measures: readonly Measure[];
  /** The measures that get a column. Those of a table's rows do; plain numbers speak for themselves. */
  readonly totals: readonly Measure[];
  /** In a gift exchange, who stands at each position. */
  readonly givers: readonly unknown[] | undefined;
  readonly nameOf: Namer;

  constructor(
    spec: Spec,
    readonly columns: readonly string[] | null,
  ) {
    const [[kind, options]] = Object.entries(spec);
    this.kind = kind;
    this.options = isPlainObject(options) ? options : {};
    this.measures = measuresOf(listsOf(this.options));
    this.nameOf = namerOf(itemsIn(this.options));
    const isTotalFixed = kind === "derangements" || kind === "groups";
    this.totals = this.measures
      .filter(({ sum }) => sum.field !== undefined && !isTotalFixed)
      .slice(0, MAX_TOTALS);
    this.givers = kind === "derangements" && this.options.items ? itemsIn(this.options) : undefined;
  }

  /** A file's header, where every column has a name. */
  header(totals = this.totals): string[] | null {
    const names = this.columns ?? this.givers?.map(this.nameOf) ?? (totals.length > 0 ? ["Items"] : null);
    return names && [...names, ...totals.map(headingOf)];
  }

  /** A file's row. */
  cells(values: readonly unknown[], totals = this.totals): string[] {
    const names = values.map(this.nameOf);
    const items = this.columns || totals.length === 0 ? names : [names.join(" + ")];
    return [...items, ...totals.map((measure) => totalOf(values, measure))];
  }
}

export const headingOf = ({ label, sum }: Measure): string =>
  sum.field === undefined ? "Total" : `Total ${label}`;

/** Exact. Amounts such as 4.50 keep their cents. Empty where a value is no number. */
export function totalOf(values: readonly unknown[], { sum, positions }: Measure): string {
  const cells = (positions?.map((i) => values[i]) ?? values).map((value) => cellOf(value, sum.field));
  const decimals = cells.flatMap((cell) => decimalOf(cell) ?? []);
  if (decimals.length < cells.length) return "";
  const typedScale = (cell: unknown): number => /\.(\d+)$/.exec(String(cell))?.[1].length ?? 0;
  const scale = decimals.reduce((most, { scale }, i) => Math.max(most, scale, typedScale(cells[i])), 0);
  const units = decimals.reduce((total, decimal) => total + unitsAt(decimal, scale), 0n);
  const [whole, fraction = ""] = formatDecimal({ units, scale }).split(".");
  return scale === 0 ? whole : `${whole}.${fraction.padEnd(scale, "0")}`;
}

/** What follows a value in a check to read this field of it. */
export const fieldAccess = (field: unknown): string =>
  field === undefined ? "" : `[${JSON.stringify(field)}]`;

/** The total as a `check` or a search writes it. */
export function expressionOf({ sum: { field }, positions }: Measure): string {
  const part = fieldAccess(field);
  return positions?.map((i) => `$[${i}]${part}`).join(" + ") ?? `sum(it${part})`;
}
