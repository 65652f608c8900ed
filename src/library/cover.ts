import { knownOptions, seedText } from "../core/ground/arguments.js";
import { badInput, quoted } from "../core/ground/errors.js";
import { finish } from "../core/ground/work.js";
import { coverOf } from "../core/questions/cover/index.js";
import { Matrix } from "../core/ruled/rows/matrix.js";
import { Space } from "../core/spaces/reading/space.js";
import { tupleOf } from "../core/spaces/source.js";
import { isIterableObject } from "./inputs.js";

/** An object may leave out columns, as the rows of an earlier cover do once a column is added. */
type Included<Tuple> = Tuple extends readonly unknown[] ? Readonly<Tuple> : Readonly<Partial<Tuple>>;

export interface CoverOptions<Tuple> {
  /** How many columns interact: 2 by default, which is pairwise testing. */
  readonly strength?: number;
  /** Tuples that come first. The cover fills in the columns that one leaves out. */
  readonly include?: Iterable<Included<Tuple>>;
  /** Hears of each tuple of `include` that is not in the space, which is left out. Without this, one is refused. */
  readonly onMisfit?: (tuple: Included<Tuple>, reason: string) => void;
  /** Another seed gives another cover. */
  readonly seed?: string | number;
  /** Multiplies the work spent on making the cover smaller: 1 by default, and 0 for none. */
  readonly effort?: number;
  /** Past this many states, it fails as TOO_COMPLEX. */
  readonly maxStates?: number;
}

export type Cover<Tuple> = Tuple[] & {
  /** How many different combinations of `strength` columns with their values the space has. All are covered. */
  readonly interactions: bigint;
  /** No cover has fewer tuples. */
  readonly lowerBound: number;
};

/**
 * Few tuples of a product, such that whatever values any `strength` columns hold together in some tuple of the
 * space, they hold in one of these. The same input gives the same cover within a release, on any machine.
 */
export function cover<Tuple>(space: Space<Tuple>, options?: CoverOptions<NoInfer<Tuple>>): Cover<Tuple> {
  if (!(space instanceof Space))
    throw badInput(`expected the result of product(), found ${quoted(space)}`, ["space"]);
  const known = ["strength", "include", "onMisfit", "seed", "effort", "maxStates"] as const;
  const {
    strength,
    include = [],
    onMisfit,
    seed: givenSeed = "",
    effort,
    maxStates,
  } = knownOptions(options, known);
  if (!isIterableObject(include))
    throw badInput(`expected a list of tuples, found ${quoted(include)}`, ["include"]);
  const seed = seedText(givenSeed);
  if (onMisfit !== undefined && typeof onMisfit !== "function")
    throw badInput(`expected a function, found ${quoted(onMisfit)}`, ["onMisfit"]);

  const given = [...include];
  const { tuples, interactions, lowerBound } = finish(
    coverOf(finish(Matrix.of(Space.sourceOf(space), { maxStates })), {
      strength,
      include: given,
      onMisfit: onMisfit && ((index, reason) => onMisfit(given[index], reason)),
      seed,
      effort,
    }),
  );
  const rows = tuples.map(({ values, layout }) => tupleOf(values, layout));
  // Not enumerable, so that the result equals a plain array of its tuples.
  return Object.defineProperties(rows, {
    interactions: { value: interactions },
    lowerBound: { value: lowerBound },
  }) as Cover<Tuple>;
}
