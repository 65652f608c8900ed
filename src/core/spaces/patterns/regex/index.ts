// Every string that an expression matches in full, once each: by length, then by code point. Strings are
// counted as paths of a deterministic automaton. A seek passes over the edges of one state for each
// character; a step is constant on average and never enters a dead end.
import type { Budget } from "../../../ground/budget.js";
import { badInput } from "../../../ground/errors.js";
import { bytesOf, costOf, lastIndexAtMost } from "../../../ground/math/bigint.js";
import { positionsFor, spendTime } from "../../../ground/math/estimates.js";
import { due, type Work } from "../../../ground/work.js";
import type { Run } from "../../runs.js";
import { type Cursor, ifReached, type Layout, plainShape, type Shape, type Source } from "../../source.js";
import { dfaOf } from "./dfa.js";
import type { DfaState } from "./dfa-state.js";
import { type Expression, UNBOUNDED } from "./expression.js";
import { MatchCursor } from "./match-cursor.js";
import { nfaOf } from "./nfa.js";
import { countPaths } from "./path-counts.js";

export function* matchesSource(
  expression: Expression,
  maxLength: number | undefined,
  budget: Budget,
): Work<Source> {
  const bound = Math.min(expression.longest, maxLength ?? UNBOUNDED);
  if (bound === UNBOUNDED)
    throw badInput(
      "this expression matches strings of any length; give maxLength, or bound each *, + and {n,}",
      ["maxLength"],
    );
  const longest = expression.shortest > bound ? 0 : bound;
  budget.checkTupleLength(longest, [bound === maxLength ? "maxLength" : "source"]);
  const states = yield* dfaOf(yield* nfaOf(expression, longest, budget), longest, budget);
  yield* countPaths(states, longest, budget);

  const [start] = states;
  const shorter = [0n];
  for (let length = 0; length < start.shortest + start.ways.length; length++) {
    const ways = start.waysOf(length);
    if (ways) budget.keptBytes += bytesOf(ways);
    shorter.push(ways ? shorter[length] + ways : shorter[length]);
    if (due(costOf(shorter[length]))) yield;
  }
  const count = shorter[shorter.length - 1];
  const { mostEdges, widest } = yield* measure(states);
  spendTime(
    budget,
    (longest * mostEdges * costOf(count)) / 4,
    () => "Use a smaller maxLength, or simpler classes.",
  );
  const shape = plainShape({
    width: 1,
    maxLength: positionsFor(longest, count),
    maxBytes: 4 + longest * widest,
    isPattern: true,
  });
  return new Matches(start, shorter, shape);
}

/** The most edges of a state, and the most bytes of a character in JSON. */
function* measure(states: readonly DfaState[]): Work<{ mostEdges: number; widest: number }> {
  let [mostEdges, widest] = [0, 2];
  for (const { edges } of states) {
    mostEdges = Math.max(mostEdges, edges.length);
    if (edges.length > 0)
      widest = Math.max(widest, edges[0].first < 0x20 ? 6 : edges[edges.length - 1].end > 0x80 ? 4 : 2);
    if (due(5)) yield;
  }
  return { mostEdges, widest };
}

class Matches implements Source {
  readonly count: bigint;
  private readonly edgeCost: number;

  constructor(
    private readonly start: DfaState,
    /** For each length, the strings that are shorter; the last entry has them all. */
    private readonly shorter: readonly bigint[],
    readonly shape: Shape & { readonly layout: Layout },
  ) {
    this.count = shorter[shorter.length - 1];
    this.edgeCost = 10 + 2 * costOf(this.count);
  }

  *open(rank: bigint): Work<Cursor> {
    const length = lastIndexAtMost(this.shorter, rank);
    const cursor = new MatchCursor(this.start, length, this.shape.layout);
    let rest = rank - this.shorter[length];
    for (let position = 0, state = this.start; position < length; position++) {
      const choice = choiceAt(state, length - position, rest);
      if (due(this.edgeCost * (choice.edge + 1))) yield;
      state = cursor.put(position, choice.edge, choice.codePoint);
      rest = choice.rest;
    }
    return cursor;
  }

  /** What may follow a text depends only on the state that it leads to, and on the length that is left. */
  *runAt(rank: bigint, wanted: bigint): Work<Run | null> {
    let left = lastIndexAtMost(this.shorter, rank);
    let [state, head, offset] = [this.start, "", rank - this.shorter[left]];
    for (; left > 0; left--) {
      const { edge, codePoint, rest } = choiceAt(state, left, offset);
      const { to } = state.edges[edge];
      if (due(this.edgeCost * (edge + 1))) yield;
      if ((to.waysOf(left - 1) ?? 0n) < wanted) break;
      [state, head, offset] = [to, head + String.fromCodePoint(codePoint), rest];
    }
    const size = state.waysOf(left) ?? 0n;
    return size < wanted ? null : { head: [head], key: `${state.id} ${left}`, size, offset };
  }

  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const [text] = values;
    if (values.length !== 1 || typeof text !== "string" || text.length > 2 * this.shorter.length) return null;
    const codePoints = Array.from(text, (character) => character.codePointAt(0) ?? 0);
    if (!this.start.waysOf(codePoints.length)) return null;
    let rank = this.shorter[codePoints.length];
    let state = this.start;
    for (const [position, codePoint] of codePoints.entries()) {
      const taken = state.edges.find(({ end }) => codePoint < end);
      if (!taken || codePoint < taken.first) return null;
      for (const { first, end, to } of state.edges) {
        if (first >= codePoint) break;
        rank +=
          BigInt(Math.min(end, codePoint) - first) * (to.waysOf(codePoints.length - position - 1) ?? 0n);
        if (due(this.edgeCost)) yield;
      }
      state = taken.to;
    }
    return state.accepts ? ifReached(rank, from, backwards) : null;
  }
}

interface Choice {
  readonly edge: number;
  readonly codePoint: number;
  /** The string's rank among those that start with this character. */
  readonly rest: bigint;
}

/** The first character of the string at `rank`, among those of this length that lead on from a state. */
function choiceAt({ edges }: DfaState, length: number, rank: bigint): Choice {
  for (let edge = 0, rest = rank; ; edge++) {
    const { first, end, to } = edges[edge];
    const ways = to.waysOf(length - 1) ?? 0n;
    const block = BigInt(end - first) * ways;
    if (rest < block) return { edge, codePoint: first + Number(rest / ways), rest: rest % ways };
    rest -= block;
  }
}
