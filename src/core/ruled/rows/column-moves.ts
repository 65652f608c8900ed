// The moves of a product's rows: a cell takes another value, or two rows exchange their values in one column, which
// leaves each value as frequent as it was. If a rule objects, the graph gives the cheapest repair of the row.
import { type Draft, Repairer } from "../../engines/local/repair.js";
import { EMPTY, type RowGraph } from "../../engines/local/row-graph.js";
import { type LocalSearch, MAX_STEP_COST, type Moves } from "../../engines/local/search.js";
import type { Tally } from "../../engines/local/tally.js";
import { mixed } from "../../graph/hash.js";

/** Prices are small integers, which calls pass without allocating. */
const NEVER = 2 ** 29;
/** A step of a design weighs this many rows, each with this many partners to exchange with. */
const ROWS_WEIGHED = 12;
const PARTNERS = 8;
const SECOND_TRIES = 4;

export class ColumnMoves implements Moves, Draft {
  private readonly repairer: Repairer;
  /** The columns that the move writes; and for every column, the symbol that it writes there or EMPTY. */
  private forced: number[] = [];
  private readonly wanted: Int32Array;
  /** The entries of the other faults that the same move might mend. */
  private readonly related: number[] = [];
  private relatedCount = 0;
  /** The first cell of the row that is being weighed. */
  private first = 0;

  constructor(
    private readonly rows: RowGraph,
    private readonly search: LocalSearch,
  ) {
    this.repairer = new Repairer(rows, this);
    this.wanted = new Int32Array(rows.columns).fill(EMPTY);
  }

  set(row: number, column: number, symbol: number, tallies: readonly Tally[]): void {
    const { cells, width, ledger } = this.search;
    const first = row * width;
    const before = cells[first + column];
    cells[first + column] = EMPTY;
    for (let i = 0; i < tallies.length; i++) {
      const { others, interactions } = tallies[i];
      const { inner, strength } = interactions;
      let count = 0;
      for (let cell = first; strength > 1 && cell < first + width; cell++)
        if (cells[cell] !== EMPTY && inner[cells[cell]] !== EMPTY) others[count++] = inner[cells[cell]];
      tallies[i].change(row, count, before < 0 ? EMPTY : inner[before], symbol < 0 ? EMPTY : inner[symbol]);
      ledger.cost += strength > 1 ? width : 2;
    }
    cells[first + column] = symbol;
  }

  /** Every move comes with its repair. */
  passes(): boolean {
    return true;
  }

  hashOf(row: number): number {
    const { cells, width } = this.search;
    let hash = 1;
    for (let cell = row * width; cell < (row + 1) * width; cell++) hash = mixed(hash, cells[cell]);
    return hash;
  }

  propose(tally: Tally, own: readonly number[], isShort: boolean): void {
    const symbols = own.map((symbol) => tally.interactions.outer[symbol]);
    const { losses } = this.search.ledger;
    if (losses) this.proposeByLosses(tally, symbols, losses);
    else this.proposeByTrial(symbols, isShort);
  }

  symbolAt(column: number): number {
    return this.wanted[column] === EMPTY ? this.search.cells[this.first + column] : this.wanted[column];
  }

  priceOfChange(column: number): number {
    const { search } = this;
    const cell = this.first + column;
    if (this.wanted[column] !== EMPTY || search.isTabu(cell)) return NEVER;
    const { losses } = search.ledger;
    return losses ? Math.min(NEVER, losses[cell] + 1) | 0 : 8 + search.random.below(4);
  }

  /** Completes the interaction in a row that lacks one of its symbols, or breaks it in a row that holds it. */
  private proposeByTrial(symbols: readonly number[], isShort: boolean): void {
    const { search } = this;
    const { cells, width, live, random, ledger } = search;
    const { columnOf, starts } = this.rows;
    let weighed = 0;
    for (let left = live.length, i = random.below(left); left > 0; left--, i = (i || live.length) - 1) {
      const first = live[i] * width;
      let [lacked, lacks] = [EMPTY, 0];
      for (const symbol of symbols) {
        if (cells[first + columnOf[symbol]] === symbol) continue;
        lacked = symbol;
        lacks++;
      }
      ledger.cost += symbols.length;
      if (lacks !== (isShort ? 1 : 0)) continue;
      const column = columnOf[isShort ? lacked : symbols[random.below(symbols.length)]];
      const own = cells[first + column];
      const other = isShort ? lacked : starts[column] + random.below(starts[column + 1] - starts[column]);
      // Where the move would repeat another row, a second cell changes too.
      for (let tries = 0, second = other; other !== own && tries <= SECOND_TRIES; tries++) {
        search.begin();
        if (!this.writeMended(first, other, second) || search.weigh()) break;
        second = random.below(columnOf.length);
      }
      let partners = symbols.length > 1 ? PARTNERS : 0;
      for (let more = live.length, j = random.below(more); more > 0 && partners > 0; more--) {
        j = (j || live.length) - 1;
        const theirs = cells[live[j] * width + column];
        ledger.cost++;
        if (isShort ? theirs !== lacked : theirs === own) continue;
        partners--;
        search.begin();
        if (this.writeMended(first, theirs) && this.writeMended(live[j] * width, own)) search.weigh();
      }
      if (++weighed === ROWS_WEIGHED || ledger.cost > MAX_STEP_COST) return;
    }
  }

  /** Adds to the move one or two symbols for the row that begins at this cell, and its repair. False if there is none. */
  private writeMended(first: number, symbol: number, second = symbol): boolean {
    const { wanted, repairer } = this;
    const { columnOf } = this.rows;
    this.first = first;
    this.forced =
      columnOf[second] === columnOf[symbol] ? [columnOf[symbol]] : [columnOf[symbol], columnOf[second]];
    wanted[columnOf[second]] = second;
    wanted[columnOf[symbol]] = symbol;
    const price = repairer.price(this.forced, NEVER);
    this.search.ledger.cost += repairer.cost;
    if (price < NEVER) this.write(price);
    wanted[columnOf[symbol]] = wanted[columnOf[second]] = EMPTY;
    return price < NEVER;
  }

  private write(priceOfRepair: number): void {
    const { search, first, forced } = this;
    for (const column of forced) search.write(first + column, this.wanted[column]);
    if (priceOfRepair === 0) return;
    for (const symbol of this.repairer.changes(forced)) {
      const column = this.rows.columnOf[symbol];
      if (symbol !== this.symbolAt(column)) search.write(first + column, symbol);
    }
  }

  /** A cover's losses price a move without a trial: what its cells lose, less the faults that it mends. */
  private proposeByLosses(tally: Tally, symbols: readonly number[], losses: Float64Array): void {
    const { search, wanted, repairer } = this;
    const { cells, width, live, ledger } = search;
    const forced = symbols.map((symbol) => this.rows.columnOf[symbol]);
    this.forced = forced;
    for (let place = 0; place < forced.length; place++) wanted[forced[place]] = symbols[place];
    const mostGain = this.findRelated(tally);
    // Starting anywhere shares out the ties.
    for (
      let left = live.length, i = search.random.below(left);
      left > 0;
      left--, i = (i || live.length) - 1
    ) {
      const first = live[i] * width;
      let price = 0;
      for (let place = 0; place < forced.length; place++) {
        const cell = first + forced[place];
        if (cells[cell] !== symbols[place]) price += losses[cell];
      }
      if (price - mostGain >= search.least) continue;
      this.first = first;
      price -= this.gain(tally);
      if (price >= search.least || this.writesTabuCell()) continue;
      const bound = Math.min(NEVER, search.least - price) | 0;
      const priceOfRepair = repairer.price(forced, bound);
      ledger.cost += repairer.cost;
      if (priceOfRepair < bound) {
        search.begin();
        this.write(priceOfRepair);
        search.offer(price + priceOfRepair);
      }
      if (ledger.cost > MAX_STEP_COST) break;
    }
    ledger.cost += 2 * forced.length * live.length;
    for (const column of forced) wanted[column] = EMPTY;
  }

  /** Lists the other faults that share a symbol with this one and agree with it. Returns their weight in all. */
  private findRelated(tally: Tally): number {
    const { wanted } = this;
    const { strength, outer, cellOf } = tally.interactions;
    let weight = 0;
    this.relatedCount = 0;
    for (let other = 0; other < tally.faults; other++) {
      let shared = 0;
      let clashes = false;
      for (let place = 0; place < strength; place++) {
        const symbol = tally.faultSymbols[other * strength + place];
        if (wanted[cellOf[symbol]] === outer[symbol]) shared++;
        else if (wanted[cellOf[symbol]] !== EMPTY) clashes = true;
      }
      if (shared === 0 || shared === strength || clashes) continue;
      this.related[this.relatedCount++] = other;
      weight += tally.weightOf(other);
    }
    this.search.ledger.cost += 2 * strength * tally.faults;
    return weight;
  }

  private writesTabuCell(): boolean {
    const { search, first, forced, wanted } = this;
    for (const column of forced)
      if (search.isTabu(first + column) && search.cells[first + column] !== wanted[column]) return true;
    return false;
  }

  private gain(tally: Tally): number {
    const { related } = this;
    const { strength, outer, cellOf } = tally.interactions;
    let gain = 0;
    for (let i = 0; i < this.relatedCount; i++) {
      let place = 0;
      for (; place < strength; place++) {
        const symbol = tally.faultSymbols[related[i] * strength + place];
        if (this.symbolAt(cellOf[symbol]) !== outer[symbol]) break;
      }
      if (place === strength) gain += tally.weightOf(related[i]);
    }
    this.search.ledger.cost += 4 + 2 * strength * this.relatedCount;
    return gain;
  }
}
