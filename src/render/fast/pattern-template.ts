// A wildcard pattern is a grid whose line is a single value, so its pieces are parts of one cell.
import type { Wildcards } from "../../core/patterns/wildcards.js";
import { TextTable } from "../bytes/text-table.js";
import type { RenderOptions } from "../options.js";
import { wrappingOf } from "./cell-wrapping.js";
import { isEncodable } from "./syntax.js";
import type { Template } from "./template.js";

/** Null where the pieces of a line would depend on one another. */
export function patternTemplate(
  { head, wildcards, grid }: Wildcards,
  options: RenderOptions,
): Template | null {
  const choices = wildcards.map(({ texts, after }, position) =>
    texts.values.map((text) => (position === 0 ? head : "") + text + after),
  );
  if (choices.length === 0 || !choices.every((texts) => texts.every(isEncodable))) return null;
  const wrapping = wrappingOf(choices, options);
  if (!wrapping) return null;
  const pieces = choices.map((texts, position) => {
    const before = position === 0 ? wrapping.before : "";
    const after = position === choices.length - 1 ? `${wrapping.after}\n` : "";
    return TextTable.of(texts.map((text) => before + wrapping.escape(text) + after));
  });
  return { family: grid, pieces: () => pieces };
}
