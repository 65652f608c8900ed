// What one attempt at a search may spend. Its tables share one budget of states, as a count's do; after
// that it has about as much work as the budget is worth for each tuple.

import type { Finds, Shelf } from "../../engines/tree/finds.js";
import { Budget, BYTES_PER_STATE, COST_PER_STATE } from "../../ground/budget.js";
import { EverywayError } from "../../ground/errors.js";
import { announceMemory } from "../../ground/memory.js";
import { Meter } from "../../ground/meter.js";
import { COST_BETWEEN_YIELDS, swapCost, type Work } from "../../ground/work.js";

export interface SearchLimits {
  readonly maxStates: number;
  /** A count on this budget has already failed. */
  readonly cannotCount?: boolean;
  /** Told the bytes that the search holds, before they are allocated. Throwing ends the search. */
  readonly onHold?: (bytes: number) => void;
}

/** A first try gets few states for each table, since most searches need no more. */
export function quickStates(maxStates: number): number {
  return Math.floor(Math.min(maxStates / 16, 1_000_000));
}

const THOROUGH_SHARE = 1 / 3;
/** Of the budget's memory, for the tuples that wait to be sent. */
const HELD_SHARE = 1 / 16;

export class SearchMeter extends Meter {
  /** Some table was left out for lack of room, so a more thorough attempt may do better. */
  wasCut = false;
  /** This attempt searches in a way that the thorough one does not, so that one is worth a try too. */
  hasOtherEngine = false;
  /** The states that one table may take. */
  readonly room: number;
  /** The bytes that each subspace may hold in tuples. */
  readonly roomForTuples: number;
  private shelved = 0;

  /** `subspaces` is how many searches share it, one for each space in a chain. */
  constructor(
    private readonly limits: SearchLimits,
    readonly isThorough: boolean,
    subspaces = 1,
  ) {
    super(new Budget({ maxStates: limits.maxStates }));
    this.room = Math.floor(
      (isThorough ? limits.maxStates * THOROUGH_SHARE : quickStates(limits.maxStates)) / Math.sqrt(subspaces),
    );
    this.roomForTuples = (limits.maxStates * BYTES_PER_STATE * HELD_SHARE) / subspaces;
  }

  override hold(bytes: number): void {
    super.hold(bytes);
    this.limits.onHold?.(this.held + this.shelved);
  }

  shelf(): Shelf {
    let [used, peak] = [0, 0];
    const use = (bytes: number): void => {
      if (bytes > peak) announceMemory(bytes - peak);
      peak = Math.max(peak, bytes);
      this.shelved += bytes - used;
      used = bytes;
      this.limits.onHold?.(this.held + this.shelved);
    };
    return { maxBytes: this.roomForTuples, use };
  }

  /** Builds a table that the search can do without. Null if it takes more than these states. */
  *optional<Table>(work: Work<Table>, states = this.room): Work<Table | null> {
    const reserve = this.limits.maxStates / 8;
    const table = yield* this.within(Math.floor(Math.min(states, this.spare - reserve)), work);
    this.wasCut ||= table === null;
    return table;
  }

  /** Ends the search as TOO_COMPLEX where the next tuple takes too long. */
  *patiently<Result>(finds: Finds<Result>): Finds<Result> {
    const yieldsPerBudget = (this.limits.maxStates * COST_PER_STATE) / COST_BETWEEN_YIELDS;
    let [waited, fruitful] = [0, 0];
    // Which attempt gives a seed's tuples must not depend on other tasks, so the yields are counted on a cost of its own.
    yield;
    let others = swapCost(0);
    for (const found of finds) {
      // Each round of a long best-first stream takes a few times as long as all before it.
      const allowed =
        yieldsPerBudget * (this.wasCut && !this.isThorough ? 0.4 : 1.5) +
        Math.min(4 * fruitful, 8 * yieldsPerBudget);
      if (found !== undefined) [waited, fruitful] = [0, fruitful + waited];
      else if (++waited > 1 + allowed) throw gaveUp();
      const own = swapCost(others);
      yield found;
      others = swapCost(own);
    }
  }
}

export function gaveUp(sent = 0): EverywayError {
  const when = sent === 0 ? "before it was sure of a first tuple" : "before it was sure of the next tuple";
  const reason = `the search gave up ${when}, at its limit of work (maxStates); there may be more. Tighten the rules, use fewer items, or use a score that adds up over the items or columns.`;
  return new EverywayError("TOO_COMPLEX", reason, [], "maxStates");
}
