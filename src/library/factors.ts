// The factors of product and zip, and the type of the tuples that they give.
import type { Factor } from "../core/combinators/factors.js";
import { badInput, quoted } from "../core/errors.js";
import { Space } from "../core/space.js";
import { type IsWord, listOf } from "./inputs.js";

/** A list of factors gives arrays, with spaces spliced in. Named factors give objects. */
export type Factors<Given> = readonly Iterable<unknown>[] | [] | (object & NamedFactors<Given>);
/** Not an index signature, which no interface has. */
type NamedFactors<Given> = { readonly [Name in keyof Given]: Iterable<unknown> };

type ValuesOf<Tuple> = Tuple extends readonly unknown[] ? Tuple : Tuple[keyof Tuple][];
type ItemOf<Given> = Given extends Iterable<infer Item> ? Item : never;
type ColumnOf<Given> =
  Given extends Space<infer Tuple> ? (IsWord<Tuple> extends true ? string : ValuesOf<Tuple>) : ItemOf<Given>;
type SplicedOf<Given> =
  Given extends Space<infer Tuple>
    ? IsWord<Tuple> extends true
      ? [string]
      : ValuesOf<Tuple>
    : [ItemOf<Given>];
type Spliced<List extends readonly unknown[]> = List extends readonly [infer First, ...infer Rest]
  ? [...SplicedOf<First>, ...Spliced<Rest>]
  : List extends readonly []
    ? []
    : SplicedOf<List[number]>[number][];

export type RowOf<Given> = Given extends readonly unknown[]
  ? Spliced<Given>
  : { -readonly [Name in keyof Given]: ColumnOf<Given[Name]> };

export function factorsOf(given: object): Factor[] {
  if (typeof given !== "object" || given === null || (!Array.isArray(given) && Symbol.iterator in given)) {
    throw badInput(`expected an array of factors or an object of named ones, found ${quoted(given)}`, [
      "factors",
    ]);
  }
  const entries = Array.isArray(given) ? [...given.entries()] : Object.entries(given);
  return entries.map(([key, factor]) => ({
    name: typeof key === "string" ? key : null,
    of: factor instanceof Space ? Space.sourceOf(factor) : listOf(factor, "factors", key),
  }));
}
