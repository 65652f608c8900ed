import { badInput, EverywayError, grouped, type InputPath, limitExceeded, quoted } from "./errors.js";
import { announceMemory } from "./memory.js";
import { Notes } from "./notes.js";

/** Code may allocate at most this much for each state that it spends, so `maxStates` bounds memory too. */
export const BYTES_PER_STATE = 16;
/** The work that one state pays for, in the units of `due`, so the default budget is worth a few seconds. */
export const COST_PER_STATE = 16;
export const DEFAULT_MAX_STATES = 16_000_000;
const DEFAULT_MAX_ITEMS = 10_000_000;

export interface BudgetLimits {
  /** States in the graphs, automata and tables that counting needs. */
  readonly maxStates: number;
  /** Positions in a tuple, those of nested tuples included. */
  readonly maxTupleLength: number;
  /** Items in one list, such as a factor that is a space when rules need it listed. */
  readonly maxItems: number;
}

export interface BudgetOptions {
  /** Past this many states, building the space fails as TOO_COMPLEX. */
  readonly maxStates?: number;
}

/** What building one space, with all its parts, may use and has used. */
export class Budget {
  readonly limits: BudgetLimits;
  states = 0;
  /** What the built space holds on to, which is what a cache counts. */
  keptBytes = 0;
  /** What the build has to say of the definition. */
  readonly notes = new Notes();

  /** `refusal` replaces the usual error, for work that a larger `maxStates` would not help. */
  constructor(
    {
      maxStates = DEFAULT_MAX_STATES,
      maxTupleLength = 1_000_000,
      maxItems = DEFAULT_MAX_ITEMS,
    }: Partial<BudgetLimits> = {},
    private readonly refusal?: () => Error,
  ) {
    if (typeof maxStates !== "number" || !(maxStates >= 0))
      throw badInput(`expected a number of 0 or more, found ${quoted(maxStates)}`, ["maxStates"]);
    this.limits = { maxStates, maxTupleLength, maxItems };
  }

  /** Call before allocating. `advice` names what grew and what would help. */
  spend(states: number, advice: () => string, path: InputPath = []): void {
    this.pay(states, advice, path);
    announceMemory(states * BYTES_PER_STATE);
  }

  /** As `spend`, for states that stand for time, or for memory that is announced elsewhere. */
  pay(states: number, advice: () => string, path: InputPath = []): void {
    this.states += states;
    if (this.states <= this.limits.maxStates) return;
    if (this.refusal) throw this.refusal();
    const reason = `counting this needs more than ${grouped(this.limits.maxStates)} states (maxStates). ${advice()}`;
    throw new EverywayError("TOO_COMPLEX", reason, path, "maxStates");
  }

  /** For a table that the built space keeps: spends its size in states, and counts it towards `keptBytes`. */
  keepTable(bytes: number, advice: () => string, path: InputPath = []): void {
    this.spend(Math.ceil(bytes / BYTES_PER_STATE), advice, path);
    this.keptBytes += bytes;
  }

  checkTupleLength(length: number, path: InputPath = []): void {
    const { maxTupleLength } = this.limits;
    if (length > maxTupleLength) {
      throw limitExceeded("maxTupleLength", maxTupleLength, `${grouped(length)} positions in a tuple`, path);
    }
  }
}
