// An expression as it was written. src/check parses text into this; bind.ts gives its names a meaning.
import type { Aggregate } from "./aggregates.js";
import type { Datum } from "./datum.js";
import type { Operator } from "./operators.js";

/** `at` is an offset into the text. */
export type Syntax = { readonly at: number } & (
  | { readonly kind: "literal"; readonly value: Datum }
  /** A column, or inside an aggregate `it` or a field of it. */
  | { readonly kind: "name"; readonly name: string }
  /** `$["File system"]` or `$[0]`. */
  | { readonly kind: "place"; readonly place: string | number }
  | { readonly kind: "field"; readonly of: Syntax; readonly field: string }
  | { readonly kind: "operation"; readonly operator: Operator; readonly operands: readonly Syntax[] }
  | { readonly kind: "aggregate"; readonly aggregate: Aggregate; readonly body: Syntax }
  | { readonly kind: "every"; readonly key: Syntax; readonly condition: Syntax }
);

export interface Expression {
  readonly text: string;
  readonly root: Syntax;
}

const SHOWN_BEFORE = 30;
const SHOWN_AFTER = 20;

/** For the end of a message: `(at character 4: os ▸= "mac")`. */
export function placeIn(text: string, at: number): string {
  const [from, to] = [Math.max(0, at - SHOWN_BEFORE), at + SHOWN_AFTER];
  const shown = `${from > 0 ? "…" : ""}${text.slice(from, at)}▸${text.slice(at, to)}${to < text.length ? "…" : ""}`;
  return `(at character ${at + 1}: ${shown.replace(/[\p{Cc}\p{Cs}\u2028\u2029]/gu, " ")})`;
}
