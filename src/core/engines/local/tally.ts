// How often each interaction is covered, kept up as cells change. From that follow the list of uncovered
// interactions, and for each cell its loss: the weight of the interactions that would be uncovered without it.
import { type Interactions, InteractionVisitor } from "./interactions.js";
import { EMPTY } from "./row-graph.js";

/** A count and a row's number share a word. */
export const MAX_ROWS = 0xffff;
const MAX_WEIGHT = 2 ** 24;
const COUNT = 0xffff;

export class Tally extends InteractionVisitor {
  /** Row after row. */
  readonly cells: Int32Array;
  readonly losses: Float64Array;
  /** The number of uncovered interactions. Each has an entry in the three lists below. */
  uncovered = 0;
  /** `strength` symbols for each entry, in any order. */
  readonly uncoveredSymbols: number[] = [];
  private readonly uncoveredInteractions: number[] = [];
  private readonly weightsLessAge: number[] = [];
  /** An interaction gains 1 in weight for each step of age that it spends uncovered. */
  age = 0;
  /** Work done since the caller last set this to 0. */
  cost = 0;

  /** The low half counts the rows that cover it. The high half sums their numbers, so it names a lone row. */
  private readonly covers: Int32Array;
  /** 0 if it is not needed; −1 − its entry while it is listed as uncovered. */
  private readonly weights: Int32Array;
  private row = 0;
  private before = EMPTY;
  private after = EMPTY;

  /** `weights` has a 1 for each interaction that the rows must cover. None is listed until it has been covered. */
  constructor(interactions: Interactions, weights: Int32Array, rows: number) {
    super(interactions);
    this.cells = new Int32Array(rows * interactions.symbols.columns).fill(EMPTY);
    this.losses = new Float64Array(this.cells.length);
    this.covers = new Int32Array(interactions.count);
    this.weights = weights;
  }

  weightOf(entry: number): number {
    return Math.min(MAX_WEIGHT, this.weightsLessAge[entry] + this.age);
  }

  /** Fills, changes or empties a cell. */
  set(row: number, column: number, symbol: number): void {
    const { cells, others } = this;
    const { columns } = this.interactions.symbols;
    const first = row * columns;
    let [count, left] = [0, 0];
    for (let other = 0; other < columns; other++) {
      if (other === column) left = count;
      else if (cells[first + other] !== EMPTY) others[count++] = cells[first + other];
    }
    this.otherCount = count;
    this.row = row;
    this.before = cells[first + column];
    this.after = symbol;
    this.cost += columns;
    this.visit(left);
    cells[first + column] = symbol;
  }

  protected run(sum: number, own: number, last: number, from: number, to: number): void {
    const { covers, others, row, before, after } = this;
    const { offsets } = this.interactions;
    const share = (row << 16) | 1;
    if (before !== EMPTY) {
      const base = sum + offsets[own + before];
      for (let i = from; i < to; i++) {
        const interaction = base + offsets[last + others[i]];
        const rest = (covers[interaction] - share) | 0;
        covers[interaction] = rest;
        if ((rest & COUNT) < 2) this.lost(interaction, rest, others[i]);
      }
    }
    if (after !== EMPTY) {
      const base = sum + offsets[own + after];
      for (let i = from; i < to; i++) {
        const interaction = base + offsets[last + others[i]];
        const rest = covers[interaction];
        covers[interaction] = rest + share;
        if ((rest & COUNT) < 2) this.won(interaction, rest, others[i]);
      }
    }
    this.cost += 8 + 2 * (to - from);
  }

  /** `rest` is the tally without this row. */
  private lost(interaction: number, rest: number, other: number): void {
    const weight = this.weights[interaction];
    if (weight === 0) return;
    this.name(other, this.before);
    if (rest === 0) {
      this.credit(this.row, -weight);
      this.list(interaction, weight);
    } else this.credit(rest >>> 16, weight);
  }

  private won(interaction: number, rest: number, other: number): void {
    const weight = this.weights[interaction];
    if (weight === 0) return;
    this.name(other, this.after);
    if (rest !== 0) this.credit(rest >>> 16, -weight);
    else this.credit(this.row, weight > 0 ? weight : this.unlist(interaction, -1 - weight));
  }

  private name(other: number, own: number): void {
    this.chosen[this.interactions.strength - 1] = other;
    this.chosen[this.interactions.strength] = own;
  }

  private credit(row: number, weight: number): void {
    const { chosen, losses } = this;
    const { columns, columnOf } = this.interactions.symbols;
    for (let place = 1; place < chosen.length; place++)
      losses[row * columns + columnOf[chosen[place]]] += weight;
    this.cost += 10;
  }

  private list(interaction: number, weight: number): void {
    const { strength } = this.interactions;
    const entry = this.uncovered++;
    for (let place = 0; place < strength; place++)
      this.uncoveredSymbols[entry * strength + place] = this.chosen[place + 1];
    this.uncoveredInteractions[entry] = interaction;
    this.weightsLessAge[entry] = weight - this.age;
    this.weights[interaction] = -1 - entry;
  }

  /** The last entry takes its place. Returns the weight that it has reached. */
  private unlist(interaction: number, entry: number): number {
    const { uncoveredSymbols, uncoveredInteractions, weightsLessAge, weights } = this;
    const { strength } = this.interactions;
    const weight = this.weightOf(entry);
    const last = --this.uncovered;
    for (let place = 0; place < strength; place++)
      uncoveredSymbols[entry * strength + place] = uncoveredSymbols[last * strength + place];
    uncoveredInteractions[entry] = uncoveredInteractions[last];
    weightsLessAge[entry] = weightsLessAge[last];
    weights[uncoveredInteractions[entry]] = -1 - entry;
    weights[interaction] = weight;
    return weight;
  }
}
