// A user's file as text, and places in it.
import { badInput } from "../core/ground/errors.js";

export interface TextFile {
  /** For messages. Empty for text that was typed or pasted. */
  readonly name: string;
  /** In lower case, without its dot. */
  readonly extension: string;
  /** Every line ends in "\n" alone. */
  readonly text: string;
  /** A workbook's sheet, written out with tabs. Its "lines" are the sheet's rows. */
  readonly isSheet?: boolean;
  /** What that text cannot say of the sheet's cells, by line and column. */
  readonly sheetCells?: readonly (readonly (SheetCell | undefined)[] | undefined)[];
}

export interface SheetCell {
  readonly text: string;
  /** Of a number that is more than its digits: "$1,400.00" for 1400, or "15%" for 0.15. */
  readonly shown?: string;
  /** It repeats the merged cell above. */
  readonly isMerged?: boolean;
}

export function textFileOf(name: string, content: string): TextFile {
  // Windows' `copy a + b` still ends a file with Ctrl-Z.
  const text = withoutCodeFence(
    content.slice(0, content.endsWith("\x1a") ? -1 : undefined).replace(/\r\n?/g, "\n"),
  );
  if (text.trim() === "") throw badInput(`${name || "the table"} is empty`);
  return { name, extension: /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? "", text };
}

/** As copied from a README. The lines keep their numbers. */
function withoutCodeFence(text: string): string {
  const end = text.trimEnd().length;
  if (!/^\s*```\w*\n/.test(text) || !text.endsWith("\n```", end)) return text;
  return text.slice(0, end - 3).replace(/```\w*/, "");
}

export function placeIn({ name, isSheet }: Pick<TextFile, "name" | "isSheet">, line: number): string {
  return `${name && `${name}, `}${isSheet ? "row" : "line"} ${line}`;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

export interface Line {
  readonly text: string;
  /** From 1. */
  readonly line: number;
}

/** The lines that are not blank, without the blanks around them. */
export function linesOf({ text }: TextFile): Line[] {
  return text
    .split("\n")
    .map((line, i) => ({ text: line.trim(), line: i + 1 }))
    .filter((line) => line.text !== "");
}

/** The same for texts that differ only in letter case, spacing or the way an accent is stored. */
export function folded(text: string): string {
  return text.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();
}

/** A second "Note" becomes "Note (2)". */
export function withRepeatsNumbered<Name extends string | null>(names: readonly Name[]): (Name | string)[] {
  const [given, numbers] = [new Set<string | null>(names), new Map<string, number>()];
  return names.map((name) => {
    if (name === null) return name;
    let number = (numbers.get(name) ?? 0) + 1;
    while (number > 1 && given.has(`${name} (${number})`)) number++;
    numbers.set(name, number);
    return number === 1 ? name : `${name} (${number})`;
  });
}
