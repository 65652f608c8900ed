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
import { changesInGrid, changesInSelection } from "./sieve/changes.js";
import { graphOrSieve, type SizedFamily } from "./sieve/index.js";
import { unorderedFamily } from "./unordered.js";

export { hasRules } from "./reading/constraints.js";

export interface RuledSelection {
  readonly list: ItemList;
  readonly selection: Selection;
  /** The largest size asked for, which may be more than the items allow. */
  readonly largest: number;
  readonly where: readonly Rule[];
  /** Makes the family of a selection without rules. */
  readonly plainOf: (selection: Selection, budget: Budget) => Work<Family>;
}

/** Gives a plain selection where it is clear that every tuple passes, or that none does. */
export function* ruledSelection(
  { list, selection: given, largest, where, plainOf }: RuledSelection,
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
  const ways = {
    graph: ordered ? orderedFamily(problem) : unorderedFamily(problem),
    plain: (own: Budget) => plainOf(selection, own),
    changes: changesInSelection(selection),
  };
  return kept(yield* graphOrSieve(problem, ways, budget), budget);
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
  const problem = { alphabet, caps, constraints, meter };
  const radices = lists.map(({ length }) => length);
  const ways = {
    graph: orderedFamily(problem),
    plain: () => Grid.of(radices),
    changes: changesInGrid(radices),
  };
  return kept(yield* graphOrSieve(problem, ways, budget), budget);
}

function kept(family: SizedFamily, budget: Budget): Family {
  budget.keptBytes += family.bytes;
  return family;
}
