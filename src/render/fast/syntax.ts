// Each format as a cell for each value and fixed text around the cells.
import type { Layout } from "../../core/source.js";
import { textOfValue } from "../../core/values.js";
import { csvCell } from "../csv.js";
import { jsonCell } from "../json.js";
import { csvOptionsOf, type RenderOptions } from "../options.js";

export interface Syntax {
  /** Null for a value that is left out, with its separator. */
  cell(value: unknown): string | null;
  /** What stands directly before a position's cell. */
  label(position: number): string;
  readonly separator: string;
  readonly end: string;
}

/** Lines of fewer values have rules of their own, and are left to the plain renderer. */
export const MIN_LENGTH = 2;

const noLabel = (): string => "";

export function syntaxOf(options: RenderOptions, layout: Layout): Syntax {
  const { format, field } = options;
  if (format === "text") {
    const { separator = layout.separator } = options;
    return { cell: (value) => textOfValue(value, separator, field), label: noLabel, separator, end: "\n" };
  }
  if (format === "jsonl") {
    const [open, close] = layout.columns ? "{}" : "[]";
    const labels = layout.columns?.map((name) => `${JSON.stringify(name)}:`) ?? [""];
    labels[0] = open + labels[0];
    return {
      cell: (value) => jsonCell(value, field),
      label: (position) => (position < labels.length ? labels[position] : ""),
      separator: ",",
      end: `${close}\n`,
    };
  }
  const csvOptions = csvOptionsOf(options);
  const separator = csvOptions.delimiter ?? ",";
  return { cell: (value) => csvCell(value, csvOptions), label: noLabel, separator, end: "\n" };
}

/** Half a surrogate pair may find its other half in the next piece, so it cannot be encoded alone. */
export function isEncodable(text: string | null): boolean {
  return text === null || !/\p{Surrogate}/u.test(text);
}
