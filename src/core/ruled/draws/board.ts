// Who may not draw whom, as barred cells of a square board: a row for each giver, a column for each
// receiver. A draw puts one rook in every row and column, on cells that are not barred.

export type Loops = "ANY" | "NO_SWAPS" | "SINGLE";

export interface Board {
  readonly size: number;
  /** 1 at `giver * size + receiver` where that draw is not allowed. The diagonal is always barred. */
  readonly barred: Uint8Array;
  /** Everyone is in exactly one of these, perhaps alone. All cells within a household are barred. */
  readonly households: readonly (readonly number[])[];
  readonly loops: Loops;
}

export const NOBODY = -1;

/** Who has drawn whom so far, as chains: Ann → Ben → Cy. Someone who has neither drawn nor been drawn is a chain of one. */
export class Chains {
  /** For each person: whom they draw, and who draws them; or NOBODY. */
  readonly receiverOf: Int32Array;
  readonly giverOf: Int32Array;
  /** For the last person of a chain its first, and for the first its last. */
  readonly firstOf: Int32Array;
  readonly lastOf: Int32Array;
  /** How many have not drawn yet. */
  left: number;

  constructor(readonly board: Board) {
    const { size } = board;
    this.receiverOf = new Int32Array(size).fill(NOBODY);
    this.giverOf = new Int32Array(size).fill(NOBODY);
    this.firstOf = this.giverOf.map((_, person) => person);
    this.lastOf = this.firstOf.slice();
    this.left = size;
  }

  /** Whether someone who has not drawn yet may draw this person next. */
  allows(giver: number, receiver: number, barred: Uint8Array): boolean {
    return (
      this.giverOf[receiver] === NOBODY &&
      barred[giver * this.board.size + receiver] === 0 &&
      receiver !== this.shortLoopAt(giver)
    );
  }

  /** Whom this giver may not draw because it would close a loop that is too short; or NOBODY. */
  shortLoopAt(giver: number): number {
    const { loops } = this.board;
    if (loops === "SINGLE") return this.left > 1 ? this.firstOf[giver] : NOBODY;
    return loops === "NO_SWAPS" ? this.giverOf[giver] : NOBODY;
  }

  join(giver: number, receiver: number): void {
    const first = this.firstOf[giver];
    const last = this.lastOf[receiver];
    this.receiverOf[giver] = receiver;
    this.giverOf[receiver] = giver;
    this.firstOf[last] = first;
    this.lastOf[first] = last;
    this.left--;
  }

  /** Undoes the latest `join` that still stands. */
  unjoin(giver: number): void {
    const receiver = this.receiverOf[giver];
    this.receiverOf[giver] = NOBODY;
    this.giverOf[receiver] = NOBODY;
    this.lastOf[this.firstOf[giver]] = giver;
    this.firstOf[this.lastOf[receiver]] = receiver;
    this.left++;
  }
}
