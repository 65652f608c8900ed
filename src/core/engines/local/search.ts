// Local search over rows that are judged together. A step picks a fault at random, asks the family for moves that
// would mend it, and makes the cheapest. A cell that changed a moment ago is tabu, so a move is not undone at once.
// Every row passes the rules at all times.
import type { Mixer } from "../../ground/math/mixer.js";
import { due, type Work } from "../../ground/work.js";
import { EMPTY } from "./row-graph.js";
import type { Ledger, Tally } from "./tally.js";

/** How a family's tuples change a little. */
export interface Moves {
  /** Writes a symbol, or EMPTY, into a cell, and tells these tallies. */
  set(row: number, column: number, symbol: number, tallies: readonly Tally[]): void;
  /**
   * Puts forward moves after which a row holds the tally's interaction of these symbols, if it is short of rows, or no
   * longer holds it: `write` for each cell of a move, and then `weigh` or `offer`.
   */
  propose(tally: Tally, symbols: readonly number[], isShort: boolean): void;
  /** Whether a row passes the rules, with the move that is being weighed written into it. */
  passes(row: number): boolean;
  /** Equal tuples have equal hashes. */
  hashOf(row: number): number;
}

/** A cell is tabu for this many steps, and up to as many more as the spread. */
const TABU_STEPS = 3;
const TABU_SPREAD = 6;
const STEPS_PER_AGE = 4;
/** A step that has cost this much weighs no more rows. */
export const MAX_STEP_COST = 200_000;
const NO_TALLIES: readonly Tally[] = [];

export class LocalSearch {
  readonly width: number;
  /** Row after row. */
  readonly cells: Int32Array;
  /** The rows that may change. */
  readonly live: number[] = [];
  readonly moves: Moves;
  /** The price that a move has to beat in this step. */
  least = 0;
  /** The move that the last step made: a cell and its new symbol, over and over. */
  made: number[] = [];
  private readonly move: number[] = [];
  private moveLength = 0;
  private readonly overwritten: number[] = [];
  /** For each cell, the step from which it may change again. */
  private readonly tabuUntil: Float64Array;
  private steps = 0;
  /** Where rows must differ, their hashes. */
  private taken: Set<number> | null = null;

  constructor(
    rows: number,
    readonly tallies: readonly Tally[],
    readonly ledger: Ledger,
    readonly random: Mixer,
    movesOf: (search: LocalSearch) => Moves,
  ) {
    this.width = ledger.width;
    this.cells = new Int32Array(rows * this.width).fill(EMPTY);
    this.tabuUntil = new Float64Array(this.cells.length);
    this.moves = movesOf(this);
  }

  get faults(): number {
    return faultsIn(this.tallies);
  }

  /** Writes a whole row, or empties it. Returns the cost. */
  *fill(row: number, symbols: Int32Array | null): Work<number> {
    let cost = 0;
    for (let column = 0; column < this.width; column++) {
      this.moves.set(row, column, symbols ? symbols[column] : EMPTY, this.tallies);
      const more = this.takeCost();
      cost += more;
      if (due(2 + (more >> 1))) yield;
    }
    return cost;
  }

  /** The work done since the last call. */
  takeCost(): number {
    const { cost } = this.ledger;
    this.ledger.cost = 0;
    return cost;
  }

  pin(cell: number): void {
    this.tabuUntil[cell] = Number.POSITIVE_INFINITY;
  }

  /** From here on, no move may make a row equal to this one. */
  keepDistinct(row: number): void {
    this.taken ??= new Set();
    this.taken.add(this.moves.hashOf(row));
  }

  isTabu(cell: number): boolean {
    return this.tabuUntil[cell] > this.steps;
  }

  /** Tries to mend a fault of one of these tallies, which have some, by a move that costs less than `ceiling`. */
  step(among = this.tallies, ceiling = Number.POSITIVE_INFINITY): void {
    const { cells, width, moves, random, ledger, taken } = this;
    let entry = random.below(faultsIn(among));
    let index = 0;
    while (entry >= among[index].faults) entry -= among[index++].faults;
    this.least = ceiling;
    this.made.length = 0;
    moves.propose(among[index], among[index].symbolsOf(entry), among[index].isShort(entry));

    const { made } = this;
    for (let i = 0; taken && i < made.length; i += 2) taken.delete(moves.hashOf((made[i] / width) | 0));
    for (let i = 0; i < made.length; i += 2) {
      if (cells[made[i]] === made[i + 1]) continue;
      this.set(made[i], made[i + 1], this.tallies);
      this.tabuUntil[made[i]] = this.steps + TABU_STEPS + random.below(TABU_SPREAD);
    }
    for (let i = 0; taken && i < made.length; i += 2) taken.add(moves.hashOf((made[i] / width) | 0));
    if (++this.steps % STEPS_PER_AGE === 0) ledger.age++;
    ledger.cost += 100;
  }

  /** Whether one move could make some row hold this interaction. None is made. */
  reaches(tally: Tally, symbols: readonly number[]): boolean {
    this.least = Number.POSITIVE_INFINITY;
    this.made.length = 0;
    this.moves.propose(tally, symbols, true);
    return this.made.length > 0;
  }

  /** Begins a move, or with `kept`, one that shares that many writes with the last. */
  begin(kept = 0): void {
    this.moveLength = 2 * kept;
  }

  write(cell: number, symbol: number): void {
    this.move[this.moveLength++] = cell;
    this.move[this.moveLength++] = symbol;
  }

  /** Takes the move as the best so far. The family has priced it, and knows that it is allowed. */
  offer(price: number): void {
    this.least = price;
    this.made = this.move.slice(0, this.moveLength);
  }

  /** Prices the move by trying it, and offers it if it is the best. False if it would be, but is not allowed. */
  weigh(): boolean {
    const { move, moveLength, overwritten, cells, ledger, tallies, taken, width } = this;
    ledger.cost += 6;
    for (let i = 0; i < moveLength; i += 2) if (this.isTabu(move[i])) return true;
    ledger.isTrial = true;
    ledger.price = 0;
    for (let i = 0; i < moveLength; i += 2) {
      overwritten[i] = cells[move[i]];
      this.set(move[i], move[i + 1], tallies);
    }
    ledger.isTrial = false;
    let [isBest, passes] = [ledger.price < this.least, true];
    for (let i = 0, last = -1; isBest && i < moveLength; i += 2) {
      const row = (move[i] / width) | 0;
      if (row === last) continue;
      last = row;
      passes = !taken?.has(this.moves.hashOf(row)) && this.moves.passes(row);
      isBest = passes;
      ledger.cost += width;
    }
    if (isBest) this.offer(ledger.price);
    for (let i = moveLength - 2; i >= 0; i -= 2) this.set(move[i], overwritten[i], NO_TALLIES);
    for (let i = 0; i < tallies.length; i++) tallies[i].undo();
    return passes;
  }

  private set(cell: number, symbol: number, tallies: readonly Tally[]): void {
    const row = (cell / this.width) | 0;
    this.moves.set(row, cell - row * this.width, symbol, tallies);
  }
}

function faultsIn(tallies: readonly Tally[]): number {
  let faults = 0;
  for (let i = 0; i < tallies.length; i++) faults += tallies[i].faults;
  return faults;
}
