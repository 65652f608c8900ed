// Brace expansion as bash does it, in its order and with its duplicates. A seek takes one binary search
// or division for each pair of braces on the way. A step redoes the word from the last choice that moves.
import type { Budget } from "../../budget.js";
import { costOf, lastIndexAtMost } from "../../math/bigint.js";
import { positionsFor } from "../../math/effort.js";
import { requireText } from "../../options.js";
import { type Cursor, DONE, type Layout, plainShape, type Shape, type Source } from "../../source.js";
import { due, type Work } from "../../work.js";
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
      let choice: Term = 0;
      if (step.sequence) {
        const { ways } = step.next ?? END;
        const index = rest / ways;
        rest -= index * ways;
        choice = step.sequence.at(index);
      } else if (step.before.length > 0) {
        choice = lastIndexAtMost(step.before, rest);
        rest -= step.before[choice];
      }
      step = cursor.enter(step, choice);
      if (due(cost)) yield;
    }
    return cursor;
  }

  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const [word] = values;
    if (values.length !== 1 || typeof word !== "string") return null;
    return yield* findWord(this.first, word, from, backwards);
  }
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
