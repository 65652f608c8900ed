// The subset construction, breadth first. A deterministic automaton has one path for each string, so
// counting paths counts strings, however ambiguous the expression.
import type { Budget } from "../../../ground/budget.js";
import { spendTime } from "../../../ground/math/estimates.js";
import { due, type Work } from "../../../ground/work.js";
import { type CodePoints, holds, WORD_CHARACTERS } from "./code-points.js";
import { DfaState } from "./dfa-state.js";
import type { Assertion } from "./expression.js";
import type { Nfa, NfaState } from "./nfa.js";
import { type Segments, segmentsOf } from "./segments.js";

/** What stands on one side of a place in the string. Without \b or \B, every character is "other". */
type Side = "edge" | "word" | "other";

interface Subset {
  readonly state: DfaState;
  readonly members: readonly NfaState[];
  readonly before: Side;
}

/** The states of the NFA that a subset reaches by reading a character of one set. */
type Reading = NfaState[];

/** The word characters for \b. It is a copy, so that it is not taken for a \w that the user wrote. */
const WORD_SIDE: CodePoints = [...WORD_CHARACTERS];

const BYTES_PER_SUBSET = 1000;
/** Stops an automaton that doubles with each character at about 30,000 states. */
const COST_PER_SUBSET = 6000;
const BYTES_PER_EDGE = 64;
const advice = (): string =>
  "The expression has too many ways to be partly matched: use smaller repeats, or a smaller maxLength.";

/** All states, the start first. They accept the right strings up to `maxLength`, and perhaps wrong longer ones. */
export function* dfaOf(nfa: Nfa, maxLength: number, budget: Budget): Work<DfaState[]> {
  const sets = new Set<CodePoints>();
  for (const { set, assertion } of nfa.states) {
    if (set) sets.add(set);
    if (assertion === "boundary" || assertion === "inside") sets.add(WORD_SIDE);
    if (due(5)) yield;
  }
  const builder = new DfaBuilder(nfa, yield* segmentsOf(sets, budget), maxLength, budget);
  yield* builder.stateFor([[nfa.start]], "edge", 0);
  for (const subset of builder.subsets.values()) yield* builder.expand(subset);
  return builder.states;
}

class DfaBuilder {
  readonly subsets = new Map<string, Subset>();
  readonly states: DfaState[] = [];
  private readonly sides: readonly Side[];
  /** For each state of the NFA, the last pass that met it. */
  private readonly metIn: Int32Array;
  private pass = 0;

  constructor(
    private readonly nfa: Nfa,
    private readonly segments: Segments,
    private readonly maxLength: number,
    private readonly budget: Budget,
  ) {
    this.sides = segments.bySet.has(WORD_SIDE) ? ["word", "other"] : ["other"];
    this.metIn = new Int32Array(nfa.states.length);
  }

  *stateFor(readings: readonly Reading[], before: Side, depth: number): Work<DfaState> {
    const pass = ++this.pass;
    const ids: number[] = [];
    for (const reading of readings) {
      for (const member of reading) if (this.isNew(member, pass)) ids.push(member.id);
      if (this.due(10 + 15 * reading.length)) yield;
    }
    const key = before + Int32Array.from(ids).sort().join();
    const known = this.subsets.get(key);
    if (known) return known.state;
    this.budget.keepTable(BYTES_PER_SUBSET + 16 * ids.length, advice);
    const state = new DfaState(this.states.length, depth);
    this.subsets.set(key, { state, members: ids.map((id) => this.nfa.states[id]), before });
    this.states.push(state);
    return state;
  }

  *expand(subset: Subset): Work<void> {
    const { state } = subset;
    const { bounds, bySet } = this.segments;
    yield* this.readingsOf(subset, "edge");
    state.accepts = this.metIn[0] === this.pass;

    const targets = new Map<number, DfaState>();
    for (const side of this.sides) {
      // Segments that lie in the same sets share one node of this trie, and so one target.
      const lists = new Map<number, SetList>();
      const empty = new SetList(null, []);
      for (const [set, reading] of yield* this.readingsOf(subset, side)) {
        for (const segment of bySet.get(set) ?? []) {
          if (this.sides.length === 1 || holds(WORD_SIDE, bounds[segment]) === (side === "word"))
            lists.set(segment, (lists.get(segment) ?? empty).with(reading));
          if (this.due(20)) yield;
        }
      }
      for (const [segment, list] of lists) {
        list.target ??= yield* this.stateFor(list.readings(), side, state.depth + 1);
        targets.set(segment, list.target);
        if (this.due(20)) yield;
      }
    }
    for (const segment of Int32Array.from(targets.keys()).sort()) {
      const to = targets.get(segment) ?? state;
      const last = state.edges.at(-1);
      if (last?.to === to && last.end === bounds[segment]) last.end = bounds[segment + 1];
      else state.edges.push({ first: bounds[segment], end: bounds[segment + 1], to });
    }
    this.budget.keepTable(BYTES_PER_EDGE * state.edges.length, advice);
    if (this.due(COST_PER_SUBSET)) yield;
  }

  /** The epsilon closure, without the states that could not finish within the length. */
  private *readingsOf({ state, members, before }: Subset, after: Side): Work<Map<CodePoints, Reading>> {
    const pass = ++this.pass;
    const readings = new Map<CodePoints, Reading>();
    const waiting = [...members];
    for (let member = waiting.pop(); member; member = waiting.pop()) {
      if (this.due(8)) yield;
      if (state.depth + member.distance > this.maxLength || !this.isNew(member, pass)) continue;
      const { set, assertion, next } = member;
      if (set) {
        const reading = readings.get(set) ?? [];
        reading.push(next[0]);
        readings.set(set, reading);
      } else if (!assertion || isMet(assertion, before, after))
        for (const onward of next) waiting.push(onward);
    }
    return readings;
  }

  private isNew({ id }: NfaState, pass: number): boolean {
    if (this.metIn[id] === pass) return false;
    this.metIn[id] = pass;
    return true;
  }

  /** Building can take far longer than the automaton's size suggests, so time is charged to the budget too. */
  private due(cost: number): boolean {
    spendTime(this.budget, cost, advice);
    return due(cost);
  }
}

/** The character sets that contain a segment, as a linked list: those of `fewer`, and one more. */
class SetList {
  target: DfaState | undefined;
  private extended: SetList | undefined;

  constructor(
    private readonly fewer: SetList | null,
    private readonly reading: Reading,
  ) {}

  with(reading: Reading): SetList {
    if (this.extended?.reading !== reading) this.extended = new SetList(this, reading);
    return this.extended;
  }

  readings(): Reading[] {
    const readings: Reading[] = [];
    for (let list: SetList | null = this; list; list = list.fewer) readings.push(list.reading);
    return readings;
  }
}

function isMet(assertion: Assertion, before: Side, after: Side): boolean {
  if (assertion === "start") return before === "edge";
  if (assertion === "end") return after === "edge";
  return ((before === "word") !== (after === "word")) === (assertion === "boundary");
}
