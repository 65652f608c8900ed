// Puts each tuple's score first on its line, where it lines up however long the tuples are.
import type { Answer } from "../../core/questions/search/index.js";
import { layoutOf } from "../../core/spaces/source.js";
import { lineMaker } from "../../render/plain.js";
import type { Row, Rows } from "../../render/rows.js";
import type { FormatFlags } from "../output/format-flags.js";

/** In text a tab follows the score. It is a column named `score` where the others have names. */
export function scoredRows(
  answers: AsyncIterable<Answer>,
  columns: readonly string[] | null,
  flags: FormatFlags,
): [Rows, FormatFlags] {
  const { format = "text", separator, groupSeparator, field, named: hasArrows } = flags;
  const textOf = lineMaker({ format: "text", separator, groupSeparator, field, named: hasArrows });
  let name = "score";
  while (columns?.includes(name)) name = `_${name}`;
  const rowOf = ({ values, layout, score }: Answer): Row => {
    if (format === "text") return [score, textOf({ values, layout })];
    return { values: [score, ...values], layout: layoutOf("", layout.columns && [name, ...layout.columns]) };
  };
  async function* rows(): AsyncGenerator<Row> {
    for await (const answer of answers) yield rowOf(answer);
  }
  const named = format === "text" ? null : columns && [name, ...columns];
  return [
    { rows: rows(), columns: named },
    format === "text" ? { ...flags, separator: "\t", groupSeparator: undefined, named: false } : flags,
  ];
}
