// Keeps a tuple that is built from left to right a draw, and turns back as soon as it cannot be finished.
import type { Tracker } from "../../spaces/pruned/tracker.js";
import { type Board, Chains } from "./board.js";
import { Completion } from "./completion.js";

export class DrawTracker implements Tracker {
  private readonly chains: Chains;
  private readonly completions: Completion[];
  /** Before each position, how many cases can still be finished. Their completions are kept at the front of the list. */
  private readonly holding: Int32Array;

  /** A draw must fit one of the `cases`. `firstLabels` has the label of the first item at each position. */
  constructor(
    board: Board,
    cases: readonly Uint8Array[],
    private readonly firstLabels: Int32Array,
  ) {
    this.chains = new Chains(board);
    this.completions = cases.map((barred) => new Completion(this.chains, barred));
    this.holding = new Int32Array(board.size + 1).fill(cases.length);
  }

  begin(): void {}

  push(label: number, giver: number): boolean {
    const { chains, completions } = this;
    const receiver = label - this.firstLabels[giver];
    if (!chains.allows(giver, receiver, chains.board.barred)) return false;
    chains.join(giver, receiver);
    const cell = giver * chains.board.size + receiver;
    let holding = this.holding[giver];
    for (let i = holding - 1; i >= 0; i--) {
      const completion = completions[i];
      if (completion.barred[cell] === 0 && completion.follows(giver, receiver)) continue;
      completions[i] = completions[--holding];
      completions[holding] = completion;
    }
    this.holding[giver + 1] = holding;
    return holding > 0;
  }

  pop(_: number, giver: number): void {
    if (this.chains.receiverOf[giver] >= 0) this.chains.unjoin(giver);
  }

  passes(): boolean {
    return this.completions.length > 0;
  }
}
