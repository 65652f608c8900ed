// Keeps one example of how the draw could be finished, as people draw: a perfect matching, mended by augmenting paths.
// Where there is none, the draw is at a dead end, however far off that would show. For example, five
// of one household are still to draw, and only four outsiders are left.
import { charge } from "../../ground/work.js";
import { type Chains, NOBODY } from "./board.js";

export class Completion {
  private readonly receiverOf: Int32Array;
  private readonly giverOf: Int32Array;
  /** Givers whom the matching leaves without a receiver. */
  private readonly unmatched: number[];
  private readonly queue: Int32Array;
  private readonly unseen: Int32Array;
  private readonly reachedFrom: Int32Array;

  constructor(
    private readonly chains: Chains,
    readonly barred: Uint8Array,
  ) {
    const ints = (): Int32Array => new Int32Array(chains.board.size).fill(NOBODY);
    [this.receiverOf, this.giverOf] = [ints(), ints()];
    [this.queue, this.unseen, this.reachedFrom] = [ints(), ints(), ints()];
    this.unmatched = [...this.queue.keys()].reverse();
  }

  /**
   * Call once the chains have this draw. False if the rest cannot be finished. Nothing needs undoing
   * afterwards, since a matching stays valid when a draw is taken back.
   */
  follows(giver: number, receiver: number): boolean {
    const { chains, receiverOf, giverOf, unmatched } = this;
    if (receiverOf[giver] !== receiver) {
      if (receiverOf[giver] === NOBODY) unmatched.splice(unmatched.lastIndexOf(giver), 1);
      else giverOf[receiverOf[giver]] = NOBODY;
      if (giverOf[receiver] !== NOBODY) this.release(giverOf[receiver]);
      receiverOf[giver] = receiver;
      giverOf[receiver] = giver;
    }
    if (chains.left === 0) return true;
    const last = chains.board.loops === "SINGLE" ? chains.lastOf[receiver] : receiver;
    const isOpen = chains.receiverOf[last] === NOBODY && receiverOf[last] !== NOBODY;
    if (isOpen && receiverOf[last] === chains.shortLoopAt(last)) this.release(last);
    for (; unmatched.length > 0; unmatched.pop())
      if (!this.augment(unmatched[unmatched.length - 1])) return false;
    return chains.board.loops !== "SINGLE" || (this.reachesAll(last, false) && this.reachesAll(last, true));
  }

  private release(giver: number): void {
    this.giverOf[this.receiverOf[giver]] = NOBODY;
    this.receiverOf[giver] = NOBODY;
    this.unmatched.push(giver);
  }

  /** Finds this giver a receiver by moving others along: a breadth-first search for a receiver whom nobody has. */
  private augment(start: number): boolean {
    const { chains, barred, receiverOf, giverOf, queue, unseen, reachedFrom } = this;
    let left = this.listOpen();
    queue[0] = start;
    for (let head = 0, tail = 1; head < tail; head++) {
      charge(left);
      for (let i = left - 1; i >= 0; i--) {
        let receiver = unseen[i];
        if (!chains.allows(queue[head], receiver, barred)) continue;
        unseen[i] = unseen[--left];
        reachedFrom[receiver] = queue[head];
        if (giverOf[receiver] !== NOBODY) {
          queue[tail++] = giverOf[receiver];
          continue;
        }
        while (receiver !== NOBODY) {
          const giver = reachedFrom[receiver];
          const given = receiverOf[giver];
          receiverOf[giver] = receiver;
          giverOf[receiver] = giver;
          receiver = given;
        }
        return true;
      }
    }
    return false;
  }

  /** A single loop needs a path of allowed draws from this chain to every other, and from every other to it. */
  private reachesAll(last: number, backwards: boolean): boolean {
    const { chains, barred, queue, unseen } = this;
    let left = this.listOpen();
    queue[0] = chains.firstOf[last];
    for (let head = 0, tail = 1; head < tail && left > 0; head++) {
      charge(left);
      for (let i = left - 1; i >= 0; i--) {
        const from = backwards ? unseen[i] : queue[head];
        const to = backwards ? queue[head] : unseen[i];
        if (from !== to && !chains.allows(chains.lastOf[from], to, barred)) continue;
        if (from !== to) queue[tail++] = unseen[i];
        unseen[i] = unseen[--left];
      }
    }
    return left === 0;
  }

  /** Lists those whom nobody has drawn yet, and returns their number. */
  private listOpen(): number {
    const { giverOf } = this.chains;
    let open = 0;
    for (let person = 0; person < giverOf.length; person++)
      if (giverOf[person] === NOBODY) this.unseen[open++] = person;
    charge(giverOf.length >> 2);
    return open;
  }
}
