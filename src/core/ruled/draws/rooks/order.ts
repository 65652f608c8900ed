// The order of the sweep decides its cost: every block that is begun and not finished multiplies the states.
// A beam search looks for an order that keeps few of them open, as one does for a graph's path width.
import { mixed } from "../../../graph/hash.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import { localSidesOf } from "./clusters.js";
import type { Piece, Side } from "./pieces.js";

/** A cluster this small is cheap in any order. */
const FEW_PIECES = 6;
/** For each piece and each order in the beam, the search costs about as much as this many states of a sweep. */
const STATES_PER_TRIAL = 30;
const WIDEST_BEAM = 300;

interface Trial {
  readonly before: Trial | null;
  readonly piece: number;
  /** The hash is of the set of pieces taken, so two orders of one set compete. */
  readonly hash: number;
  /** Estimates of the sweep's states after this piece, and of their sum over all pieces so far. */
  readonly states: number;
  readonly total: number;
}

interface Kept extends Trial {
  readonly isTaken: Uint8Array;
  /** For each side, how many of its steps are taken. */
  readonly done: Int32Array;
}

export function* sweepOrder(pieces: readonly Piece[], meter: Meter): Work<readonly Piece[]> {
  if (pieces.length <= FEW_PIECES) return pieces;
  const search = new OrderSearch(pieces, meter);
  let best = yield* search.run(1);
  const width = Math.min(WIDEST_BEAM, Math.floor(best.total / pieces.length / STATES_PER_TRIAL));
  if (width > 1) {
    const wider = yield* search.run(width);
    if (wider.total < best.total) best = wider;
  }
  const order: Piece[] = [];
  for (let trial = best; trial.before; trial = trial.before) order.push(pieces[trial.piece]);
  return order.reverse();
}

class OrderSearch {
  private readonly sidesOf: number[][];
  private readonly opposites: number[];
  private readonly sizes: Int32Array;

  constructor(
    pieces: readonly Piece[],
    private readonly meter: Meter,
  ) {
    const numbers = new Map<Side, number>();
    const numberOf = (side: Side): number => numbers.get(side) ?? numbers.set(side, numbers.size).size - 1;
    this.sidesOf = pieces.map((piece) => localSidesOf(piece).map(numberOf));
    this.opposites = [...numbers.keys()].map(({ opposite }) => numberOf(opposite));
    this.sizes = new Int32Array(numbers.size);
    for (const side of this.sidesOf.flat()) this.sizes[side]++;
  }

  *run(width: number): Work<Trial> {
    const { sidesOf, sizes, meter } = this;
    const none = { isTaken: new Uint8Array(sidesOf.length), done: new Int32Array(sizes.length) };
    let beam: Kept[] = [{ before: null, piece: 0, hash: 0, states: 1, total: 0, ...none }];
    for (let taken = 0; taken < sidesOf.length; taken++) {
      const trials = new Map<number, Trial & { before: Kept }>();
      for (const before of beam) {
        for (let piece = 0; piece < sidesOf.length; piece++) {
          if (before.isTaken[piece] || (taken > 0 && !this.touches(piece, before.done))) continue;
          const states = before.states * this.growth(piece, before.done);
          const [hash, total] = [(before.hash + mixed(piece + 1, piece)) | 0, before.total + states];
          if (!((trials.get(hash)?.total ?? Number.NaN) <= total))
            trials.set(hash, { before, piece, hash, states, total });
          if (meter.due(30)) yield;
        }
        if (meter.due(2 * sidesOf.length)) yield;
      }
      beam = [...trials.values()]
        .sort((a, b) => a.states - b.states || a.total - b.total)
        .slice(0, width)
        .map((trial) => {
          const [isTaken, done] = [trial.before.isTaken.slice(), trial.before.done.slice()];
          isTaken[trial.piece] = 1;
          for (const side of sidesOf[trial.piece]) done[side]++;
          const { before, piece, hash, states, total } = trial.before;
          return { ...trial, before: { before, piece, hash, states, total }, isTaken, done };
        });
    }
    return beam[0];
  }

  private touches(piece: number, done: Int32Array): boolean {
    return this.sidesOf[piece].some((side) => done[side] + done[this.opposites[side]] > 0);
  }

  /** By what factor the states grow if this piece comes next. */
  private growth(piece: number, done: Int32Array): number {
    let factor = 1;
    for (const side of this.sidesOf[piece]) {
      factor /= this.statesOf(side, done);
      done[side]++;
      factor *= this.statesOf(side, done);
    }
    for (const side of this.sidesOf[piece]) done[side]--;
    return factor;
  }

  /** As many steps may wait on one side as the other side has still to come. */
  private statesOf(side: number, done: Int32Array): number {
    const { sizes } = this;
    const other = this.opposites[side];
    const here = 1 + Math.min(done[side], sizes[other] - done[other]);
    return other === side ? here : here * (1 + Math.min(done[other], sizes[side] - done[side]));
  }
}
