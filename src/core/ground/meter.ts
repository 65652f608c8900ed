// Charges a budget for a build whose memory rises and falls: for its peak or for its time,
// whichever is worth more states. Remembers which rule grew most, to name it in a refusal.
import { type Budget, BYTES_PER_STATE, COST_PER_STATE } from "./budget.js";
import type { InputPath } from "./errors.js";
import { announceMemory } from "./memory.js";
import { charge, due, type Work } from "./work.js";

/** The rule that a refusal names. */
export interface Culprit {
  readonly path: InputPath;
  /** Where several rules were merged into one constraint, the paths of all of them. */
  readonly origins?: readonly InputPath[];
  /** What grew and what would help. */
  readonly advice: () => string;
}

const THE_SPACE: Culprit = {
  path: ["where"],
  advice: () => "These rules have too many items and positions to look at. Use fewer, or a smaller size.",
};

interface Mark {
  readonly bytes: number;
  readonly cost: number;
  readonly paid: number;
}

class PastCeiling extends Error {}

export class Meter {
  /** The states that it has paid, those that it got back included. */
  paidInAll = 0;
  private bytes = 0;
  private peakBytes = 0;
  private cost = 0;
  private paid = 0;
  private ceiling = Number.POSITIVE_INFINITY;
  private current!: { culprit: Culprit; bytesBefore: number };
  private worst!: { culprit: Culprit; growth: number };

  /** `byDefault` is named in a refusal where no rule has been blamed. */
  constructor(
    readonly budget: Budget,
    private readonly byDefault = THE_SPACE,
  ) {
    this.forgetBlame();
  }

  /** Growth from here on is this rule's doing. */
  blame(culprit: Culprit): void {
    const growth = this.growth();
    if (growth > this.worst.growth) this.worst = { culprit: this.current.culprit, growth };
    this.current = { culprit, bytesBefore: Math.max(1, this.bytes) };
  }

  /** What is left of the budget. */
  get spare(): number {
    return this.budget.limits.maxStates - this.budget.states;
  }

  /** Null if the work would take over this many more states. Its memory is then let go, but stays paid for. */
  *within<Result>(states: number, work: Work<Result>): Work<Result | null> {
    if (states <= 0) return null;
    const { ceiling, bytes } = this;
    this.ceiling = Math.min(ceiling, this.paid + states);
    try {
      return yield* work;
    } catch (error) {
      if (!(error instanceof PastCeiling) || this.ceiling === ceiling) throw error;
      this.bytes = bytes;
      this.cost = Math.min(this.cost, this.paid * COST_PER_STATE);
      return null;
    } finally {
      this.ceiling = ceiling;
    }
  }

  mark(): Mark {
    return { bytes: this.bytes, cost: this.cost, paid: this.paid };
  }

  /** Gives back to the budget all that was paid since the mark. */
  rewind({ bytes, cost, paid }: Mark): void {
    this.budget.states -= this.paid - paid;
    [this.bytes, this.cost, this.paid] = [bytes, cost, paid];
    this.forgetBlame();
  }

  /** Call before allocating. */
  hold(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > this.paid * BYTES_PER_STATE) this.payUpTo(this.bytes / BYTES_PER_STATE);
    if (this.bytes <= this.peakBytes) return;
    announceMemory(this.bytes - this.peakBytes);
    this.peakBytes = this.bytes;
  }

  release(bytes: number): void {
    this.bytes -= bytes;
  }

  ints(length: number): Int32Array {
    this.hold(4 * length);
    return new Int32Array(length);
  }

  doubles(length: number): Float64Array {
    this.hold(8 * length);
    return new Float64Array(length);
  }

  /** In place of `due`: use as `if (meter.due(cost)) yield;`. */
  due(cost: number): boolean {
    this.cost += cost;
    if (this.cost > this.paid * COST_PER_STATE) this.payUpTo(this.cost / COST_PER_STATE);
    return due(cost);
  }

  /** In place of `charge`, where no yield is possible. The next `due` pays for it. */
  charge(cost: number): void {
    this.cost += cost;
    charge(cost);
  }

  /** Whether this much more memory and time are within the budget. */
  affords(bytes: number, cost: number): boolean {
    const { states, limits } = this.budget;
    const wanted = Math.max((this.bytes + bytes) / BYTES_PER_STATE, (this.cost + cost) / COST_PER_STATE);
    return wanted <= this.ceiling && states - this.paid + Math.ceil(wanted) <= limits.maxStates;
  }

  /** All time so far, in the units of `due`. */
  get spent(): number {
    return this.cost;
  }

  get held(): number {
    return this.bytes;
  }

  private forgetBlame(): void {
    this.current = { culprit: this.byDefault, bytesBefore: Number.POSITIVE_INFINITY };
    this.worst = { culprit: this.byDefault, growth: 0 };
  }

  private growth(): number {
    return this.bytes / this.current.bytesBefore;
  }

  private payUpTo(states: number): void {
    if (Math.ceil(states) > this.ceiling) throw new PastCeiling();
    const { advice, path } = (this.growth() >= this.worst.growth ? this.current : this.worst).culprit;
    const more = Math.ceil(states) - this.paid;
    this.paid += more;
    this.paidInAll += more;
    this.budget.pay(more, advice, path);
  }
}
