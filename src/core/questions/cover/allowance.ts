// How much work a cover may take. All of it is counted from the input, never timed.

import { waysToTake } from "../../engines/local/interactions.js";
import { MAX_ROWS } from "../../engines/local/tally.js";
import { BYTES_PER_STATE } from "../../ground/budget.js";
import { EverywayError, grouped } from "../../ground/errors.js";
import type { Matrix } from "../../ruled/rows/matrix.js";
import { LANES } from "../../ruled/rows/possible.js";

/** Each has a byte in two tables of marks, and four in each of the tally's counts and weights. */
const BYTES_PER_INTERACTION = 10;
/** A cell with its copy, loss and tabu; and the objects around a row. */
const BYTES_PER_CELL = 32;
const BYTES_PER_ROW = 200;
/** Array reads that a state of the budget pays for, so the default is worth about a minute. */
const READS_PER_STATE = 1000;
const MAX_INTERACTIONS = 2 ** 31 - 1;

/** The search's work at effort 1, in the tally's units of about 5 ns. */
const PAIRWISE_WORK = 2.5e8;
const HIGHER_WORK = 1.2e9;
/** Without a smaller cover, the search gives up after this much for each interaction. */
const PATIENCE = 30_000;

export class Allowance {
  /** Sets of `strength` columns, so the interactions in one row. */
  private readonly sets: number;
  private readonly interactions: number;
  private bytes: number;

  /** `reserve` hears of memory before it is taken, and may refuse it. */
  constructor(
    private readonly matrix: Matrix,
    private readonly strength: number,
    private readonly reserve: (bytes: number) => void,
  ) {
    const sizes = matrix.columns.map(({ values }) => values.length);
    const { columnOf, graph } = matrix.rows;
    this.bytes = 0;
    this.interactions = 0;
    this.hold(matrix.meter.held + 40 * graph.nodes + 4 * (strength + 8) * columnOf.length);
    this.sets = waysToTake(
      sizes.map(() => 1),
      strength,
    );
    this.interactions = waysToTake(sizes, strength);
    if (this.interactions > MAX_INTERACTIONS) throw this.refusal();
    this.hold(BYTES_PER_INTERACTION * this.interactions);
    const passes = waysToTake(sizes.slice(0, -1), strength - 1) / LANES;
    this.afford(passes * 2 * graph.labels.length);
  }

  /** Refuses at once if even this many rows would take too long to build. */
  expectRows(rows: number): void {
    const { columns, columnOf, graph } = this.matrix.rows;
    if (this.strength < columns)
      this.afford(rows * (graph.labels.length + (this.sets * columnOf.length) / columns));
  }

  holdRows(rows: number): void {
    this.hold(rows * (BYTES_PER_ROW + BYTES_PER_CELL * this.matrix.rows.columns));
  }

  /** Null where merely tallying the rows would cost more than the search may. */
  forSearch(rows: number, needed: number, effort: number): { work: number; patience: number } | null {
    const work = effort * (this.strength <= 2 ? PAIRWISE_WORK : HIGHER_WORK);
    const { columns } = this.matrix.rows;
    if (rows > MAX_ROWS || rows * (this.sets + columns ** 2) > 4 * work) return null;
    return { work, patience: effort * PATIENCE * needed };
  }

  private hold(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > this.matrix.meter.budget.limits.maxStates * BYTES_PER_STATE) throw this.refusal();
    this.reserve(bytes);
  }

  private afford(reads: number): void {
    if (reads > this.matrix.meter.budget.limits.maxStates * READS_PER_STATE) throw this.refusal();
  }

  private refusal(): EverywayError {
    const { maxStates } = this.matrix.meter.budget.limits;
    const { interactions, strength } = this;
    const amount =
      interactions > 0 && Number.isFinite(interactions) ? `up to ${grouped(BigInt(interactions))}` : "the";
    const reason =
      `covering ${amount} interactions of ${strength} columns needs more than ${grouped(maxStates)} states ` +
      "(maxStates). Use a lower strength, or fewer columns or values.";
    return new EverywayError("TOO_COMPLEX", reason, [], "maxStates");
  }
}
