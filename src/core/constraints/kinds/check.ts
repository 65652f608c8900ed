// A condition from a `check` that no other kind of constraint can say, such as `depth * width <= 200`.

import { cellsByKey } from "../../expressions/cells.js";
import { keyOfDatum } from "../../expressions/datum.js";
import { slownessOf } from "../../expressions/digits.js";
import { Forecast } from "../../expressions/forecast.js";
import { after, valueAtCell, valueAtEnd } from "../../expressions/residual.js";
import { settled } from "../../expressions/settle.js";
import { simplified } from "../../expressions/simplify.js";
import { type Accumulator, isOpen, type Lookup, leavesOf, type Term } from "../../expressions/term.js";
import type { InputPath } from "../../ground/errors.js";
import type { Culprit, Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Trait } from "../../labels/alphabet.js";
import { levelOf } from "../../labels/levels.js";
import type { Tracker } from "../../spaces/pruned/tracker.js";
import type { ConstraintKind, Stage } from "../kind.js";
import { CheckMachine, COST_PER_NODE } from "../machines/check.js";
import { SlidingMachine, stretchOf } from "../machines/sliding.js";
import { checkPropagators } from "../propagators/checks.js";
import { Prospects } from "../prospects.js";

export interface Check {
  readonly kind: "check";
  readonly culprit: Culprit;
  readonly term: Term;
}

/** Each pass goes over the whole graph, so small checks share one. */
const CHECKS_AT_ONCE = 8;
/** So do all parts of a rule that each read at most this share of a selection's positions, side by side. */
const SHORT_SHARE = 1 / 4;

const readsFewColumns = ({ term }: Check): boolean =>
  term.size < 16 && leavesOf(term).every(({ cells }) => cells.list !== null);

export const checkKind: ConstraintKind<Check> = {
  traits: ({ term }) => leavesOf(term).map(traitOf),
  readsOrder: ({ term }) => leavesOf(term).some((leaf) => leaf.kind === "lookup" && leaf.cells.list === null),
  footprint: { remembersValues: true },
  bundles: distinctBundles,
  *stages(checks, { alphabet }, levels) {
    const lastLevel = ({ term }: Check): number =>
      leavesOf(term).reduce((last, { cells }) => Math.max(last, levelOf(cells.labels[0], levels)), 0);
    const stages: Stage[] = [];
    const addStage = (batch: readonly Check[]): void => {
      const terms = batch.map(({ term }) => term);
      const term = terms.length === 1 ? terms[0] : simplified("and", terms);
      stages.push({
        culprit: batch[0].culprit,
        machine: (graph, meter) => CheckMachine.of(term, alphabet, graph, meter),
      });
    };
    const small = checks.filter(readsFewColumns).sort((a, b) => lastLevel(a) - lastLevel(b));
    for (let i = 0; i < small.length; i += CHECKS_AT_ONCE) addStage(small.slice(i, i + CHECKS_AT_ONCE));
    const shortByRule = new Map<InputPath, Term[]>();
    for (const check of checks.filter((one) => !readsFewColumns(one))) {
      const { term, culprit } = check;
      const width = stretchOf(term, alphabet)?.width ?? Number.POSITIVE_INFINITY;
      if (width > SHORT_SHARE * alphabet.maxSize) addStage([check]);
      else if (!shortByRule.get(culprit.path)?.push(term)) {
        const terms = [term];
        shortByRule.set(culprit.path, terms);
        stages.push({ culprit, machine: (graph, meter) => SlidingMachine.of(terms, alphabet, graph, meter) });
      }
    }
    return stages;
  },

  *test(checks, base, meter) {
    const { alphabet } = base;
    const followed: Followed[] = [];
    const byList = alphabet.lists.map((): number[] => []);
    let cost = 0;
    for (const [index, { term }] of checks.entries()) {
      const forecast = yield* Forecast.of(term, alphabet, meter);
      followed.push({ term, forecast, prospects: yield* Prospects.of(forecast.weights, base, meter) });
      const columns = new Set(leavesOf(term).map(({ cells }) => cells.list));
      const lists = columns.has(null) ? alphabet.everyList : ([...columns] as number[]);
      for (const list of lists) byList[list].push(index);
      cost +=
        (COST_PER_NODE * term.size * slownessOf(term, alphabet.positions) * lists.length) / byList.length;
      if (meter.due(10 * leavesOf(term).reduce((sum, { cells }) => sum + cells.length, lists.length))) yield;
    }
    return { cost, start: () => new CheckTracker(followed, byList, alphabet.isProduct) };
  },

  propagators: (checks, { alphabet }, meter) => checkPropagators(checks, alphabet, meter),
};

/** The labels of each value that `distinct` counts. A graph that meets them together can then forget the value. */
function* distinctBundles({ term }: Check, meter: Meter): Work<number[][]> {
  const bundles: number[][] = [];
  for (const leaf of leavesOf(term)) {
    if (leaf.kind !== "accumulator" || leaf.fold !== "distinct" || isOpen(leaf.body)) continue;
    for (const { cells } of yield* cellsByKey(leaf.cells, (cell) => valueAtCell(leaf.body, cell), meter))
      if (cells.length > 1) bundles.push([...cells.labels]);
  }
  return bundles;
}

/** Numbers what the leaf reads from each label. A label that adds 0 to a sum is outside its scope. */
function traitOf(leaf: Lookup | Accumulator): Trait {
  const { labels, values: items } = leaf.cells;
  const values = new Int32Array(labels[labels.length - 1] - labels[0] + 1);
  const numbers = new Map<string, number>();
  const table = leaf.kind === "accumulator" ? leaf.body : leaf;
  const isOpaque = leaf.kind === "accumulator" && isOpen(leaf.body);
  for (let cell = 0; cell < labels.length; cell++) {
    const at = labels[cell] - labels[0];
    const read = keyOfDatum(isOpaque ? items[cell] : valueAtCell(table, cell));
    if (read === "0" && leaf.kind === "accumulator" && leaf.fold === "add" && !isOpaque) continue;
    const reading = `${values[at]} ${read}`;
    if (!numbers.has(reading)) numbers.set(reading, numbers.size + 1);
    values[at] = numbers.get(reading) as number;
  }
  return { first: labels[0], values };
}

interface Followed {
  readonly term: Term;
  readonly forecast: Forecast;
  readonly prospects: Prospects;
}

class CheckTracker implements Tracker {
  /** What is left of each check. */
  private readonly terms: Term[];
  /** What each push replaced, and for each position where its entries begin. */
  private readonly trail: Term[] = [];
  private readonly marks: number[] = [];
  private size = 0;

  /** `byList` has the checks that each list's labels can change. */
  constructor(
    private readonly checks: readonly Followed[],
    private readonly byList: readonly (readonly number[])[],
    private readonly isProduct: boolean,
  ) {
    this.terms = checks.map(({ term }) => term);
  }

  begin(size: number): void {
    this.size = size;
  }

  push(label: number, position: number): boolean {
    const { terms, trail } = this;
    const remaining = this.size - position - 1;
    this.marks[position] = trail.length;
    for (const index of this.byList[this.isProduct ? position : 0]) {
      const { forecast, prospects } = this.checks[index];
      const rest = after(terms[index], label);
      trail.push(terms[index]);
      const next = remaining === 0 ? rest : settled(rest, forecast, prospects.after(label, remaining));
      terms[index] = next;
      if (next.kind === "constant" && next.value !== true) return false;
    }
    return true;
  }

  pop(_: number, position: number): void {
    const { terms, trail } = this;
    const indexes = this.byList[this.isProduct ? position : 0];
    for (let i = trail.length - this.marks[position] - 1; i >= 0; i--)
      terms[indexes[i]] = trail.pop() as Term;
  }

  passes(): boolean {
    return this.terms.every((term) => (term.kind === "constant" ? term.value : valueAtEnd(term)) === true);
  }
}
