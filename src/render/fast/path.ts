import type { Leg } from "../../core/spaces/reading/legs.js";
import type { RenderedChunk } from "../chunk.js";
import type { Output } from "../kernel/output.js";
import type { RenderOptions } from "../options.js";
import type { LineMaker } from "../plain.js";
import type { Tuning } from "../tuning.js";

/** What all paths of one listing share. */
export interface Setting {
  readonly out: Output;
  readonly options: RenderOptions;
  readonly tableColumns: readonly string[] | null;
  readonly lineOf: LineMaker;
  readonly tuning: Tuning;
}

/** One method of listing tuples. It has the kernel's texts to itself, and keeps them from leg to leg. */
export interface Path {
  /** Lists the start of a leg of at most 2^30 tuples, and returns how many. It stops at what it cannot render. */
  chunks(leg: Leg): Generator<RenderedChunk, number>;
}

/** A table may grow to this many times `tableBytes` before it is emptied. */
export const HEADROOM = 2;
