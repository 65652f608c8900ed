// The factors of product and zip, and the type of the tuples that they give.

import type { Budget } from "../core/ground/budget.js";
import { badInput, quoted } from "../core/ground/errors.js";
import { adoptNotes } from "../core/ground/notes.js";
import { isPlainObject } from "../core/ground/values.js";
import type { Factor } from "../core/spaces/combinators/row-shape.js";
import { Space } from "../core/spaces/reading/space.js";
import { type IsWord, isIterableObject, listOf } from "./inputs.js";

/** A list of factors gives arrays, with spaces spliced in. Named factors give objects. */
export type Factors<Given> = readonly Iterable<unknown>[] | [] | (object & NamedFactors<Given>);
/** A mapped type, since a value typed by an interface does not match an index signature. */
type NamedFactors<Given> = { readonly [Name in keyof Given]: Iterable<unknown> };

/** Factors as separate arguments. A lone argument is always the list of factors. */
export type TwoOrMore = [Iterable<unknown>, Iterable<unknown>, ...Iterable<unknown>[]];
/** A second argument of type `any`, as from JSON.parse, is taken for options. */
export type NotOptions<Second> = 0 extends 1 & Second ? never : unknown;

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

/** With `records`, factors whose values all have names give one object. */
export interface AsRecords {
  readonly records: true;
}
type Joined<List> = List extends readonly [Space<infer First>, ...infer Rest]
  ? First & Joined<Rest>
  : unknown;
/** Keeps each branch of a chain as its own type. */
type Flat<Tuple> = Tuple extends unknown ? { [Name in keyof Tuple]: Tuple[Name] } : never;
export type RecordOf<Given> = Flat<Joined<Given>>;

/** Takes `records` off the options. Named factors give objects without it. */
export function recordsAndOptions<Options>(
  factors: unknown,
  given: Options | undefined,
): [asRecord: boolean, options: Options | undefined] {
  if (!isPlainObject(given) || !("records" in given)) return [!Array.isArray(factors), given];
  const { records = false, ...options } = given as { records?: unknown };
  if (typeof records !== "boolean")
    throw badInput(`expected true or false, found ${quoted(records)}`, ["records"]);
  const isUnnamed = (factor: unknown): boolean =>
    !(factor instanceof Space && Space.sourceOf(factor).shape.namesAllValues);
  const unnamed = records && Array.isArray(factors) ? factors.findIndex(isUnnamed) : -1;
  if (unnamed >= 0)
    throw badInput("records need a name for every value; write this factor as product({ name: items })", [
      "factors",
      unnamed,
    ]);
  return [records || !Array.isArray(factors), options as Options];
}

const isFactor = (value: unknown): boolean => typeof value === "string" || isIterableObject(value);

/** From `(factors, options?)` or `(a, b, …, options?)`. Options are never iterable, so the second argument tells. */
export function factorsAndOptions<Options>(
  args: unknown[],
): [factors: unknown, options: Options | undefined] {
  if (!isFactor(args[1])) return [args[0], args[1] as Options];
  return isFactor(args.at(-1)) ? [args, undefined] : [args.slice(0, -1), args.at(-1) as Options];
}

export function factorsOf(given: unknown, { notes }: Budget): Factor[] {
  if (typeof given !== "object" || given === null || (!Array.isArray(given) && Symbol.iterator in given)) {
    throw badInput(`expected an array of factors or an object of named ones, found ${quoted(given)}`, [
      "factors",
    ]);
  }
  const entries = Array.isArray(given) ? [...given.entries()] : Object.entries(given);
  for (const [key, factor] of entries)
    if (factor instanceof Space) adoptNotes(notes, Space.notesOf(factor), ["factors", key]);
  return entries.map(([key, factor]) => ({
    name: typeof key === "string" ? key : null,
    of: factor instanceof Space ? Space.sourceOf(factor) : listOf(factor, "factors", key),
  }));
}
