// An expression as it was written. src/check parses text into this; bind.ts gives its names a meaning.
import type { Aggregate } from "./aggregates.js";
import type { Datum } from "./datum.js";
import type { Operator } from "./operators.js";

/** `at` is an offset into the text. */
export type Syntax = { readonly at: number } & (
  | { readonly kind: "literal"; readonly value: Datum }
  /** A column; or, where `it` is known, `it`, `$index`, `$next` or a field of `it`. */
  | { readonly kind: "name"; readonly name: string }
  /** `$["File system"]` or `$[0]`. */
  | { readonly kind: "place"; readonly place: string | number }
  | ({ readonly operands: readonly Syntax[] } & (
      | { readonly kind: "field"; readonly field: string }
      | { readonly kind: "operation"; readonly operator: Operator }
      /** An aggregate over the tuple has one operand, as `max(price)` does. `max(a, b)` is "listed". */
      | { readonly kind: "aggregate" | "listed"; readonly aggregate: Aggregate }
      /** `$[-1]` and `$[$index + 1]` are a "position". The others are functions of these names. */
      | { readonly kind: "position" | "every" | "windows" | "within" | "fills" }
    ))
);

export type Branch = Extract<Syntax, { operands: unknown }>;
export type AggregateSyntax = Extract<Syntax, { aggregate: unknown }>;

/**
 * What names mean in an operand: the same as around it ("outer"), each value of the tuple in turn and its
 * fields ("value"), or columns, since the operand is a condition on a part of the tuple ("part").
 */
export function namesIn({ kind }: Branch, operand: number): "outer" | "value" | "part" {
  if (kind === "aggregate" || kind === "fills" || (kind === "every" && operand === 0)) return "value";
  return (kind === "every" || kind === "windows") && operand === 1 ? "part" : "outer";
}

/** Whether the name occurs, other than inside a function that gives it a meaning of its own. */
export function mentions(node: Syntax, name: string): boolean {
  if (!("operands" in node)) return node.kind === "name" && node.name === name;
  return node.operands.some((operand, i) => namesIn(node, i) === "outer" && mentions(operand, name));
}

/** Whether the operand of an aggregate reads the tuple through more than names, as `it - $[0]` does. */
export function readsTuple(node: Syntax): boolean {
  if (node.kind === "within") return readsTuple(node.operands[0]);
  if (node.kind === "field" || node.kind === "operation" || node.kind === "listed")
    return node.operands.some(readsTuple);
  return node.kind !== "literal" && node.kind !== "name";
}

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
