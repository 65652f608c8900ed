// A space with rules is a family over the same indexes as the space without. Its tuples are the paths
// of a graph, and the number of ways to finish from each node gives count, seek and rank.
import type { Budget } from "../budget.js";
import { Grid } from "../families/grid.js";
import type { Selection } from "../families/selections/by-size.js";
import type { Family } from "../family.js";
import type { ItemList } from "../items.js";
import type { Work } from "../work.js";
import { Alphabet } from "./alphabet.js";
import { Meter } from "./meter.js";
import { narrowed } from "./narrowing.js";
import { orderedFamily } from "./ordered.js";
import { readRules } from "./reading/constraints.js";
import type { Rule } from "./rule.js";
import type { RuledFamily } from "./ruled-family.js";
import { unorderedFamily } from "./unordered.js";

export { hasRules } from "./reading/constraints.js";

export interface RuledSelection {
  readonly list: ItemList;
  readonly selection: Selection;
  /** The largest size asked for, which may be more than the items allow. */
  readonly largest: number;
  readonly where: readonly Rule[];
}

/** Gives a plain selection where it is clear that every tuple passes, or that none does. */
export function* ruledSelection(
  { list, selection: given, largest, where }: RuledSelection,
  budget: Budget,
): Work<Family | Selection> {
  const meter = new Meter(budget);
  const asked = Alphabet.ofSelection(list, given, largest);
  const read = yield* readRules(where, asked, meter);
  const { selection, totals } = yield* narrowed(given, read.totals, meter);
  const { ordered, caps, minSize, maxSize } = selection;
  const bindsRepeats = Math.min(read.maxEach.times, read.maxRun.times) < maxSize;
  if (minSize > maxSize || !(bindsRepeats || totals.length + read.steps.length + read.conflicts.length > 0))
    return selection;
  const alphabet = Alphabet.ofSelection(list, selection);
  const problem = { alphabet, caps, constraints: { ...read, totals }, meter };
  return kept(yield* ordered ? orderedFamily(problem) : unorderedFamily(problem), budget);
}

export interface RuledProduct {
  readonly lists: readonly ItemList[];
  readonly names: readonly (string | null)[];
  readonly where: readonly Rule[];
}

export function* ruledProduct({ lists, names, where }: RuledProduct, budget: Budget): Work<Family> {
  const meter = new Meter(budget);
  const alphabet = Alphabet.ofProduct(lists, names);
  const constraints = yield* readRules(where, alphabet, meter);
  if (lists.some(({ length }) => length === 0)) return yield* Grid.of([0]);
  const caps = meter.ints(alphabet.size).fill(1);
  return kept(yield* orderedFamily({ alphabet, caps, constraints, meter }), budget);
}

function kept(family: RuledFamily, budget: Budget): Family {
  budget.keptBytes += family.bytes;
  return family;
}
