// Tests tuples against all rules, one after another. It keeps the last tuple as a stack of labels, so
// the next costs only what its changed positions do.
import type { IndexCursor } from "../../family.js";
import type { Equalities } from "../alphabet.js";
import type { Problem } from "../path-family.js";
import type { Step } from "../reading/steps.js";
import { inDoubles, isSmall, type SmallTotal, type Total } from "../reading/totals.js";
import type { ConflictIndex } from "./conflict-index.js";

export class Checker {
  private depth = 0;
  private readonly labels: Int32Array;
  private readonly firstLabels: Int32Array;
  /** Before each position: whether a step or a repeat limit is broken, and each total. */
  private readonly isBroken: Uint8Array;
  private readonly sums: Float64Array;
  private readonly wideSums: bigint[];
  private readonly runs: Int32Array;
  private readonly uses: Int32Array;
  private readonly small: readonly SmallTotal[];
  private readonly wide: readonly Total[];
  private readonly steps: readonly Step[];
  private readonly maxEach: number;
  private readonly maxRun: number;

  /** `equalities` is null where no repeat limit binds. */
  constructor(
    { alphabet, constraints }: Problem,
    private readonly conflicts: ConflictIndex,
    private readonly equalities: Equalities | null,
  ) {
    const { maxSize } = alphabet;
    this.small = constraints.totals.filter(isSmall).map((total) => inDoubles(total));
    this.wide = constraints.totals.filter((total) => !isSmall(total));
    this.steps = constraints.steps;
    this.maxEach = constraints.maxEach.times;
    this.maxRun = constraints.maxRun.times;
    this.labels = new Int32Array(maxSize);
    this.firstLabels = alphabet.firstLabels();
    this.isBroken = new Uint8Array(maxSize + 1);
    this.sums = new Float64Array((maxSize + 1) * this.small.length);
    this.wideSums = new Array((maxSize + 1) * this.wide.length).fill(0n);
    this.runs = new Int32Array(maxSize);
    this.uses = new Int32Array(equalities?.values ?? 0);
  }

  /** `changed` is the leftmost position that may differ from the last tuple. */
  passes({ indexes, length }: IndexCursor, changed: number): boolean {
    while (this.depth > changed) this.pop();
    while (this.depth < length) this.push(this.firstLabels[this.depth] + indexes[this.depth]);
    return this.isBroken[length] === 0 && this.conflicts.broken === 0 && this.keepsTotals();
  }

  private push(label: number): void {
    const { small, sums, wide, wideSums, isBroken } = this;
    const position = this.depth++;
    this.labels[position] = label;
    for (let i = 0, at = position * small.length; i < small.length; i++, at++)
      sums[at + small.length] = sums[at] + small[i].weights[label];
    for (let i = 0, at = position * wide.length; i < wide.length; i++, at++)
      wideSums[at + wide.length] = wideSums[at] + wide[i].weights[label];
    this.conflicts.count(label, position, 1);
    const fits = this.use(position) && (position === 0 || this.mayFollow(this.labels[position - 1], label));
    isBroken[position + 1] = fits ? isBroken[position] : 1;
  }

  private pop(): void {
    const label = this.labels[--this.depth];
    this.conflicts.count(label, this.depth, -1);
    if (this.equalities) this.uses[this.equalities.valueOfLabel[label]]--;
  }

  /** Counts one more use of the value at this position; false if that is too many. */
  private use(position: number): boolean {
    if (!this.equalities) return true;
    const { labels, runs } = this;
    const { valueOfLabel } = this.equalities;
    const value = valueOfLabel[labels[position]];
    const goesOn = position > 0 && valueOfLabel[labels[position - 1]] === value;
    runs[position] = goesOn ? runs[position - 1] + 1 : 1;
    return ++this.uses[value] <= this.maxEach && runs[position] <= this.maxRun;
  }

  private mayFollow(previous: number, label: number): boolean {
    for (let i = 0; i < this.steps.length; i++) {
      const { levels, lowestNext, highestNext } = this.steps[i];
      if (levels[label] < lowestNext[levels[previous]] || levels[label] > highestNext[levels[previous]])
        return false;
    }
    return true;
  }

  private keepsTotals(): boolean {
    const { small, wide, sums, wideSums, depth } = this;
    for (let i = 0, at = depth * small.length; i < small.length; i++, at++)
      if (sums[at] < small[i].min || sums[at] > small[i].max) return false;
    for (let i = 0, at = depth * wide.length; i < wide.length; i++, at++)
      if (wideSums[at] < wide[i].min || wideSums[at] > wide[i].max) return false;
    return true;
  }
}
