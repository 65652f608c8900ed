import { badInput, quoted } from "../core/ground/errors.js";
import { adoptNotes, Notes } from "../core/ground/notes.js";
import { Chain } from "../core/spaces/combinators/chain.js";
import { zipSource } from "../core/spaces/combinators/zip.js";
import { Space } from "../core/spaces/reading/space.js";
import { ZIP } from "../options/factors.js";
import {
  type AsRecords,
  type Factors,
  factorsAndOptions,
  factorsOf,
  type NotOptions,
  type RecordOf,
  type RowOf,
  recordsAndOptions,
  type TwoOrMore,
} from "./factors.js";
import { built, type OptionsOf } from "./inputs.js";

type ZipOptions = OptionsOf<typeof ZIP>;

/** Joins spaces of objects into one: `zip([a, b], { records: true })`. */
export function zip<const Given extends readonly Space<object>[]>(
  factors: Given,
  options: ZipOptions & AsRecords,
): Space<RecordOf<Given>>;
/** Tuple i is tuple i of every factor: `zip(a, b)`. */
export function zip<Given extends TwoOrMore>(...factors: Given & NotOptions<Given[1]>): Space<RowOf<Given>>;
export function zip<Given extends TwoOrMore>(
  ...factorsThenOptions: [...Given, ZipOptions]
): Space<RowOf<Given>>;
/** Tuple i is tuple i of every factor: `zip([a, b])`, or `zip({ a, b })` for objects. */
export function zip<Given extends Factors<Given>>(factors: Given, options?: ZipOptions): Space<RowOf<Given>>;
export function zip(...args: unknown[]): Space<unknown> {
  const [factors, all] = factorsAndOptions<ZipOptions>(args);
  const [asRecord, options] = recordsAndOptions(factors, all);
  return built(ZIP, options, (given, budget) =>
    zipSource(factorsOf(factors, budget), { ...given, asRecord }, budget),
  );
}

type TupleOf<Given> = Given extends Space<infer Tuple> ? Tuple : never;

/** One space after another. */
export function chain<Given extends readonly Space<unknown>[]>(
  ...spaces: Given
): Space<TupleOf<Given[number]>>;
export function chain<Given extends readonly Space<unknown>[]>(spaces: Given): Space<TupleOf<Given[number]>>;
export function chain(...args: unknown[]): Space<unknown> {
  const spaces = args.length === 0 || args[0] instanceof Space ? args : args[0];
  if (!Array.isArray(spaces))
    throw badInput(`expected an array of spaces, found ${quoted(spaces)}`, ["spaces"]);
  const sources = Array.from(spaces, (space, i) => {
    if (space instanceof Space) return Space.sourceOf(space);
    throw badInput(`expected a space, found ${quoted(space)}`, ["spaces", i]);
  });
  const notes = new Notes();
  for (const [i, space] of spaces.entries()) adoptNotes(notes, Space.notesOf(space), ["spaces", i]);
  return Space.of(new Chain(sources), notes.all);
}
