// A brace pattern as a graph without cycles: each word is one path, and bash's order is the order of the
// paths. Built from a list of tasks, so that no depth of nesting can overflow the stack.
import type { Budget } from "../../../ground/budget.js";
import { bytesOf, costOf } from "../../../ground/math/bigint.js";
import { due, type Work } from "../../../ground/work.js";
import { BraceScan } from "./scan.js";
import { Sequence } from "./sequence.js";

/** Plain text, then a list of alternatives or a sequence. With neither, the text leads straight on. */
export class Step {
  /** Where each alternative starts; null is the end of the word. */
  readonly alternatives: (Step | null)[] = [];
  /** The words of the alternatives before each. */
  readonly before: bigint[] = [];
  /** `ways` counts the ways to finish a word from here. The others bound those endings' length, choices and JSON bytes. */
  ways = 1n;
  shortest = 0;
  longest = 0;
  depth = 0;
  bytes = 0;

  constructor(
    readonly text: string,
    readonly sequence: Sequence | null,
    public next: Step | null,
  ) {}
}

/** Stands in for the end of the word where only its measures are read. */
export const END = new Step("", null, null);

const BYTES_PER_STEP = 300;
const advice = (): string => "Use fewer or shorter lists in the braces.";

/** Reads `start` to `end` as a new alternative of `owner`. */
interface Task {
  readonly owner: Step;
  readonly start: number;
  readonly end: number;
}

/** The first step of the pattern. */
export function* readBraces(text: string, budget: Budget): Work<Step> {
  const reader = new GraphReader(text, yield* BraceScan.of(text), budget);
  const root = new Step("", null, null);
  reader.tasks.push({ owner: root, start: 0, end: text.length });
  for (const task of reader.tasks) yield* reader.read(task);
  // A step leads only to steps that start later in the text.
  for (let at = text.length; at >= 0; at--) {
    const step = reader.stepsByStart[at];
    if (step) yield* measure(step, budget);
    if (due(step ? 50 : 1)) yield;
  }
  return root.alternatives[0] ?? END;
}

class GraphReader {
  readonly tasks: Task[] = [];
  readonly stepsByStart: (Step | undefined)[];

  constructor(
    private readonly text: string,
    private readonly scan: BraceScan,
    private readonly budget: Budget,
  ) {
    this.stepsByStart = new Array(text.length + 1);
  }

  *read({ owner, start, end }: Task): Work<void> {
    const { text, scan } = this;
    const steps: Step[] = [];
    let plainStart = start;
    for (let at = start, stretch = start; at < end; at++) {
      if (due(3)) yield;
      const closer = scan.closerOf(at, stretch);
      if (closer >= end) continue;
      const isList = scan.hasComma(at, closer);
      const sequence = isList ? null : Sequence.read(text.slice(at + 1, closer));
      if (isList || sequence) {
        steps.push(this.stepAt(plainStart, at, sequence));
        plainStart = closer + 1;
      }
      for (let from = at + 1; isList && from <= closer; ) {
        const to = scan.endOfAlternative(from, closer);
        this.tasks.push({ owner: steps[steps.length - 1], start: from, end: to });
        from = to + 1;
        if (due(10)) yield;
      }
      at = closer;
      stretch = closer + 1;
      if (due(200)) yield;
    }
    if (plainStart < end) steps.push(this.stepAt(plainStart, end, null));
    for (const [i, step] of steps.entries()) step.next = steps[i + 1] ?? owner.next;
    owner.alternatives.push(steps[0] ?? owner.next);
    if (due(50)) yield;
  }

  private stepAt(start: number, end: number, sequence: Sequence | null): Step {
    this.budget.keepTable(BYTES_PER_STEP, advice);
    const step = new Step(this.text.slice(start, end).replace(/\\(.)/gs, "$1"), sequence, null);
    this.stepsByStart[start] = step;
    return step;
  }
}

function* measure(step: Step, budget: Budget): Work<void> {
  const { text, sequence, alternatives } = step;
  step.shortest = Number.POSITIVE_INFINITY;
  for (const [i, next] of (alternatives.length > 0 ? alternatives : [step.next]).entries()) {
    const { ways, shortest, longest, depth, bytes } = next ?? END;
    if (alternatives.length > 0) step.before.push(i === 0 ? 0n : step.ways);
    step.ways = sequence ? sequence.count * ways : i === 0 ? ways : step.ways + ways;
    if (sequence || i > 0) budget.keepTable(bytesOf(step.ways), advice);
    step.shortest = Math.min(step.shortest, shortest);
    step.longest = Math.max(step.longest, longest);
    step.depth = Math.max(step.depth, depth);
    step.bytes = Math.max(step.bytes, bytes);
    if (due(20 + 4 * costOf(ways))) yield;
  }
  step.shortest += text.length + (sequence?.shortest ?? 0);
  step.longest += text.length + (sequence?.longest ?? 0);
  step.bytes += JSON.stringify(text).length - 2 + (sequence?.longest ?? 0);
  if (sequence || alternatives.length > 0) step.depth++;
}
