// A draw as a state machine: it remembers who has been drawn, and which draws would close a short loop.
// That takes about 2^n states, so it serves small draws, and rules that rooks cannot count.
import type { Draft } from "../../graph/draft.js";
import { Interner } from "../../graph/interner.js";
import type { Machine } from "../../graph/refine.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { type Board, NOBODY } from "./board.js";

const MOST_BITS = 30;

/** A label is its receiver's index plus a multiple of the number of people. */
export function* drawMachine(board: Board, meter: Meter): Work<Machine> {
  if (board.loops !== "ANY" || board.size > MOST_BITS) return new LoopMachine(board, meter);
  return {
    cost: 3,
    start: () => 0,
    follow(drawn, label, target, draft) {
      const bit = 1 << (label % board.size);
      if ((drawn & bit) === 0) draft.add(label, target, drawn | bit);
    },
  };
}

const DRAWN = -2;

/** A state has an entry for each person: DRAWN, or the later giver who may not draw them, or NOBODY. */
class LoopMachine implements Machine {
  cost = 0;
  private readonly states: Interner;
  private readonly entries: Int32Array;
  private readonly next: Int32Array;
  private loaded = -1;
  private giver = 0;

  constructor(
    private readonly board: Board,
    meter: Meter,
  ) {
    this.states = new Interner(meter);
    this.entries = new Int32Array(board.size);
    this.next = new Int32Array(board.size);
  }

  start(): number {
    const { size, loops } = this.board;
    return this.states.numberOf(
      this.next.map((_, person) => (loops === "SINGLE" ? person : NOBODY)),
      size,
    );
  }

  follow(state: number, label: number, target: number, draft: Draft): void {
    const { entries, next } = this;
    const { size, loops } = this.board;
    if (state !== this.loaded) {
      this.states.read(state, entries);
      this.loaded = state;
      this.giver = entries.reduce((sum, entry) => sum + (entry === DRAWN ? 1 : 0), 0);
    }
    const { giver } = this;
    const receiver = label % size;
    const closes = entries[receiver] === giver && (loops === "NO_SWAPS" || giver + 1 < size);
    this.cost = 3;
    if (entries[receiver] === DRAWN || closes) return;
    // In a single loop, the giver's chain now ends where the receiver's did.
    const heir = loops === "SINGLE" ? entries[receiver] : NOBODY;
    for (let person = 0; person < size; person++)
      next[person] = entries[person] === giver ? heir : entries[person];
    if (loops === "NO_SWAPS" && receiver > giver && next[giver] !== DRAWN) next[giver] = receiver;
    next[receiver] = DRAWN;
    this.cost = 15 + size;
    draft.add(label, target, this.states.numberOf(next, size));
  }
}
