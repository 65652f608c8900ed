// The text that all lines of a run start with, given the head that its tuples share.
import { HALF_A_PAIR } from "../kernel/texts.js";
import { isTable, type RenderOptions } from "../options.js";
import type { Syntax } from "./syntax.js";

export interface Stem {
  readonly text: string;
  /** It opens a quoted CSV cell, which each tail has to close. */
  readonly isQuoted: boolean;
}

/** If the head is blank or starts with a minus, the tail decides whether the cell is a formula: "-1" is not, "-x" is. */
const UNDECIDED = /^\s*$|^ *-/;
/** A tail that starts with `=` would make this cell need quotes. */
const ENDS_IN_MARK = /[,;\t] *$/;

/** Null where how the tails are written would depend on this head. */
export function stemOf(
  head: readonly unknown[],
  isPattern: boolean,
  syntax: Syntax,
  options: RenderOptions,
): Stem | null {
  const cells = head.flatMap((value, position) => {
    const cell = syntax.cell(value);
    return cell === null ? [] : [syntax.label(position) + cell];
  });
  const text = cells.join(syntax.separator);
  if (!isPattern) return cells.length > 0 ? { text, isQuoted: false } : null;

  // A pattern's head is the start of a cell, so its closing quote, if it has one, comes off.
  const start = String(head[0]);
  if (HALF_A_PAIR.test(start)) return null;
  if (options.format === "text") return { text, isQuoted: false };
  if (!isTable(options)) return { text: text.slice(0, -1), isQuoted: false };
  const isQuoted = text.endsWith('"');
  if (UNDECIDED.test(start) || (!isQuoted && ENDS_IN_MARK.test(start))) return null;
  return { text: isQuoted ? text.slice(0, -1) : text, isQuoted };
}
