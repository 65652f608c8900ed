import { finish, type Work, within } from "../core/ground/work.js";
import { improvements } from "../core/questions/cover/improvements.js";
import type { Balance } from "../core/questions/design/balance.js";
import type { Share } from "../core/questions/design/goals.js";
import { type DesignRequest, designOf, type Design as Found } from "../core/questions/design/index.js";
import { rowFamilyOf } from "../core/ruled/rows/index.js";
import type { Space } from "../core/spaces/reading/space.js";
import { SHARES } from "../options/rows.js";
import { OptionReader } from "../spec/option-reader.js";
import { type RowsOptions, readRowsOptions, type Stoppable, tuplesWith } from "./rows.js";

export interface DesignOptions<Tuple> extends RowsOptions<Readonly<Tuple>> {
  /** How many tuples, those of `include` among them. */
  readonly rows: number;
  /** Quotas, as in `[{ column: "hat", weights: [10, 1] }]`. Otherwise values come equally often. */
  readonly shares?: readonly Share[];
}

export type Design<Tuple> = Tuple[] & {
  /** How often the rows hold the interactions of each strength from 1 up; for groups, from 2. */
  readonly balance: readonly Balance[];
  /** The same in plain words, such as "nobody meets twice". */
  readonly summary: string;
  readonly notes: readonly string[];
};

/**
 * Exactly `rows` tuples that are even as a whole: rounds in which nobody meets twice, a Latin square, an orthogonal
 * array, a collection with quotas. The same input gives the same design within a release, on any machine.
 */
export function design<Tuple>(space: Space<Tuple>, options: DesignOptions<NoInfer<Tuple>>): Design<Tuple> {
  return shown(finish(prepared(space, options, [])()));
}

/** Whole designs, each more even than the one before, a few a second at most. The last is that of `design`. */
export function streamDesigns<Tuple>(
  space: Space<Tuple>,
  options: DesignOptions<NoInfer<Tuple>> & Stoppable,
): AsyncIterableIterator<Design<Tuple>> {
  return improvements(prepared(space, options, ["signal"]), shown<Tuple>, options.signal);
}

function prepared<Tuple>(space: unknown, options: DesignOptions<Tuple>, more: "signal"[]) {
  const { source, maxStates, request, given } = readRowsOptions<
    Readonly<Tuple>,
    DesignOptions<Tuple> & Stoppable
  >(space, options, ["rows", "shares", ...more]);
  const shares = finish(within(["shares"], new OptionReader().read(SHARES, given.shares ?? []))) as Share[];
  return function* (onBetter?: DesignRequest["onBetter"]): Work<Found> {
    const family = yield* rowFamilyOf(source, { maxStates });
    return yield* designOf(family, { ...request, rows: given.rows as number, shares, maxStates, onBetter });
  };
}

function shown<Tuple>({ tuples, ...facts }: Found): Design<Tuple> {
  return tuplesWith(tuples, facts);
}
