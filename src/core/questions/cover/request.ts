import { requireWhole } from "../../ground/arguments.js";
import { badInput, quoted } from "../../ground/errors.js";
import type { Matrix } from "../../ruled/rows/matrix.js";

export const DEFAULT_STRENGTH = 2;

export interface CoverRequest {
  readonly strength?: number;
  /** Lists or records, which come first. The cover fills the columns that a record lacks. */
  readonly include?: readonly unknown[];
  readonly seed?: string;
  /** Multiplies the work of the search. */
  readonly effort?: number;
  /** Hears of a row of `include` that is not in the space, which is then left out. Without it, one is refused. */
  readonly onMisfit?: (index: number, reason: string) => void;
  /** Hears of the rows so far, and the share of the search's work that is spent; null before the search. */
  readonly onProgress?: (rows: number, share: number | null) => void;
  /** Hears of memory before it is taken, and may throw. */
  readonly reserve?: (bytes: number) => void;
}

/** Checks a request and fills in its defaults. The strength is 0 for a space without columns or without tuples. */
export function checked(request: CoverRequest, { columns, source }: Matrix): Required<CoverRequest> {
  const { strength = DEFAULT_STRENGTH, include = [], seed = "", effort = 1 } = request;
  const { onMisfit = refuseMisfit, onProgress = () => {}, reserve = () => {} } = request;
  const width = source.count === 0n ? (source.shape.width ?? strength) : columns.length;
  // The default suits a product of any width.
  if (requireWhole(strength, "strength", 1) > Math.max(width, DEFAULT_STRENGTH))
    throw badInput(`expected at most ${width}, the number of columns, found ${strength}`, ["strength"]);
  if (typeof effort !== "number" || !Number.isFinite(effort) || effort < 0)
    throw badInput(`expected a number of 0 or more, found ${quoted(effort)}`, ["effort"]);
  return {
    strength: Math.min(strength, columns.length),
    include,
    seed,
    effort,
    onMisfit,
    onProgress,
    reserve,
  };
}

function refuseMisfit(index: number, reason: string): never {
  throw badInput(`this is not in the space: ${reason}`, ["include", index]);
}
