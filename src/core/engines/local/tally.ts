// Counts the rows that hold each interaction, as cells change. An interaction that is held too seldom or too often
// is a fault. Faults are listed, and grow heavier while they last, so that the search turns to the hard ones.
import { due, type Work } from "../../ground/work.js";
import { type Interactions, InteractionVisitor } from "./interactions.js";
import { EMPTY } from "./row-graph.js";

/** A count and a row's number share one 32-bit word. */
export const MAX_ROWS = 0xffff;
const COUNT = 0xffff;
const MAX_WEIGHT = 2 ** 24;

/** For each interaction, the fewest and the most rows that should hold it. */
export interface Goal {
  readonly least: Uint16Array;
  readonly most: Uint16Array;
}

/** What the tallies of one search have in common. */
export class Ledger {
  /** Work done since the search last set this to 0, in units of about 5 ns. */
  cost = 0;
  /** A fault gains 1 in weight whenever this does. */
  age = 0;
  /** During a trial, changes only add to `price`, and `Tally.undo` takes them back. */
  isTrial = false;
  price = 0;

  /** A cover has `losses`: for each cell, the weight of the interactions that only it holds. */
  constructor(
    readonly width: number,
    readonly losses: Float64Array | null = null,
  ) {}
}

export class Tally extends InteractionVisitor {
  /** The number of faults. Each has an entry in the three lists below. */
  faults = 0;
  /** `strength` symbols for each entry, in any order. */
  readonly faultSymbols: number[] = [];
  private readonly faultInteractions: number[] = [];
  private readonly weightsLessAge: number[] = [];
  /** A count that misses its goal by 1, 2 or 3 adds 1, 3 or 6, so two small misses beat one large one. */
  unevenness = 0;

  /** The low half counts the rows that hold it. The high half sums their numbers, so it names a lone row. */
  private readonly holders: Int32Array;
  /** Without a goal, each interaction should be held at least once, so only counts below 2 need a look. */
  private goal: Goal | null = null;
  private watchedBelow = 2;
  /** For each change of a trial: the interaction, and what was added to its count. */
  private readonly tried: number[] = [];
  private triedLength = 0;
  private row = 0;
  private before = EMPTY;
  private after = EMPTY;

  /**
   * `weights` has 0 for each interaction that does not matter, and −1 − its entry while one is a fault.
   * No fault is listed until its count changes, or `aimAt` is called.
   */
  constructor(
    interactions: Interactions,
    private readonly weights: Int32Array,
    private readonly ledger: Ledger,
  ) {
    super(interactions);
    this.holders = new Int32Array(interactions.count);
  }

  countOf(interaction: number): number {
    return this.holders[interaction] & COUNT;
  }

  weightOf(entry: number): number {
    return Math.min(MAX_WEIGHT, this.weightsLessAge[entry] + this.ledger.age);
  }

  symbolsOf(entry: number): number[] {
    const { strength } = this.interactions;
    return this.faultSymbols.slice(entry * strength, (entry + 1) * strength);
  }

  /** Whether the fault is held too seldom, and not too often. */
  isShort(entry: number): boolean {
    const interaction = this.faultInteractions[entry];
    return this.slope(interaction, this.countOf(interaction)) < 0;
  }

  /** Gives a goal and a weight to the marked interactions of a tally whose weights were all 0. */
  *aimAt(goal: Goal, marks: Uint8Array, weight: number): Work<void> {
    [this.goal, this.watchedBelow, this.unevenness] = [goal, COUNT + 1, 0];
    const symbols = this.chosen.subarray(1);
    for (let interaction = 0; interaction < marks.length; interaction++) {
      const count = this.countOf(interaction);
      const miss = Math.max(0, goal.least[interaction] - count, count - goal.most[interaction]);
      if (due(2 + 20 * Math.sign(miss))) yield;
      if (marks[interaction] === 0) continue;
      this.weights[interaction] = weight;
      if (miss === 0) continue;
      this.unevenness += (miss * (miss + 1)) / 2;
      this.interactions.decode(interaction, symbols);
      this.list(interaction, weight);
    }
  }

  /** In this row, `after` takes the place of `before` beside the first `count` of `others`. Either may be EMPTY. */
  change(row: number, count: number, before: number, after: number): void {
    const own = Math.max(before, after);
    if (own === EMPTY) return;
    let left = 0;
    while (left < count && this.others[left] < own) left++;
    this.otherCount = count;
    this.row = row;
    this.before = before;
    this.after = after;
    this.visit(left);
  }

  undo(): void {
    const { holders, tried } = this;
    for (let i = 0; i < this.triedLength; i += 2) holders[tried[i]] -= tried[i + 1];
    this.triedLength = 0;
  }

  protected run(sum: number, own: number, last: number, from: number, to: number): void {
    const { before, after } = this;
    const { offsets } = this.interactions;
    if (before !== EMPTY) this.count(sum + offsets[own + before], last, from, to, -1);
    if (after !== EMPTY) this.count(sum + offsets[own + after], last, from, to, 1);
    this.ledger.cost += 8 + 2 * (to - from);
  }

  /** Adds `by`, which is 1 or −1, to the counts of a run. */
  private count(base: number, last: number, from: number, to: number, by: number): void {
    const { holders, others, watchedBelow } = this;
    const { offsets } = this.interactions;
    if (this.ledger.isTrial) {
      for (let i = from; i < to; i++) this.attempt(base + offsets[last + others[i]], by);
      return;
    }
    const share = Math.imul((this.row << 16) | 1, by);
    for (let i = from; i < to; i++) {
      const interaction = base + offsets[last + others[i]];
      const old = holders[interaction];
      holders[interaction] = old + share;
      const rest = by > 0 ? old : (old + share) | 0;
      if ((rest & COUNT) < watchedBelow) this.changed(interaction, rest, others[i], by);
    }
  }

  private attempt(interaction: number, by: number): void {
    const slope = this.slope(interaction, this.countOf(interaction) + (by >> 1));
    this.holders[interaction] += by;
    this.tried[this.triedLength++] = interaction;
    this.tried[this.triedLength++] = by;
    if (slope === 0) return;
    const weight = this.weights[interaction];
    this.ledger.price += by * slope * (weight < 0 ? this.weightOf(-1 - weight) : weight);
  }

  /** What one more row adds to the unevenness, where this many hold the interaction. */
  private slope(interaction: number, count: number): number {
    const { goal } = this;
    if (!goal) return count === 0 ? -1 : 0;
    const short = count - goal.least[interaction];
    return short < 0 ? short : Math.max(0, count + 1 - goal.most[interaction]);
  }

  /** `rest` is the entry of `holders` without the row that changed. */
  private changed(interaction: number, rest: number, other: number, by: number): void {
    const { chosen, ledger } = this;
    let weight = this.weights[interaction];
    if (weight === 0) return;
    chosen[chosen.length - 2] = other;
    chosen[chosen.length - 1] = by > 0 ? this.after : this.before;
    const count = rest & COUNT;
    const worsening = by * this.slope(interaction, count);
    this.unevenness += worsening;
    // A miss of 1 adds 1, so these are the steps into and out of the goal.
    if (worsening === 1) this.list(interaction, weight);
    else if (worsening === -1 && weight < 0) weight = this.unlist(interaction, -1 - weight);
    if (!ledger.losses) return;
    const first = (count === 0 ? this.row : rest >>> 16) * ledger.width;
    for (let place = 1; place < chosen.length; place++)
      ledger.losses[first + this.interactions.cellOf[chosen[place]]] += (count === 0 ? by : -by) * weight;
    ledger.cost += 10;
  }

  private list(interaction: number, weight: number): void {
    const { strength } = this.interactions;
    const entry = this.faults++;
    for (let place = 0; place < strength; place++)
      this.faultSymbols[entry * strength + place] = this.chosen[place + 1];
    this.faultInteractions[entry] = interaction;
    this.weightsLessAge[entry] = weight - this.ledger.age;
    this.weights[interaction] = -1 - entry;
  }

  /** The last entry takes its place. Returns the weight that it has reached. */
  private unlist(interaction: number, entry: number): number {
    const { faultSymbols, faultInteractions, weightsLessAge, weights } = this;
    const { strength } = this.interactions;
    const weight = this.weightOf(entry);
    const last = --this.faults;
    for (let place = 0; place < strength; place++)
      faultSymbols[entry * strength + place] = faultSymbols[last * strength + place];
    faultInteractions[entry] = faultInteractions[last];
    weightsLessAge[entry] = weightsLessAge[last];
    weights[faultInteractions[entry]] = -1 - entry;
    weights[interaction] = weight;
    return weight;
  }
}
