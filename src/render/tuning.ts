export type PathName =
  "values" | "indexes" | "grid" | "patched grid" | "arrangements" | "gaps" | "combinations";

/** The sizes that the fast paths work with. Tests shrink them, so that small spaces take every path. */
export interface Tuning {
  /** A chunk is cut once it has this many bytes. */
  readonly chunkBytes: number;
  /** The most bytes of line endings that are rendered ahead. */
  readonly tableBytes: number;
  /** The range of sizes in which a block of lines is worth handing out as a chunk of its own. */
  readonly minBlockBytes: number;
  readonly maxBlockBytes: number;
  /** Fewer lines than this are not worth any preparation. */
  readonly minLines: number;
  /** How many lines must be listed for each one that is rendered ahead. */
  readonly minReuse: number;
  /** Told the path that each part of a span takes. */
  readonly onPath?: (path: PathName) => void;
}

/** Chunks and tables are sized to stay in a core's own cache. */
export const TUNING: Tuning = {
  chunkBytes: 2 ** 18,
  tableBytes: 2 ** 20,
  minBlockBytes: 2 ** 14,
  maxBlockBytes: 2 ** 19,
  minLines: 256,
  minReuse: 32,
};
