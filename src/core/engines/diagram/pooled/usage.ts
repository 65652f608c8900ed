// A machine that keeps an ordered tuple from using a value too often, in all or in a row. The values of one
// pool that have been used equally often form a group: after "aab" from 26 letters, one used twice, one used
// once and 24 unused. The state lists the previous value's group and the length of its run, then each group
// of used values with its size. An edge to a pool becomes one move for each of its groups, and one for
// repeating the previous value.

import type { Draft } from "../../../graph/draft.js";
import { END } from "../../../graph/graph.js";
import { Interner } from "../../../graph/interner.js";
import type { Machine } from "../../../graph/refine.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import type { Pools } from "./pools.js";

/** What the labels of the refined graph stand for. */
export interface Moves {
  readonly leaders: Int32Array;
  /** For each move, the result of `standingOf` for the values that make it. */
  readonly standings: Int32Array;
  /** How many items can make the move. */
  readonly multiples: Int32Array;
}

/**
 * Which of its pool's moves a value makes depends on its uses so far, and on whether it came last. This packs
 * both into one number.
 */
export function standingOf(uses: number, isPrevious: boolean): number {
  return 2 * uses + (isPrevious ? 1 : 0);
}

const PREVIOUS = 0;
const RUN = 1;
const GROUPS = 2;
const NONE = -1;

export class UsageMachine implements Machine {
  cost = 0;
  private readonly states: Interner;
  private readonly moves: Interner;
  private readonly move = new Int32Array(3);
  /** A cache: for each leader, the multiple, standing and number of its latest move. */
  private readonly latest: Int32Array;
  private readonly before: Int32Array;
  private readonly after: Int32Array;
  private length = 0;
  private state = NONE;

  constructor(
    private readonly pools: Pools,
    private readonly maxRun: number,
    maxSize: number,
    private readonly meter: Meter,
  ) {
    this.states = new Interner(meter);
    this.moves = new Interner(meter);
    this.latest = meter.ints(3 * pools.leaders.length);
    this.before = meter.ints(GROUPS + 2 * maxSize);
    this.after = meter.ints(GROUPS + 2 * maxSize);
  }

  start(): number {
    return this.states.numberOf(Int32Array.of(NONE, 0), GROUPS);
  }

  follow(state: number, leader: number, target: number, draft: Draft): void {
    if (state !== this.state) this.length = this.states.read(state, this.before);
    this.state = state;
    this.cost = 4 + (this.length >> 2);
    const { before, length } = this;
    const pool = this.pools.poolOfLabel[leader];
    const stride = this.pools.pools.length;
    let unused = this.pools.pools[pool].size;
    for (let i = GROUPS; i < length; i += 2) {
      if (before[i] % stride !== pool) continue;
      unused -= before[i + 1];
      this.followGroup(leader, before[i], before[i + 1], target, draft);
    }
    this.followGroup(leader, pool, unused, target, draft);
  }

  *allMoves(): Work<Moves> {
    const { moves, move, meter } = this;
    const [leaders, standings, multiples] = [0, 1, 2].map(() => meter.ints(moves.size));
    for (let number = 0; number < moves.size; number++) {
      moves.read(number, move);
      [leaders[number], standings[number], multiples[number]] = move;
      if (meter.due(10)) yield;
    }
    return { leaders, standings, multiples };
  }

  /** A group's number is its uses times the number of pools, plus its pool. */
  private followGroup(leader: number, group: number, size: number, target: number, draft: Draft): void {
    const { pools, poolOfLabel, copies } = this.pools;
    const { capacity, depletes } = pools[poolOfLabel[leader]];
    const uses = (group / pools.length) | 0;
    if (uses >= capacity) return;
    const items = copies[leader] - (depletes ? uses : 0);
    const holdsPrevious = this.before[PREVIOUS] === group;
    const others = holdsPrevious ? size - 1 : size;
    if (others > 0 && this.maxRun > 0) {
      const move = this.moveOf(leader, standingOf(uses, false), others * items);
      draft.add(move, target, this.stateAfter(leader, group, 1, target));
    }
    if (holdsPrevious && this.before[RUN] < this.maxRun) {
      const move = this.moveOf(leader, standingOf(uses, true), items);
      draft.add(move, target, this.stateAfter(leader, group, this.before[RUN] + 1, target));
    }
  }

  private moveOf(leader: number, standing: number, multiple: number): number {
    const { move, latest } = this;
    const at = 3 * leader;
    if (latest[at] === multiple && latest[at + 1] === standing) return latest[at + 2];
    move[0] = leader;
    move[1] = standing;
    move[2] = multiple;
    this.cost += 5;
    latest[at] = multiple;
    latest[at + 1] = standing;
    latest[at + 2] = this.moves.numberOf(move, move.length);
    return latest[at + 2];
  }

  private stateAfter(leader: number, group: number, run: number, target: number): number {
    if (target === END) return 0;
    const { before, after, length } = this;
    const { pools, poolOfLabel, listOfLabel } = this.pools;
    const { capacity, runs } = pools[poolOfLabel[leader]];
    const isCounted = capacity !== Number.POSITIVE_INFINITY;
    const joined = isCounted ? group + pools.length : group;
    after[PREVIOUS] = runs ? joined : NONE;
    after[RUN] = runs ? run : 0;
    const list = listOfLabel[leader];
    let kept = GROUPS;
    let isPlaced = !isCounted;
    for (let i = GROUPS; i < length; i += 2) {
      if (!isPlaced && before[i] > joined) kept = this.keep(joined, 1, list, kept);
      isPlaced ||= before[i] >= joined;
      const size = before[i + 1] + (before[i] === joined ? 1 : before[i] === group ? -1 : 0);
      if (size > 0) kept = this.keep(before[i], size, list, kept);
    }
    if (!isPlaced) kept = this.keep(joined, 1, list, kept);
    this.cost += 16 + length;
    return this.states.numberOf(after, kept);
  }

  /** A group is forgotten once no later position holds its pool. */
  private keep(group: number, size: number, list: number, kept: number): number {
    const { pools } = this.pools;
    if (list > 0 && pools[group % pools.length].lastList <= list) return kept;
    this.after[kept] = group;
    this.after[kept + 1] = size;
    return kept + 2;
  }
}
