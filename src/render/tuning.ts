export type PathName = "runs" | "indexes" | "sought" | "values" | "plain";

/** The sizes that the fast paths work with. Tests shrink them, so that small spaces take every path. */
export interface Tuning {
  /** A chunk is cut once it has this many bytes. The kernel has room for a megabyte. */
  readonly chunkBytes: number;
  /** The bytes of tails that a listing plans to keep. */
  readonly tableBytes: number;
  /** A run that takes a seek to find should have this many lines. */
  readonly soughtLines: number;
  /** Fewer lines than this are not worth any preparation. */
  readonly minLines: number;
  /** How many lines must be listed for each tail that is rendered ahead. */
  readonly minReuse: number;
  /** Told the path that each leg of a span takes. */
  readonly onPath?: (path: PathName) => void;
}

/** Tables and chunks are small enough for the processor's caches. Chunks are no smaller, since each costs a write. */
export const TUNING: Tuning = {
  chunkBytes: 2 ** 20,
  tableBytes: 2.5 * 2 ** 20,
  soughtLines: 2 ** 14,
  minLines: 256,
  minReuse: 32,
};
