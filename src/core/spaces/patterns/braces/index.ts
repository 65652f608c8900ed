// Brace expansion as bash does it, in its order and with its duplicates. A seek takes one binary search
// or division for each pair of braces on the way. A step redoes the word from the last choice that moves.

import { requireText } from "../../../ground/arguments.js";
import type { Budget } from "../../../ground/budget.js";
import { costOf, lastIndexAtMost } from "../../../ground/math/bigint.js";
import { positionsFor } from "../../../ground/math/estimates.js";
import { due, type Work } from "../../../ground/work.js";
import type { Run } from "../../runs.js";
import { type Cursor, DONE, type Layout, plainShape, type Shape, type Source } from "../../source.js";
import { findWord } from "./find-word.js";
import { END, readBraces, type Step } from "./graph.js";
import type { Term } from "./sequence.js";

export function* bracesSource(text: string, budget: Budget): Work<Source> {
  const first = yield* readBraces(requireText(text, "text"), budget);
  const maxLength = positionsFor(first.depth, first.ways);
  budget.checkTupleLength(maxLength);
  return new Braces(first, plainShape({ width: 1, maxLength, maxBytes: first.bytes + 4, isPattern: true }));
}

class Braces implements Source {
  readonly count: bigint;

  constructor(
    private readonly first: Step,
    readonly shape: Shape & { readonly layout: Layout },
  ) {
    this.count = first.ways;
  }

  *open(rank: bigint): Work<Cursor> {
    const cursor = new BracesCursor(this.shape.layout);
    const cost = 20 + 4 * costOf(rank);
    let rest = rank;
    for (let step: Step | null = this.first; step; ) {
      const taken = choiceAt(step, rest);
      step = cursor.enter(step, taken.choice);
      rest = taken.rest;
      if (due(cost)) yield;
    }
    return cursor;
  }

  /** What may follow a text depends only on the step that it leads to. */
  *runAt(rank: bigint, wanted: bigint): Work<Run | null> {
    const cursor = new BracesCursor(this.shape.layout);
    const cost = 20 + 4 * costOf(rank);
    if (this.count < wanted) return null;
    for (let step = this.first, offset = rank; ; ) {
      const [head] = cursor.values;
      const { choice, rest } = choiceAt(step, offset);
      const next = cursor.enter(step, choice);
      if (!next || next.ways < wanted) {
        const run = { head: [head], key: step, size: step.ways, offset };
        return lastDigitsRun(step, head, choice, rest, wanted) ?? run;
      }
      [step, offset] = [next, rest];
      if (due(cost)) yield;
    }
  }

  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const [word] = values;
    if (values.length !== 1 || typeof word !== "string") return null;
    return yield* findWord(this.first, word, from, backwards);
  }
}

/** The choice that a word makes at a step, given its rank among the words from there on, and its rank after that choice. */
function choiceAt({ sequence, before, next }: Step, rank: bigint): { choice: Term; rest: bigint } {
  if (sequence) {
    const { ways } = next ?? END;
    return { choice: sequence.at(rank / ways), rest: rank % ways };
  }
  if (before.length === 0) return { choice: 0, rest: rank };
  const choice = lastIndexAtMost(before, rank);
  return { choice, rest: rank - before[choice] };
}

/** A long sequence has runs inside it: 5120000 to 5129999 are "512" followed by 0000 to 9999. */
function lastDigitsRun(step: Step, head: string, term: Term, rest: bigint, wanted: bigint): Run | null {
  const { sequence, text } = step;
  const { ways } = step.next ?? END;
  let digits = 1;
  while (10n ** BigInt(digits) * ways < wanted) digits++;
  const block = sequence?.blockAround(term, digits);
  if (!block) return null;
  const size = 10n ** BigInt(digits) * ways;
  return { head: [head + text + block.lead], key: sequence, size, offset: block.offset * ways + rest };
}

class BracesCursor implements Cursor {
  readonly values: string[] = [""];
  /** The steps of the current path that have a choice, with that choice and the text before it. */
  private readonly steps: Step[] = [];
  private readonly choices: Term[] = [];
  private readonly prefixes: string[] = [];
  private depth = 0;

  constructor(readonly layout: Layout) {}

  /** Adds a step to the path, and returns the one that follows. */
  enter(step: Step, choice: Term): Step | null {
    const prefix = this.values[0] + step.text;
    if (!step.sequence && step.alternatives.length === 0) {
      this.values[0] = prefix;
      return step.next;
    }
    this.steps[this.depth] = step;
    this.prefixes[this.depth] = prefix;
    return this.choose(this.depth, choice);
  }

  next(): number {
    for (let level = this.depth - 1; level >= 0; level--) {
      const { sequence, alternatives } = this.steps[level];
      const held = this.choices[level];
      const choice = sequence ? sequence.after(held) : Number(held) + 1;
      if (choice === undefined || (!sequence && choice === alternatives.length)) continue;
      let step = this.choose(level, choice);
      while (step) step = this.enter(step, step.sequence?.firstTerm ?? 0);
      return 0;
    }
    return DONE;
  }

  copy(): unknown[] {
    return [this.values[0]];
  }

  private choose(level: number, choice: Term): Step | null {
    const { sequence, alternatives, next } = this.steps[level];
    this.choices[level] = choice;
    this.depth = level + 1;
    this.values[0] = sequence ? this.prefixes[level] + sequence.textOf(choice) : this.prefixes[level];
    return sequence ? next : alternatives[Number(choice)];
  }
}
