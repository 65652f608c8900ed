// What a family brings to rules.

import type { Graph } from "../graph/graph.js";
import type { Budget } from "../ground/budget.js";
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import type { Alphabet } from "../labels/alphabet.js";
import type { Levels } from "../labels/levels.js";
import type { Family } from "../spaces/family.js";
import type { PlainTest } from "./plain-test.js";

/** A family without its rules. Its tuples come by size, then in lexicographic order of their indexes. */
export interface Base {
  /** The shortcuts for the first three do not apply to a `custom` family, whose own graph is used. */
  readonly kind: "product" | "ordered" | "unordered" | "custom";
  readonly alphabet: Alphabet;
  /** For each label, how often a tuple can hold it. */
  readonly caps: Int32Array;
  plain(budget: Budget): Work<Family>;
  /** All its tuples. Only products and unordered selections are asked for another order than the public one. */
  graph(levels: Levels, meter: Meter): Work<Graph>;
  /** Keeps a tuple that is built from left to right within the family; null if any index will do. */
  readonly test: PlainTest | null;

  /** Of a `custom` family of permutations: a 1 at `position * items + index` where that item cannot stand. */
  readonly barred?: Uint8Array;
}
