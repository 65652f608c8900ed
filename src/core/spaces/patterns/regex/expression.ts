// A regular expression as a small tree, each node with bounds on the length of what it matches.
import type { CodePoints } from "./code-points.js";

export type Assertion = "start" | "end" | "boundary" | "inside";

export type Expression = Lengths &
  (
    | { readonly kind: "character"; readonly set: CodePoints }
    | { readonly kind: "assertion"; readonly assertion: Assertion }
    | { readonly kind: "sequence"; readonly parts: readonly Expression[] }
    | { readonly kind: "choice"; readonly parts: readonly Expression[] }
    | { readonly kind: "repeat"; readonly body: Expression; readonly min: number; readonly max: number }
  );

interface Lengths {
  readonly shortest: number;
  readonly longest: number;
  /** It matches the empty string wherever it stands. */
  readonly optional: boolean;
}

export const UNBOUNDED = Number.POSITIVE_INFINITY;

const NOTHING: Expression = { kind: "choice", parts: [], shortest: UNBOUNDED, longest: 0, optional: false };
const EMPTY: Expression = { kind: "sequence", parts: [], shortest: 0, longest: 0, optional: true };

export function character(set: CodePoints): Expression {
  return set.length === 0 ? NOTHING : { kind: "character", set, shortest: 1, longest: 1, optional: false };
}

export function assertion(kind: Assertion): Expression {
  return { kind: "assertion", assertion: kind, shortest: 0, longest: 0, optional: false };
}

export function sequence(parts: readonly Expression[]): Expression {
  if (parts.length === 1) return parts[0];
  if (parts.includes(NOTHING)) return NOTHING;
  return {
    kind: "sequence",
    parts,
    shortest: parts.reduce((sum, part) => sum + part.shortest, 0),
    longest: parts.reduce((sum, part) => sum + part.longest, 0),
    optional: parts.every((part) => part.optional),
  };
}

export function choice(given: readonly Expression[]): Expression {
  const parts = given.filter((part) => part !== NOTHING);
  if (parts.length < 2) return parts[0] ?? NOTHING;
  return {
    kind: "choice",
    parts,
    shortest: parts.reduce((least, part) => Math.min(least, part.shortest), UNBOUNDED),
    longest: parts.reduce((most, part) => Math.max(most, part.longest), 0),
    optional: parts.some((part) => part.optional),
  };
}

export function repeat(body: Expression, fewest: number, max: number): Expression {
  const min = body.optional ? 0 : fewest;
  if (max === 0 || body.longest === 0) return min === 0 ? EMPTY : body;
  const shortest = min === 0 || body.shortest === 0 ? 0 : min * body.shortest;
  return { kind: "repeat", body, min, max, shortest, longest: max * body.longest, optional: min === 0 };
}
