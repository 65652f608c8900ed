// Where a rule of a spec stands in the user's file, so that a message can show it as it was written.
import type { InputPath } from "../core/ground/errors.js";
import { lineAt, placeIn, type TextFile } from "./text.js";

export interface Citation {
  /** Such as "model.txt, line 7". */
  readonly place: string;
  /** The user's own text, on one line. */
  readonly text: string;
}

/** Takes a path such as ["product", "where", 2], and gives undefined if the file has nothing for it. */
export type Cite = (path: InputPath) => Citation | undefined;

/** Offsets in a file's text. The end is not part of it. */
export type Span = readonly [start: number, end: number];

export function citationAt(file: TextFile, line: number, text: string): Citation {
  return { place: placeIn(file, line), text: text.trim().replace(/\s*\n\s*/g, " ") };
}

export function citationOf(file: TextFile, span: Span | undefined): Citation | undefined {
  return span && citationAt(file, lineAt(file.text, span[0]), file.text.slice(...span));
}

/** For a reader that makes one product: `citeRule` takes an index in its `where`. */
export function citingRules(citeRule: (index: number) => Citation | undefined): Cite {
  return ([, list, index]) => (list === "where" && typeof index === "number" ? citeRule(index) : undefined);
}

/** Undefined where the path leads nowhere. */
export function partAt(data: unknown, path: InputPath): unknown {
  return path.reduce((outer, key) => Object(outer)[key], data);
}
