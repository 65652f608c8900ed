import { finish, type Work, within } from "../core/ground/work.js";
import { improvements } from "../core/questions/cover/improvements.js";
import {
  type CoverRequest,
  coverOf,
  type Cover as Found,
  matrixToCover,
} from "../core/questions/cover/index.js";
import type { Stronger } from "../core/questions/cover/request.js";
import type { Space } from "../core/spaces/reading/space.js";
import { STRONGERS } from "../options/rows.js";
import { OptionReader } from "../spec/option-reader.js";
import { type RowsOptions, readRowsOptions, type Stoppable, tuplesWith } from "./rows.js";

/** An object may leave out columns, as the rows of an earlier cover do once a column is added. The cover fills them. */
type Included<Tuple> = Tuple extends readonly unknown[] ? Readonly<Tuple> : Readonly<Partial<Tuple>>;

export interface CoverOptions<Tuple> extends RowsOptions<Included<Tuple>> {
  /** A higher strength among some columns, as in `[{ columns: ["os", "cpu", "ram"], strength: 3 }]`. */
  readonly stronger?: readonly Stronger[];
}

export type Cover<Tuple> = Tuple[] & {
  /** How many different combinations of `strength` columns with their values the space has. All are covered. */
  readonly interactions: bigint;
  /** No cover has fewer tuples. */
  readonly lowerBound: number;
  /** How many of the interactions the tuples of `include` hold. */
  readonly included: bigint;
  /** One for each value that no tuple holds, and so no row tests. */
  readonly notes: readonly string[];
};

/**
 * Few tuples of a product, combinations or subsets, such that whatever values any `strength` columns hold together
 * in some tuple, they hold in one of these. The same input gives the same cover within a release, on any machine.
 */
export function cover<Tuple>(space: Space<Tuple>, options?: CoverOptions<NoInfer<Tuple>>): Cover<Tuple> {
  return shown(finish(prepared(space, options, [])()));
}

/** Whole covers, each smaller than the one before, a few a second at most. The last is that of `cover`. */
export function streamCovers<Tuple>(
  space: Space<Tuple>,
  options?: CoverOptions<NoInfer<Tuple>> & Stoppable,
): AsyncIterableIterator<Cover<Tuple>> {
  return improvements(prepared(space, options, ["signal"]), shown<Tuple>, options?.signal);
}

function prepared<Tuple>(space: unknown, options: CoverOptions<Tuple> | undefined, more: "signal"[]) {
  const { source, maxStates, request, given } = readRowsOptions<
    Included<Tuple>,
    CoverOptions<Tuple> & Stoppable
  >(space, options, ["stronger", ...more]);
  const stronger = finish(
    within(["stronger"], new OptionReader().read(STRONGERS, given.stronger ?? [])),
  ) as Stronger[];
  return function* (onBetter?: CoverRequest["onBetter"]): Work<Found> {
    return yield* coverOf(yield* matrixToCover(source, { maxStates }), { ...request, stronger, onBetter });
  };
}

function shown<Tuple>({ tuples, interactions, lowerBound, included, notes }: Found): Cover<Tuple> {
  return tuplesWith(tuples, { interactions, lowerBound, included, notes });
}
