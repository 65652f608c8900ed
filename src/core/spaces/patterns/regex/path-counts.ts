// Fills in how many strings of each length lead from each state to acceptance. It works backwards from
// the accepting states, one length at a time, so lengths that a state cannot have cost nothing.
import type { Budget } from "../../../ground/budget.js";
import { bytesOf, costOf } from "../../../ground/math/bigint.js";
import { spendTime } from "../../../ground/math/estimates.js";
import { due, type Work } from "../../../ground/work.js";
import type { DfaState } from "./dfa-state.js";

const advice = (): string =>
  "There is a count for each length at each point of the expression: use a smaller maxLength.";

/** A state that leads to another, and by how many characters. */
interface Origin {
  readonly state: DfaState;
  characters: bigint;
}

export function* countPaths(states: readonly DfaState[], maxLength: number, budget: Budget): Work<void> {
  const origins = yield* originsOf(states);
  let layer = states.filter((state) => state.accepts);
  for (const state of layer) state.ways.push(1n);
  for (let length = 1; layer.length > 0; length++) {
    const longer: DfaState[] = [];
    for (const target of layer) {
      const ways = target.waysOf(length - 1) ?? 0n;
      const cost = 60 + costOf(ways);
      budget.keepTable(bytesOf(ways), advice);
      for (const { state, characters } of origins[target.id]) {
        if (state.depth + length <= maxLength) {
          const known = state.waysOf(length);
          if (known === undefined) longer.push(extendedTo(length, state, budget));
          state.ways[length - state.shortest] = (known ?? 0n) + characters * ways;
        }
        spendTime(budget, cost, advice);
        if (due(cost)) yield;
      }
    }
    layer = longer;
  }
}

/** Leaves the lengths that were skipped without a count. */
function extendedTo(length: number, state: DfaState, budget: Budget): DfaState {
  if (state.ways.length === 0) state.shortest = length;
  const skipped = length - state.shortest - state.ways.length;
  budget.keepTable(16 * skipped, advice);
  for (let i = 0; i < skipped; i++) state.ways.push(undefined);
  return state;
}

/** By the id of the state that they lead to. */
function* originsOf(states: readonly DfaState[]): Work<Origin[][]> {
  const origins = states.map((): Origin[] => []);
  for (const state of states) {
    for (const { first, end, to } of state.edges) {
      const last = origins[to.id].at(-1);
      if (last?.state === state) last.characters += BigInt(end - first);
      else origins[to.id].push({ state, characters: BigInt(end - first) });
      if (due(30)) yield;
    }
  }
  return origins;
}
