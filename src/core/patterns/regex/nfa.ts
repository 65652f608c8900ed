// Thompson's construction, from the end of the expression to its start, for strings up to a length.
import type { Budget } from "../../budget.js";
import { due, type Work } from "../../work.js";
import type { CodePoints } from "./code-points.js";
import { type Assertion, type Expression, UNBOUNDED } from "./expression.js";

export interface NfaState {
  readonly id: number;
  /** What must be read, or hold, to go on. With neither, all of `next` are reached freely. */
  readonly set: CodePoints | null;
  readonly assertion: Assertion | null;
  readonly next: NfaState[];
  /** At least this many characters remain. */
  readonly distance: number;
}

export interface Nfa {
  /** By id. The first one accepts. */
  readonly states: readonly NfaState[];
  readonly start: NfaState;
}

/** A state and its list take 200 bytes, and more time than that is worth. */
const STATES_EACH = 48;
const advice = (): string => "Use smaller numbers in the repeats, or a smaller maxLength.";

export function* nfaOf(expression: Expression, maxLength: number, budget: Budget): Work<Nfa> {
  const builder = new NfaBuilder(budget);
  const start = yield* builder.compile(expression, builder.add([], 0), maxLength);
  return { states: builder.states, start };
}

class NfaBuilder {
  readonly states: NfaState[] = [];

  constructor(private readonly budget: Budget) {}

  add(
    next: NfaState[],
    distance: number,
    set: CodePoints | null = null,
    assertion: Assertion | null = null,
  ): NfaState {
    const state = { id: this.states.length, set, assertion, next, distance };
    this.states.push(state);
    return state;
  }

  /** The state that matches the expression and goes on at `next`. At most `room` characters fall to it. */
  *compile(expression: Expression, next: NfaState, room: number): Work<NfaState> {
    this.budget.spend(STATES_EACH, advice);
    if (due(30)) yield;
    if (expression.shortest > room) return this.add([], UNBOUNDED);
    switch (expression.kind) {
      case "character":
        return this.add([next], next.distance + 1, expression.set);
      case "assertion":
        return this.add([next], next.distance, null, expression.assertion);
      case "sequence": {
        let start = next;
        for (const part of expression.parts.toReversed())
          start = yield* this.compile(part, start, room - expression.shortest + part.shortest);
        return start;
      }
      case "choice": {
        const starts: NfaState[] = [];
        for (const part of expression.parts) starts.push(yield* this.compile(part, next, room));
        return this.add(starts, next.distance + expression.shortest);
      }
      case "repeat":
        return yield* this.compileRepeat(expression, next, room);
    }
  }

  private *compileRepeat(
    repeat: Expression & { kind: "repeat" },
    next: NfaState,
    room: number,
  ): Work<NfaState> {
    const { body, max } = repeat;
    // Only `room` rounds can read anything, and a round that reads nothing can be had again and again.
    const min = Math.min(repeat.min, room + 1);
    const bodyRoom = room - Math.max(0, min - 1) * body.shortest;
    let start = next;
    let copies = min;
    // A bound that no string of this length can pass needs no counting.
    if (max >= Math.floor(room / Math.max(1, body.shortest))) {
      const loop = this.add([next], next.distance);
      loop.next.push(yield* this.compile(body, loop, bodyRoom));
      // The loop serves as the last required round too; else each nested + would double the states.
      [start, copies] = min === 0 ? [loop, 0] : [loop.next[1], min - 1];
    } else {
      for (let round = min; round < max; round++)
        start = this.add([next, yield* this.compile(body, start, bodyRoom)], next.distance);
    }
    for (let round = 0; round < copies; round++) start = yield* this.compile(body, start, bodyRoom);
    return start;
  }
}
