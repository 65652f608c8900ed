// How much memory and work a cover or a design may take. All of it is counted from the input, never timed.
import { type Interactions, waysToTake } from "../../engines/local/interactions.js";
import { Budget } from "../../ground/budget.js";
import { EverywayError, grouped } from "../../ground/errors.js";
import { Meter } from "../../ground/meter.js";
import type { Matrix } from "../../ruled/rows/matrix.js";
import { LANES } from "../../ruled/rows/possible.js";

/** A cell with its copy, loss and tabu; and the objects around a row. */
const BYTES_PER_CELL = 32;
const BYTES_PER_ROW = 200;
/** Array reads that a state of the budget pays for, so the default is worth about a minute. */
const READS_PER_STATE = 1000;
const MAX_INTERACTIONS = 2 ** 31 - 1;

/** A meter whose refusal says how many interactions were asked for. */
export class RowsMeter extends Meter {
  private readonly asked: { interactions: number };

  /** `job` words the request, given an amount such as "up to 1,000". */
  constructor(maxStates: number, job: (amount: string) => string, advice: string) {
    const asked = { interactions: 0 };
    const refusal = (): Error => {
      const { interactions } = asked;
      const isKnown = interactions > 0 && Number.isFinite(interactions);
      const what = job(isKnown ? `up to ${grouped(BigInt(interactions))}` : "the");
      const reason = `${what} needs more than ${grouped(maxStates)} states (maxStates). ${advice}`;
      return new EverywayError("TOO_COMPLEX", reason, [], "maxStates");
    };
    super(new Budget({ maxStates }, refusal));
    this.asked = asked;
  }

  holdInteractions(count: number, bytesEach: number): void {
    this.asked.interactions += count;
    if (count > MAX_INTERACTIONS) this.refuse();
    this.hold(bytesEach * count);
  }

  holdRows(rows: number, width: number): void {
    this.hold(rows * (BYTES_PER_ROW + BYTES_PER_CELL * width));
  }

  /** Refuses at once what would take too long. */
  expectReads(reads: number): void {
    if (reads > this.budget.limits.maxStates * READS_PER_STATE) this.refuse();
  }

  /** The same for telling which of these interactions are possible. */
  expectPasses({ rows }: Matrix, { symbols, strength }: Interactions): void {
    const sizes = symbols.starts.subarray(1, -1).map((end, column) => end - symbols.starts[column]);
    this.expectReads((waysToTake(sizes, strength - 1) / LANES) * 2 * rows.graph.labels.length);
  }

  private refuse(): void {
    this.budget.pay(Number.POSITIVE_INFINITY, () => "");
  }
}
