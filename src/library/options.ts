import type { Match } from "../core/constraints/rule.js";
import { knownOptions } from "../core/ground/arguments.js";
import { Budget, type BudgetOptions } from "../core/ground/budget.js";
import { badInput, quoted } from "../core/ground/errors.js";
import { isPlainObject } from "../core/ground/values.js";
import { finish, within } from "../core/ground/work.js";
import { optionsOf } from "../core/questions/options/index.js";
import type { Options } from "../core/questions/options/result.js";
import { Space } from "../core/spaces/reading/space.js";
import { MATCHES } from "../options/rules.js";
import { OptionReader } from "../spec/option-reader.js";
import type { ColumnsOf, MatchIn } from "./columns.js";

type ValueOf<Tuple> = Tuple extends readonly (infer Value)[] ? Value : Tuple[keyof Tuple];
/** Tuples that are records have a name for each column. */
type NameOf<Tuple> = Tuple extends Readonly<Record<string, unknown>> ? ColumnsOf<Tuple> : string | null;
/** The value chosen in each of some columns. Undefined is no choice. */
export type Choices<Tuple> = Tuple extends readonly unknown[]
  ? Readonly<Record<string, unknown>>
  : Readonly<Partial<Tuple>>;

/**
 * What is left to choose in a product, a zip, a draw or a selection: for each value, how many tuples hold it.
 * `given` is a list of matches, or the choices made so far, as in `{ os: "linux" }`.
 */
export function options<Tuple, const Written extends string = string>(
  space: Space<Tuple>,
  given: readonly MatchIn<NoInfer<Tuple>, Written>[] | Choices<NoInfer<Tuple>> = [],
  settings?: BudgetOptions,
): Options<ValueOf<Tuple>, NameOf<Tuple>> {
  if (!(space instanceof Space)) throw badInput(`expected a space, found ${quoted(space)}`, ["space"]);
  const budget = new Budget(knownOptions(settings, ["maxStates"]));
  return finish(optionsOf(Space.sourceOf(space), matchesOf(given), budget)) as Options<
    ValueOf<Tuple>,
    NameOf<Tuple>
  >;
}

/** Takes a list of matches, or choices such as `{ os: "linux" }`. */
export function matchesOf(given: unknown): Match[] {
  const listed = isPlainObject(given)
    ? Object.entries(given).flatMap(([column, value]) => (value === undefined ? [] : { column, in: [value] }))
    : given;
  return finish(within(["given"], new OptionReader().read(MATCHES, listed))) as Match[];
}
