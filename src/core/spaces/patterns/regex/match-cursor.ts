import { type Cursor, DONE, type Layout } from "../../source.js";
import type { DfaState } from "./dfa-state.js";

/** Steps through the strings of an automaton, by length and then by code point. */
export class MatchCursor implements Cursor {
  readonly values: string[] = [""];
  /** For each position: the state and the text before it, the edge taken, and the code point. */
  private readonly states: DfaState[];
  private readonly prefixes = [""];
  private readonly edgeIndexes: number[] = [];
  private readonly codePoints: number[] = [];

  constructor(
    start: DfaState,
    private length: number,
    readonly layout: Layout,
  ) {
    this.states = [start];
  }

  /** Sets one position, after those before it, and returns the state that it leads to. */
  put(position: number, edgeIndex: number, codePoint: number): DfaState {
    const { to } = this.states[position].edges[edgeIndex];
    const character = codePoint > 0xffff ? String.fromCodePoint(codePoint) : String.fromCharCode(codePoint);
    this.edgeIndexes[position] = edgeIndex;
    this.codePoints[position] = codePoint;
    this.states[position + 1] = to;
    this.values[0] = this.prefixes[position] + character;
    this.prefixes[position + 1] = this.values[0];
    return to;
  }

  next(): number {
    for (let position = this.length - 1; position >= 0; position--) {
      const edgeIndex = this.edgeIndexes[position];
      const codePoint = this.codePoints[position] + 1;
      if (codePoint < this.states[position].edges[edgeIndex].end) this.put(position, edgeIndex, codePoint);
      else if (!this.takeEdge(position, edgeIndex + 1)) continue;
      return this.fillFrom(position + 1);
    }
    const [start] = this.states;
    while (this.length + 1 < start.shortest + start.ways.length)
      if (start.waysOf(++this.length) !== undefined) return this.fillFrom(0);
    return DONE;
  }

  copy(): unknown[] {
    return [this.values[0]];
  }

  /** Takes the first edge from this index on after which the string can be finished. */
  private takeEdge(position: number, from: number): boolean {
    const { edges } = this.states[position];
    for (let index = from; index < edges.length; index++) {
      if (edges[index].to.waysOf(this.length - position - 1) === undefined) continue;
      this.put(position, index, edges[index].first);
      return true;
    }
    return false;
  }

  private fillFrom(first: number): number {
    for (let position = first; position < this.length; position++) this.takeEdge(position, 0);
    return 0;
  }
}
