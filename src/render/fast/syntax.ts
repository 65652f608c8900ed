// Each format as a cell for each value and fixed text around the cells.

import { textOf, textOfValue } from "../../core/ground/values.js";
import type { Layout } from "../../core/spaces/source.js";
import { csvCell } from "../csv.js";
import { jsonCell } from "../json.js";
import { ARROW, csvOptionsOf, isTable, type RenderOptions } from "../options.js";

export interface Syntax {
  /** Null for a value that is left out, with its separator. */
  cell(value: unknown): string | null;
  /** What stands directly before a position's cell, such as `"size":`. */
  label(position: number): string;
  readonly separator: string;
  readonly end: string;
}

/** Lines of fewer values are made whole, since they have rules of their own: in CSV, one empty cell is `""`. */
export const MIN_LENGTH = 2;

/** Null where the cells would have to change places to stand under `tableColumns`. */
export function syntaxOf(
  options: RenderOptions,
  layout: Layout,
  tableColumns: readonly string[] | null,
): Syntax | null {
  const { format, field, groupSeparator } = options;
  if (format === "text" && options.named) {
    const label = (position: number): string => layout.columns?.[position] + ARROW;
    return {
      cell: (value) => textOf([value], ""),
      label,
      separator: groupSeparator ?? options.separator ?? ", ",
      end: "\n",
    };
  }
  if (format === "text") {
    const { separator = layout.separator } = options;
    return {
      cell: (value) => textOfValue(value, separator, field, groupSeparator),
      label: () => "",
      separator: groupSeparator ?? separator,
      end: "\n",
    };
  }
  if (isTable(options)) return tableSyntax(options, layout.columns ?? [], tableColumns);
  const [open, close] = layout.columns ? "{}" : "[]";
  const labels = layout.columns?.map((name) => `${JSON.stringify(name)}:`) ?? [""];
  labels[0] = open + labels[0];
  return {
    cell: (value) => jsonCell(value, field),
    label: (position) => labels[position] ?? "",
    separator: ",",
    end: `${close}\n`,
  };
}

/** A column that the tuple lacks adds a delimiter: (a, c) under a, b, c, d is "a,,c,". */
function tableSyntax(
  options: RenderOptions,
  columns: readonly string[],
  tableColumns: readonly string[] | null,
): Syntax | null {
  const csvOptions = csvOptionsOf(options);
  const separator = csvOptions.delimiter ?? ",";
  const placeOf = new Map(tableColumns?.map((name, place) => [name, place]));
  const places = tableColumns ? [...columns.map((name) => placeOf.get(name) ?? -1), tableColumns.length] : [];
  const skipped = places.map((place, position) => place - (places[position - 1] ?? -1) - 1);
  if (skipped.some((count) => count < 0)) return null;
  return {
    cell: (value) => csvCell(value, csvOptions),
    label: (position) => separator.repeat(skipped[position] ?? 0),
    separator,
    end: `${separator.repeat(skipped.at(-1) ?? 0)}\n`,
  };
}
