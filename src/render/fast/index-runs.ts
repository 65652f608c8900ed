// The path for any family, rules included: it steps the family's own cursor, and a run is as many
// tuples as differ only by counting up in their last position.
import type { IndexCursor } from "../../core/family.js";
import { PartialLine } from "../bytes/partial-line.js";
import type { TextTable } from "../bytes/text-table.js";
import type { Runs } from "./runs.js";
import type { Template } from "./template.js";

export class IndexRuns implements Runs {
  private readonly line = new PartialLine();
  readonly prefix = this.line.buffer;
  tails: TextTable;
  from = 0;
  to = 0;
  private pieces: readonly TextTable[];
  private length: number;
  /** The cursor is a tuple ahead of the run, and this is what its last step returned. */
  private changed = 0;

  constructor(
    private readonly cursor: IndexCursor,
    private readonly template: Template,
  ) {
    this.length = cursor.length;
    this.pieces = template.pieces(cursor.length);
    this.tails = this.pieces[0];
  }

  advance(): void {
    const { cursor } = this;
    const { indexes, length } = cursor;
    let { changed } = this;
    if (length !== this.length) {
      this.length = length;
      this.pieces = this.template.pieces(length);
      changed = 0;
    }
    const last = Math.max(0, length - 1);
    if (changed < last || last === 0) this.line.update(this.pieces, indexes, Math.min(changed, last), last);
    this.tails = this.pieces[last];
    let index = length === 0 ? 0 : indexes[last];
    this.from = index;
    do {
      changed = cursor.next();
      index++;
    } while (changed === length - 1 && changed >= 0 && indexes[last] === index && cursor.length === length);
    this.to = index;
    this.changed = changed;
  }
}
