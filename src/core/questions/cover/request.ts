import { requireWhole } from "../../ground/arguments.js";
import { badInput, type InputPath, listing, prefixed, quoted } from "../../ground/errors.js";
import type { Work } from "../../ground/work.js";
import type { Matrix } from "../../ruled/rows/matrix.js";

export const DEFAULT_STRENGTH = 2;

/** What a cover and a design are both asked with. */
export interface RowsRequest<Result> {
  readonly strength?: number;
  /** Lists or records, which come first. A cover fills the columns that a record lacks. */
  readonly include?: readonly unknown[];
  readonly seed?: string;
  /** Multiplies the work of the search. */
  readonly effort?: number;
  /** Hears of a row of `include` that is not in the space, which is then left out. Without it, one is refused. */
  readonly onMisfit?: (index: number, reason: string) => void;
  /** Hears of the rows so far, and the share of the search's work that is spent; null before the search. */
  readonly onProgress?: (rows: number, share: number | null) => void;
  /** Hears of the first whole answer and of each better one. `best` gives the best at the time when it is called. */
  readonly onBetter?: (best: () => Work<Result>) => void;
}

/** Whatever values any `strength` of these columns can hold together are covered too. */
export interface Stronger {
  readonly columns: readonly string[];
  readonly strength: number;
}

/** Checks a request and fills in its defaults. `most` is the highest strength that has interactions. */
export function checked<Result>(
  request: RowsRequest<Result>,
  most: number,
  whyMost: string,
): Required<RowsRequest<Result>> {
  const { strength = DEFAULT_STRENGTH, include = [], seed = "", effort = 1 } = request;
  const { onMisfit = refuseMisfit, onProgress = () => {}, onBetter = () => {} } = request;
  // The default suits a tuple of any width.
  if (requireWhole(strength, "strength", 1) > Math.max(most, DEFAULT_STRENGTH))
    throw badInput(`expected at most ${most}, ${whyMost}, found ${strength}`, ["strength"]);
  if (typeof effort !== "number" || !Number.isFinite(effort) || effort < 0)
    throw badInput(`expected a number of 0 or more, found ${quoted(effort)}`, ["effort"]);
  return { strength: Math.min(strength, most), include, seed, effort, onMisfit, onProgress, onBetter };
}

/** Each entry with the positions of its columns. */
export function readStronger(
  stronger: readonly Stronger[],
  matrix: Matrix,
): { strength: number; among: Set<number> }[] {
  if (stronger.length === 0) return [];
  if (matrix.kind === "combinations")
    throw badInput("this needs the columns of a product, or the items of subsets", ["stronger"]);
  // An item of subsets is its own name, and a column without a name goes by its position.
  const names = matrix.columns.map(
    ({ name, values }, i) => name ?? `${matrix.kind === "product" ? i : values[0]}`,
  );
  const positions = new Map(names.map((name, position) => [name, position]));
  const positionOf = (name: string, path: InputPath): number => {
    const position = positions.get(name);
    if (position !== undefined) return position;
    throw badInput(`there is no column ${quoted(name)}; the columns are ${listing(names)}`, path);
  };
  return stronger.map(({ columns, strength }, index) => {
    try {
      const among = new Set(columns.map((name, i) => positionOf(name, ["columns", i])));
      if (requireWhole(strength, "strength", 1) <= among.size) return { strength, among };
      throw badInput(`expected at most ${among.size}, the number of these columns, found ${strength}`, [
        "strength",
      ]);
    } catch (error) {
      throw prefixed(["stronger", index], error);
    }
  });
}

function refuseMisfit(index: number, reason: string): never {
  throw badInput(`this is not in the space: ${reason}`, ["include", index]);
}
