// Makes a misspelt column in a product's rules, or in a match, a compile error.
import type { Match, Rule } from "../core/constraints/rule.js";

/** The names of named factors. An array of factors may splice in spaces, whose columns no type knows. */
export type ColumnsOf<Given> = Given extends readonly unknown[]
  ? string
  : `${keyof Given & (string | number)}`;

/** A name that was written out must be known. One typed as any string is checked when it runs. */
type Column<Written, Known> = string extends Written ? Written : Written extends Known ? Written : Known;

type MatchOn<Name> = Omit<Match, "column"> & { readonly column?: Name };

/** A match on a space whose tuples are like `Tuple`. `Written` is inferred. */
export type MatchIn<Tuple, Written> = MatchOn<Column<Written, ColumnsOf<Tuple>>>;

interface RuleOn<Name> extends Omit<Rule, "sum" | "exclude" | "require"> {
  readonly sum?: Omit<NonNullable<Rule["sum"]>, "columns"> & { readonly columns?: readonly Name[] };
  readonly exclude?: readonly MatchOn<Name>[];
  readonly require?: { readonly if: readonly MatchOn<Name>[]; readonly then: readonly MatchOn<Name>[] };
}

/** `Written` is inferred: every name that the rules use. */
export interface RulesOn<Given, Written> {
  /** Keeps the tuples that pass all of these, in the same order, ranked afresh from 0. */
  readonly where?: readonly RuleOn<Column<Written, ColumnsOf<Given>>>[];
}
