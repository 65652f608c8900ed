import type { Base } from "../constraints/base.js";
import { RepeatMachine } from "../constraints/machines/repeats.js";
import { choiceGraph, sequenceGraph } from "../graph/base-graphs.js";
import type { Graph } from "../graph/graph.js";
import { refine } from "../graph/refine.js";
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { Alphabet } from "../labels/alphabet.js";
import { Grid } from "../spaces/families/grid.js";
import type { Selection } from "../spaces/families/selections/by-size.js";
import { COMBINATIONS, familyOf, PERMUTATIONS } from "../spaces/families/selections/index.js";
import type { ItemList } from "../spaces/items.js";
import type { Tracker } from "../spaces/pruned/tracker.js";

export function productBase(alphabet: Alphabet): Base {
  const radices = alphabet.lists.map(({ length }) => length);
  return {
    kind: "product",
    alphabet,
    caps: new Int32Array(alphabet.size).fill(1),
    plain: () => Grid.of(radices),
    *graph(levels, meter) {
      const columns = alphabet.everyList.map((list) => alphabet.labelsOf(list));
      if (levels) columns.sort((a, b) => levels[a[0]] - levels[b[0]]);
      return { ...(yield* sequenceGraph(columns, columns.length, meter)), levels };
    },
    test: null,
  };
}

export interface SelectionBase extends Base {
  readonly selection: Selection;
  /** The same kind of selection from the same items, with other sizes or caps. */
  with(changes: Partial<Selection>): SelectionBase;
}

export function selectionBase(list: ItemList, selection: Selection): SelectionBase {
  const alphabet = Alphabet.ofSelection(list, selection);
  return {
    kind: selection.ordered ? "ordered" : "unordered",
    alphabet,
    caps: selection.caps,
    plain: (budget) => familyOf(selection.ordered ? PERMUTATIONS : COMBINATIONS, selection, budget),
    graph: (levels, meter) =>
      selection.ordered
        ? arrangementGraph(alphabet, selection, meter)
        : choiceGraph(selection, levels, meter),
    test: { cost: 1, start: () => new SelectionTracker(selection) },
    selection,
    with: (changes) => selectionBase(list, { ...selection, ...changes }),
  };
}

export function isSelection(base: Base): base is SelectionBase {
  return base.kind === "ordered" || base.kind === "unordered";
}

/** Has a node for each set of used items, so it is large unless items can repeat without limit. */
function* arrangementGraph(
  alphabet: Alphabet,
  { caps, minSize, maxSize }: Selection,
  meter: Meter,
): Work<Graph> {
  const labels = alphabet.labelsOf(0);
  const graph = yield* sequenceGraph(new Array(maxSize).fill(labels), minSize, meter);
  if (caps.every((cap) => cap >= maxSize)) return graph;
  const limits = caps.map((cap) => (cap < maxSize ? cap : -1));
  return yield* refine(
    graph,
    RepeatMachine.of({ valueOfLabel: labels, limits, inARow: false }, graph, meter),
    meter,
  );
}

class SelectionTracker implements Tracker {
  private readonly left: Int32Array;
  /** For each label of an unordered selection, how many positions the later labels can fill. */
  private readonly supplyAfter: Float64Array | null = null;
  private size = 0;

  constructor({ caps, ordered }: Selection) {
    this.left = caps.slice();
    if (ordered) return;
    this.supplyAfter = new Float64Array(caps.length);
    for (let label = caps.length - 1; label > 0; label--)
      this.supplyAfter[label - 1] = this.supplyAfter[label] + caps[label];
  }

  begin(size: number): void {
    this.size = size;
  }

  push(label: number, position: number): boolean {
    const left = --this.left[label];
    return left >= 0 && (!this.supplyAfter || left + this.supplyAfter[label] >= this.size - position - 1);
  }

  pop(label: number): void {
    this.left[label]++;
  }

  passes(): boolean {
    return true;
  }
}
