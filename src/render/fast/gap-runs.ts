// The path for permutations of a few of many items, whose longer tails would hardly ever come again.
// The last position takes every item in turn but those that the prefix has used up.
import { ArrangementCursor } from "../../core/families/selections/arrangement-cursor.js";
import { totalOf } from "../../core/families/selections/by-size.js";
import type { IndexCursor } from "../../core/family.js";
import { PartialLine } from "../bytes/partial-line.js";
import type { TextTable } from "../bytes/text-table.js";
import type { Workspace } from "../bytes/workspace.js";
import type { Runs } from "./runs.js";

/** With fewer items than this for each position, the gaps leave runs too short to pay. */
const MIN_ITEMS_A_POSITION = 2;

export function suitsGaps(caps: Int32Array, length: number): boolean {
  return length >= 2 && caps.length >= MIN_ITEMS_A_POSITION * length;
}

export class GapRuns implements Runs {
  from = 0;
  to = 0;
  private readonly line: PartialLine;
  private readonly prefixes: IndexCursor;
  /** How often the prefix has each index, while it is being counted; otherwise 0. */
  private readonly uses: Int32Array;
  /** The indexes that the prefix has used up, ascending, and then the number of items. */
  private readonly gaps: Int32Array;
  private nextGap = 0;

  /** `caps` says how often each index may be used. The first run starts at the tuple `first`. */
  constructor(
    private readonly caps: Int32Array,
    private readonly pieces: readonly TextTable[],
    first: Int32Array,
    { prefix, tails }: Workspace,
  ) {
    const last = first.length - 1;
    tails.assign(pieces[last]);
    this.line = new PartialLine(prefix);
    this.prefixes = new ArrangementCursor(first.slice(0, last), caps, totalOf(caps));
    this.uses = new Int32Array(caps.length);
    this.gaps = new Int32Array(first.length);
    this.enterPrefix(0);
    while (this.to <= first[last]) this.advance();
    this.from = first[last];
  }

  advance(): void {
    do {
      if (this.to === this.caps.length) this.enterPrefix(this.prefixes.next());
      this.from = this.to + 1;
      this.to = this.gaps[this.nextGap++];
    } while (this.from === this.to);
  }

  private enterPrefix(changed: number): void {
    const { caps, uses, gaps } = this;
    const { indexes, length } = this.prefixes;
    this.line.update(this.pieces, indexes, changed, length);
    let count = 0;
    for (let position = 0; position < length; position++) {
      const index = indexes[position];
      if (++uses[index] < caps[index]) continue;
      let place = count++;
      for (; place > 0 && gaps[place - 1] > index; place--) gaps[place] = gaps[place - 1];
      gaps[place] = index;
    }
    for (let position = 0; position < length; position++) uses[indexes[position]] = 0;
    gaps[count] = caps.length;
    this.nextGap = 0;
    this.to = -1;
  }
}
