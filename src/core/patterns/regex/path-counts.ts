// Fills in how many strings of each length lead from each state to acceptance. It works backwards from
// the accepting states, one length at a time, so lengths that a state cannot have cost nothing.
import type { Budget } from "../../budget.js";
import { bytesOf, costOf } from "../../math/bigint.js";
import { spendTime } from "../../math/effort.js";
import { due, type Work } from "../../work.js";
import type { DfaState } from "./dfa.js";

const advice = (): string =>
  "There is a count for each length at each point of the expression: use a smaller maxLength.";

export function* countPaths(states: readonly DfaState[], maxLength: number, budget: Budget): Work<void> {
  const sources = yield* sourcesOf(states);
  let layer = new Map<DfaState, bigint>();
  for (const state of states) if (state.accepts) layer.set(state, 1n);
  for (let length = 0; layer.size > 0; length++) {
    const longer = new Map<DfaState, bigint>();
    for (const [state, ways] of layer) {
      if (state.ways.length === 0) state.shortest = length;
      const skipped = length - state.shortest - state.ways.length;
      budget.keepTable(bytesOf(ways) + 8 * skipped, advice);
      for (let i = 0; i < skipped; i++) state.ways.push(undefined);
      state.ways.push(ways);

      const cost = 20 + costOf(ways);
      for (const [source, characters] of sources.get(state) ?? []) {
        if (source.depth + length < maxLength)
          longer.set(source, (longer.get(source) ?? 0n) + characters * ways);
        spendTime(budget, cost, advice);
        if (due(cost)) yield;
      }
      if (due(cost + skipped)) yield;
    }
    layer = longer;
  }
}

/** For each state, those that lead to it, and by how many characters. */
function* sourcesOf(states: readonly DfaState[]): Work<Map<DfaState, [DfaState, bigint][]>> {
  const sources = new Map<DfaState, [DfaState, bigint][]>();
  for (const state of states) {
    for (const { first, end, to } of state.edges) {
      const known = sources.get(to) ?? [];
      const last = known.at(-1);
      if (last?.[0] === state) last[1] += BigInt(end - first);
      else known.push([state, BigInt(end - first)]);
      sources.set(to, known);
      if (due(30)) yield;
    }
  }
  return sources;
}
