// Thompson's construction, from the end of the expression to its start, for strings up to a length.
import type { Budget } from "../../../ground/budget.js";
import { due, type Work } from "../../../ground/work.js";
import type { CodePoints } from "./code-points.js";
import { type Assertion, type Expression, UNBOUNDED } from "./expression.js";

export interface NfaState {
  readonly id: number;
  /** The characters to read, or the assertion to meet. With neither, `next` are epsilon transitions. */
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

/** A state and its list take 200 bytes. It is charged more, for the time that it takes to build. */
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

  /** The state that matches the expression and goes on at `next`. It can read at most `room` characters. */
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
    // At most `room` repetitions can read a character, so within 3 characters (a?){1000} is the same as (a?){4}.
    const min = Math.min(repeat.min, room + 1);
    const bodyRoom = room - Math.max(0, min - 1) * body.shortest;
    let start = next;
    let copies = min;
    // An upper bound that is out of reach is dropped: within 5 characters, a{1,9} is a+.
    if (max >= Math.floor(room / Math.max(1, body.shortest))) {
      const loop = this.add([next], next.distance);
      loop.next.push(yield* this.compile(body, loop, bodyRoom));
      // x+ is one copy of x that loops, not x followed by x*: otherwise each nested + would double the states.
      [start, copies] = min === 0 ? [loop, 0] : [loop.next[1], min - 1];
    } else {
      for (let round = min; round < max; round++)
        start = this.add([next, yield* this.compile(body, start, bodyRoom)], next.distance);
    }
    for (let round = 0; round < copies; round++) start = yield* this.compile(body, start, bodyRoom);
    return start;
  }
}
