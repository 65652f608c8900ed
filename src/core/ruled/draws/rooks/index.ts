// The diagram of draws that rooks count. It stores next to nothing: a seek counts again at each position.

import { type Descent, type Diagram, Scan } from "../../../engines/diagram/diagram.js";
import { Budget } from "../../../ground/budget.js";
import { bytesOf, costOf } from "../../../ground/math/bigint.js";
import { Mixer } from "../../../ground/math/mixer.js";
import { type Culprit, Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import { type Board, Chains } from "../board.js";
import { type Blocks, blocksOf } from "./blocks.js";
import { waysByReceiver } from "./counts.js";

/** A space is refused if a seek in it would take this many times as long as the budget allows. */
const SEEK_ALLOWANCE = 2;

/** `cases` are boards that share no draw, and have between them all the draws that pass. */
export function* rookDiagram(
  board: Board,
  cases: readonly Uint8Array[],
  culprit: Culprit,
  meter: Meter,
): Work<Diagram> {
  meter.blame(culprit);
  const held = meter.held;
  const factorials = yield* factorialsUpTo(board.size, meter);
  const blocks: Blocks[] = [];
  for (const barred of cases) blocks.push(yield* blocksOf({ ...board, barred }, meter));
  const diagram = new RookDiagram(board, blocks, factorials, culprit, meter.budget.limits.maxStates);
  yield* diagram.prepare(meter);
  diagram.bytes = meter.held - held;
  return diagram;
}

/** For each person, the draws in which this giver draws them. */
export function* drawsByReceiver(
  board: Board,
  cases: readonly Uint8Array[],
  giver: number,
  meter: Meter,
): Work<bigint[]> {
  const held = meter.held;
  const factorials = yield* factorialsUpTo(board.size, meter);
  let sums = new Array<bigint>(board.size).fill(0n);
  for (const barred of cases) {
    const blocks = yield* blocksOf({ ...board, barred }, meter);
    const more = yield* waysByReceiver(new Chains(board), giver, blocks, factorials, meter);
    sums = sums.map((sum, receiver) => sum + more[receiver]);
  }
  meter.release(meter.held - held);
  return sums;
}

function* factorialsUpTo(last: number, meter: Meter): Work<bigint[]> {
  const factorials = [1n];
  for (let n = 1; n <= last; n++) {
    factorials.push(factorials[n - 1] * BigInt(n));
    meter.hold(bytesOf(factorials[n]));
    if (meter.due(10 + costOf(factorials[n]))) yield;
  }
  return factorials;
}

class RookDiagram implements Diagram {
  readonly engine = "rooks";
  bytes = 0;
  seekCost = 0;
  /** For each person, the draws in which the first giver draws them. */
  firstWays: readonly bigint[] = [];

  constructor(
    readonly board: Board,
    readonly cases: readonly Blocks[],
    private readonly factorials: readonly bigint[],
    private readonly culprit: Culprit,
    private readonly maxStates: number,
  ) {}

  /**
   * Counts, and then tries two positions of a seek. Halfway through a single loop can be far harder than
   * its start, since the draws made so far tie households together.
   */
  *prepare(meter: Meter): Work<void> {
    const { size } = this.board;
    const [chains, mixer] = [new Chains(this.board), new Mixer()];
    const quarter = Math.ceil(size / 4);
    const costs: number[] = [];
    let { cases } = this;
    for (let giver = 0; giver <= Math.min(2 * quarter, size - 1); giver++) {
      if (giver % quarter === 0) {
        const before = meter.spent;
        const ways = yield* this.waysAt(chains, cases, meter);
        if (giver === 0) this.firstWays = ways;
        costs.push(meter.spent - before + 1);
      }
      const barred = cases[mixer.below(cases.length || 1)]?.barred;
      const open = [...chains.giverOf.keys()].filter((one) => barred && chains.allows(giver, one, barred));
      if (open.length === 0 || this.count() === 0n) break;
      cases = taken(chains, cases, open[mixer.below(open.length)]);
      if (meter.due(5 * size)) yield;
    }
    // The estimate assumes that the cost changes by a steady factor between two trials, and after the last.
    const later = costs.map((cost, i) => logarithmicMean(cost, costs[i + 1] ?? cost / 4));
    this.seekCost = quarter * later.reduce((sum, cost) => sum + cost, 0);
    meter.hold(size * bytesOf(this.factorials[size]));
    if (this.count() > 0n && meter.due(this.seekCost / SEEK_ALLOWANCE)) yield;
  }

  count(): bigint {
    return this.board.size === 0
      ? BigInt(this.cases.length)
      : this.firstWays.reduce((sum, ways) => sum + ways);
  }

  descend(): Descent {
    return new RookDescent(this);
  }

  /** For each person, the ways to finish if the next giver draws them. In a seek, this has a budget of its own. */
  *waysAt(chains: Chains, cases: readonly Blocks[], meter = this.freshMeter()): Work<bigint[]> {
    const giver = this.board.size - chains.left;
    const sums = new Array<bigint>(this.board.size).fill(0n);
    for (const blocks of cases) {
      const ways = yield* waysByReceiver(chains, giver, blocks, this.factorials, meter);
      for (const [receiver, more] of ways.entries()) sums[receiver] += more;
    }
    return sums;
  }

  private freshMeter(): Meter {
    const meter = new Meter(new Budget({ maxStates: SEEK_ALLOWANCE * this.maxStates }));
    meter.blame(this.culprit);
    return meter;
  }
}

class RookDescent extends Scan {
  private readonly chains: Chains;
  private cases: readonly Blocks[];
  private ways: readonly bigint[] | null;

  constructor(private readonly diagram: RookDiagram) {
    super(new Int32Array(diagram.board.size));
    this.chains = new Chains(diagram.board);
    this.cases = diagram.cases;
    this.ways = diagram.firstWays;
  }

  protected firstFrom(from: number): number {
    for (let receiver = from; receiver < this.indexes.length; receiver++)
      if (this.chains.allows(this.position, receiver, this.diagram.board.barred)) return receiver;
    return -1;
  }

  protected waysAfter(receiver: number): bigint | Work<bigint> {
    return this.ways ? this.ways[receiver] : this.counted(receiver);
  }

  protected take(receiver: number): void {
    this.cases = taken(this.chains, this.cases, receiver);
    this.ways = null;
  }

  private *counted(receiver: number): Work<bigint> {
    this.ways = yield* this.diagram.waysAt(this.chains, this.cases);
    return this.ways[receiver];
  }
}

/** Lets the next giver draw this person, and returns the cases that allow it. */
function taken(chains: Chains, cases: readonly Blocks[], receiver: number): Blocks[] {
  const giver = chains.board.size - chains.left;
  const allowing = cases.filter(({ barred }) => chains.allows(giver, receiver, barred));
  chains.join(giver, receiver);
  return allowing;
}

function logarithmicMean(first: number, second: number): number {
  return first === second ? first : (first - second) / Math.log(first / second);
}
