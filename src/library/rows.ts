// What `cover` and `design` have in common.
import { checkSignal, knownOptions, seedText } from "../core/ground/arguments.js";
import { Budget } from "../core/ground/budget.js";
import { badInput, quoted } from "../core/ground/errors.js";
import type { Tuple as Row } from "../core/labels/columns.js";
import type { RowsRequest } from "../core/questions/cover/request.js";
import { Space } from "../core/spaces/reading/space.js";
import { type Source, tupleOf } from "../core/spaces/source.js";
import { isIterableObject } from "./inputs.js";

export interface RowsOptions<Included> {
  /** How many columns or items interact: 2 by default. */
  readonly strength?: number;
  /** Tuples that come first. */
  readonly include?: Iterable<Included>;
  /** Hears of each tuple of `include` that is not in the space, which is left out. Without this, one is refused. */
  readonly onMisfit?: (tuple: Included, reason: string) => void;
  /** Another seed gives other tuples. */
  readonly seed?: string | number;
  /** Multiplies the work spent on improving the first answer: 1 by default, and 0 for none. */
  readonly effort?: number;
  /** Past this many states, it fails as TOO_COMPLEX. */
  readonly maxStates?: number;
}

export interface Stoppable {
  /** Aborting it makes the `for await` loop throw its reason. */
  readonly signal?: AbortSignal;
}

const SHARED = ["strength", "include", "onMisfit", "seed", "effort", "maxStates"] as const;

/** Checks the options. `own` names those beside the shared ones, which come back unchecked. */
export function readRowsOptions<Included, Own extends Stoppable>(
  space: unknown,
  options: (RowsOptions<Included> & Own) | undefined,
  own: readonly (keyof Own & string)[],
): { source: Source; maxStates: number; request: Omit<RowsRequest<never>, "onBetter">; given: Partial<Own> } {
  if (!(space instanceof Space)) throw badInput(`expected a space, found ${quoted(space)}`, ["space"]);
  const given = knownOptions(options, [...SHARED, ...own]);
  const { strength, include = [], onMisfit, seed = "", effort, maxStates } = given as RowsOptions<Included>;
  checkSignal(given.signal);
  if (!isIterableObject(include))
    throw badInput(`expected a list of tuples, found ${quoted(include)}`, ["include"]);
  if (onMisfit !== undefined && typeof onMisfit !== "function")
    throw badInput(`expected a function, found ${quoted(onMisfit)}`, ["onMisfit"]);
  const rows = [...include];
  return {
    source: Space.sourceOf(space),
    maxStates: new Budget({ maxStates }).limits.maxStates,
    request: {
      strength,
      include: rows,
      onMisfit: onMisfit && ((index, reason) => onMisfit(rows[index], reason)),
      seed: seedText(seed),
      effort,
    },
    given,
  };
}

/** The facts are not enumerable, so that the result equals a plain array of its tuples. */
export function tuplesWith<Tuple, Facts extends object>(rows: readonly Row[], facts: Facts): Tuple[] & Facts {
  const tuples = rows.map(({ values, layout }) => tupleOf(values, layout));
  for (const [name, value] of Object.entries(facts)) Object.defineProperty(tuples, name, { value });
  return tuples as Tuple[] & Facts;
}
