// One step of the local search. It picks an uncovered interaction, and writes it into the row where that loses the
// least weight and wins the most. A cell that changed a moment ago is tabu. Rows stay valid throughout.

import { type Draft, Repairer } from "../../engines/local/repair.js";
import { EMPTY, type RowGraph } from "../../engines/local/row-graph.js";
import type { Tally } from "../../engines/local/tally.js";
import type { Mixer } from "../../ground/math/mixer.js";

/** Prices are small integers, which calls pass without allocating. */
const NEVER = 2 ** 29;
/** A cell is tabu for this many steps, and up to as many more as the spread. */
const TABU_STEPS = 3;
const TABU_SPREAD = 6;
const STEPS_PER_WEIGHT = 4;
/** Where repairs are dear, a step weighs only some of the rows. */
const MAX_STEP_COST = 200_000;

export class Mover implements Draft {
  private readonly repairer: Repairer;
  /** For each cell, the step from which it may change again. */
  private readonly tabuUntil: Float64Array;
  private steps = 0;
  /** The columns of the interaction in hand; and for every column, its symbol there or EMPTY. */
  private readonly forced: Int32Array;
  private readonly wanted: Int32Array;
  /** The entries of the other uncovered interactions that the same move might cover. */
  private readonly related: number[] = [];
  private relatedCount = 0;
  /** The first cell of the row that is being weighed. */
  private first = 0;
  /** What else the best move so far writes, to keep its row valid. */
  private repairs: number[] = [];

  constructor(
    private readonly rows: RowGraph,
    private readonly tally: Tally,
    private readonly strength: number,
    private readonly random: Mixer,
  ) {
    this.repairer = new Repairer(rows, this);
    this.tabuUntil = new Float64Array(tally.cells.length);
    this.wanted = new Int32Array(rows.columns).fill(EMPTY);
    this.forced = new Int32Array(strength);
  }

  pin(row: number, column: number): void {
    this.tabuUntil[row * this.rows.columns + column] = Number.POSITIVE_INFINITY;
  }

  /** Chooses a move among these rows, and makes it. */
  step(live: readonly number[]): void {
    const { tally, forced, wanted, strength } = this;
    const entry = this.random.below(tally.uncovered);
    for (let place = 0; place < strength; place++) {
      const symbol = tally.uncoveredSymbols[entry * strength + place];
      forced[place] = this.rows.columnOf[symbol];
      wanted[forced[place]] = symbol;
    }
    const row = this.bestRow(live, this.findRelated(entry));
    if (row >= 0) {
      for (let place = 0; place < strength; place++) this.write(row, wanted[forced[place]]);
      for (const symbol of this.repairs) this.write(row, symbol);
    }
    for (let place = 0; place < strength; place++) wanted[forced[place]] = EMPTY;
    if (++this.steps % STEPS_PER_WEIGHT === 0) tally.age++;
    tally.cost += 100;
  }

  symbolAt(column: number): number {
    return this.wanted[column] === EMPTY ? this.tally.cells[this.first + column] : this.wanted[column];
  }

  priceOfChange(column: number): number {
    const cell = this.first + column;
    return this.wanted[column] !== EMPTY || this.tabuUntil[cell] > this.steps
      ? NEVER
      : Math.min(NEVER, this.tally.losses[cell] + 1) | 0;
  }

  private write(row: number, symbol: number): void {
    const column = this.rows.columnOf[symbol];
    const cell = row * this.rows.columns + column;
    if (this.tally.cells[cell] === symbol) return;
    this.tally.set(row, column, symbol);
    this.tabuUntil[cell] = this.steps + TABU_STEPS + this.random.below(TABU_SPREAD);
  }

  /** Returns their weight in all. */
  private findRelated(entry: number): number {
    const { tally, wanted, strength } = this;
    const { columnOf } = this.rows;
    let weight = 0;
    this.relatedCount = 0;
    for (let other = 0; other < tally.uncovered; other++) {
      let shares = false;
      let clashes = other === entry;
      for (let place = 0; place < strength; place++) {
        const symbol = tally.uncoveredSymbols[other * strength + place];
        if (wanted[columnOf[symbol]] === symbol) shares = true;
        else if (wanted[columnOf[symbol]] !== EMPTY) clashes = true;
      }
      if (!shares || clashes) continue;
      this.related[this.relatedCount++] = other;
      weight += tally.weightOf(other);
    }
    tally.cost += 2 * strength * tally.uncovered;
    return weight;
  }

  /** The row with the least loss less gain, repair included; −1 if every move is tabu. */
  private bestRow(live: readonly number[], mostGain: number): number {
    const { tally, forced, wanted, repairer, strength } = this;
    const { cells, losses } = tally;
    const { columns } = this.rows;
    let best = -1;
    let least = Number.POSITIVE_INFINITY;
    // Starting anywhere shares out the ties.
    for (let left = live.length, i = this.random.below(left); left > 0; left--, i = (i || live.length) - 1) {
      const first = live[i] * columns;
      let score = 0;
      for (let place = 0; place < strength; place++) {
        const cell = first + forced[place];
        if (cells[cell] !== wanted[forced[place]]) score += losses[cell];
      }
      if (score - mostGain >= least) continue;
      this.first = first;
      score -= this.gain();
      if (score >= least || this.isTabu()) continue;
      const bound = Math.min(NEVER, least - score) | 0;
      const price = repairer.price(forced, bound);
      tally.cost += repairer.cost;
      if (price < bound) {
        best = live[i];
        least = score + price;
        if (this.repairs.length > 0) this.repairs = [];
        if (price > 0) repairer.listChanges(forced, this.repairs);
      }
      if (tally.cost > MAX_STEP_COST) break;
    }
    tally.cost += 2 * strength * live.length;
    return best;
  }

  private isTabu(): boolean {
    for (let place = 0; place < this.strength; place++) {
      const cell = this.first + this.forced[place];
      if (this.tabuUntil[cell] > this.steps && this.tally.cells[cell] !== this.wanted[this.forced[place]])
        return true;
    }
    return false;
  }

  private gain(): number {
    const { tally, related, strength } = this;
    const { columnOf } = this.rows;
    let gain = 0;
    for (let i = 0; i < this.relatedCount; i++) {
      let place = 0;
      for (; place < strength; place++) {
        const symbol = tally.uncoveredSymbols[related[i] * strength + place];
        if (this.symbolAt(columnOf[symbol]) !== symbol) break;
      }
      if (place === strength) gain += tally.weightOf(related[i]);
    }
    tally.cost += 4 + 2 * strength * this.relatedCount;
    return gain;
  }
}
