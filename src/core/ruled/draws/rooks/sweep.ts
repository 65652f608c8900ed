// Goes through the steps in order, and finds the states between them: a frontier method, as in Knuth's
// Simpath. A state lists the links that are begun and still wait for their other end. In a single loop
// linked chains must not close early, so an entry holds both ends of a run of them.
import { Interner } from "../../../graph/interner.js";
import { IntList } from "../../../graph/pages.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import type { Side, Step } from "./pieces.js";

/** An entry is two sides' ids in one number: where its column waits, and where its row or whole does. */
const END_BITS = 15;
const END_MASK = (1 << END_BITS) - 1;
/** An end that is FREE waits for no link. NEXT_ROW marks the end that the next step, the same chain's row, decides. */
const FREE = 0;
const NEXT_ROW = END_MASK;
export const MOST_SIDES = END_MASK - 1;
/** Two entries are flags. LINKED_WHOLE: the current person is in a swap. ALL_LINKED: no row or column has stayed free. */
const LINKED_WHOLE = -1;
const ALL_LINKED = -2;
const NO_ENTRY = 0;

/** The states are numbered from 0, step by step, and the last is the end. Edges are in the order of their sources. */
export interface Sweep {
  readonly states: number;
  /** Five numbers for each edge: source, target, weight, rows filled, and the step if it picks the receiver or else -1. */
  readonly edges: IntList;
  /** The weights of all paths add up to less than 2 to this power, signs aside. */
  readonly bits: number;
}
export const EDGE_FIELDS = 5;

export interface Course {
  readonly steps: readonly Step[];
  /** The sides on which a step picks the receiver. */
  readonly picks: readonly Side[];
  /** A column step and the row step after it belong to one chain. */
  readonly isChained: boolean;
  /** The steps hold all chains of a single loop, so the last of them may close it. */
  readonly mayClose: boolean;
}

export function sweep(course: Course, meter: Meter): Work<Sweep> {
  return new Sweeper(course, meter).run();
}

class Sweeper {
  private readonly interner: Interner;
  private readonly edges: IntList;
  /** For each side, how many of its steps are still to come. */
  private readonly toCome: number[] = [];
  /** The step's index, then the entries in ascending order. */
  private readonly state: Int32Array;
  private readonly next: Int32Array;
  private length = 0;
  private source = 0;
  private index = 0;
  private weights = 0;

  constructor(
    private readonly course: Course,
    private readonly meter: Meter,
  ) {
    this.interner = new Interner(meter);
    this.edges = new IntList(meter);
    this.state = new Int32Array(course.steps.length + 4);
    this.next = new Int32Array(course.steps.length + 4);
    for (const { sides } of course.steps)
      for (const { id } of sides) this.toCome[id] = (this.toCome[id] ?? 0) + 1;
  }

  *run(): Work<Sweep> {
    const { interner, edges, meter, course } = this;
    interner.numberOf(Int32Array.of(0, ALL_LINKED), course.mayClose ? 2 : 1);
    let bits = 1;
    for (const [index, step] of course.steps.entries()) {
      this.index = index;
      for (const { id } of step.sides) this.toCome[id]--;
      let most = 1;
      for (const end = interner.size; this.source < end; this.source++) {
        const before = edges.length;
        this.length = interner.read(this.source, this.state);
        this.weights = 0;
        this.expand(step);
        most = Math.max(most, this.weights);
        if (meter.due(15 + (step.sides.length + edges.length - before) * (3 + this.length / 3))) yield;
      }
      bits += Math.log2(most);
    }
    const end = interner.numberOf(Int32Array.of(course.steps.length), 1);
    return { states: end + 1, edges, bits: Math.ceil(bits) };
  }

  private expand(step: Step): void {
    const { kind, sides } = step;
    // If more links wait on a side than it has later steps, this step must take one of them.
    let urgent: Side | undefined;
    for (const side of sides) {
      if (this.waitingOn(side.opposite) <= this.toCome[side.id]) continue;
      if (urgent) return;
      urgent = side;
    }
    if (this.length > 1 && this.state[1] === LINKED_WHOLE) {
      if (!urgent) this.edge(kind === "row" ? LINKED_WHOLE : NO_ENTRY, NO_ENTRY, NO_ENTRY, null, 1, 0);
      return;
    }
    let own = NO_ENTRY;
    for (let i = 1; i < this.length; i++)
      if (this.state[i] > 0 && lastEnd(this.state[i]) === NEXT_ROW) own = this.state[i];
    const loose = this.course.isChained ? NEXT_ROW : FREE;
    const begun = (id: number): number =>
      kind === "column" ? entryOf(id, loose) : entryOf(firstEnd(own), id);

    if (!urgent && !step.mustLink) this.edge(own, ALL_LINKED, begun(FREE), null, 1, 0);
    for (const side of urgent ? [urgent] : sides) {
      if (!urgent && this.waitingOn(side) < (this.toCome[side.opposite.id] ?? 0))
        this.edge(own, NO_ENTRY, begun(side.id), side, 1, 0);
      this.link(kind, side, own, loose);
    }
  }

  /** Links this step with each different entry that waits for it. */
  private link(kind: Step["kind"], side: Side, own: number, loose: number): void {
    const { state, length } = this;
    for (let i = 1, copies = 1; i < length; i += copies) {
      const entry = state[i];
      for (copies = 1; i + copies < length && state[i + copies] === entry; ) copies++;
      if (entry < 0 || (kind === "row" ? firstEnd(entry) : lastEnd(entry)) !== side.opposite.id) continue;
      if (entry === own) {
        const closes = this.index + 1 === this.course.steps.length && length === 3 && state[1] === ALL_LINKED;
        if (closes) this.edge(own, ALL_LINKED, NO_ENTRY, side, side.sign, side.rows);
        continue;
      }
      const joined =
        kind === "row" ? entryOf(firstEnd(own), lastEnd(entry)) : entryOf(firstEnd(entry), loose);
      this.edge(own, entry, joined, side, side.sign * copies, side.rows);
    }
  }

  private waitingOn({ id }: Side): number {
    let waiting = 0;
    for (let i = 1; i < this.length; i++) {
      const entry = this.state[i];
      if (entry > 0 && (firstEnd(entry) === id || lastEnd(entry) === id)) waiting++;
    }
    return waiting;
  }

  /** Adds an edge to the state that lacks the entries `gone` and `alsoGone`, and has `added`. */
  private edge(
    gone: number,
    alsoGone: number,
    added: number,
    side: Side | null,
    weight: number,
    rows: number,
  ): void {
    const { state, next, edges, course } = this;
    let length = 0;
    next[length++] = this.index + 1;
    if (side && course.steps[this.index].kind === "whole") next[length++] = LINKED_WHOLE;
    let [first, second, pending] = [gone, alsoGone, added];
    for (let i = 1; i < this.length; i++) {
      const entry = state[i];
      if (entry === first) first = NO_ENTRY;
      else if (entry === second) second = NO_ENTRY;
      else {
        if (pending !== NO_ENTRY && pending < entry) {
          next[length++] = pending;
          pending = NO_ENTRY;
        }
        next[length++] = entry;
      }
    }
    if (pending !== NO_ENTRY) next[length++] = pending;
    edges.push(this.source);
    edges.push(this.interner.numberOf(next, length));
    edges.push(weight);
    edges.push(rows);
    edges.push(side && course.picks.includes(side) ? this.index : -1);
    this.weights += Math.abs(weight);
  }
}

const entryOf = (first: number, last: number): number => (first << END_BITS) | last;
const firstEnd = (entry: number): number => entry >> END_BITS;
const lastEnd = (entry: number): number => entry & END_MASK;
