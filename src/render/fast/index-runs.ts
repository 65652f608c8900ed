// The path for any family, rules included: it steps the family's own cursor, and a run is as many
// tuples as differ only by counting up in their last position.
import type { IndexCursor } from "../../core/family.js";
import { PartialLine } from "../bytes/partial-line.js";
import type { TextTable } from "../bytes/text-table.js";
import type { Workspace } from "../bytes/workspace.js";
import type { Runs } from "./runs.js";
import type { Template } from "./template.js";

export class IndexRuns implements Runs {
  from = 0;
  to = 0;
  private readonly line: PartialLine;
  private pieces: readonly TextTable[] = [];
  private length = -1;
  /** The cursor is a tuple ahead of the run, and this is what its last step returned. */
  private changed = 0;

  constructor(
    private readonly cursor: IndexCursor,
    private readonly template: Template,
    private readonly workspace: Workspace,
  ) {
    this.line = new PartialLine(workspace.prefix);
  }

  advance(): void {
    const { cursor } = this;
    const { indexes, length } = cursor;
    const last = Math.max(0, length - 1);
    let { changed } = this;
    if (length !== this.length) {
      this.changeLength(length);
      this.line.update(this.pieces, indexes, 0, last);
    } else if (changed < last) this.line.update(this.pieces, indexes, changed, last);
    let index = length === 0 ? 0 : indexes[last];
    this.from = index;
    do {
      changed = cursor.next();
      index++;
    } while (changed === length - 1 && changed >= 0 && indexes[last] === index && cursor.length === length);
    this.to = index;
    this.changed = changed;
  }

  private changeLength(length: number): void {
    const pieces = this.template.pieces(length);
    const tails = pieces[pieces.length - 1];
    if (tails !== this.pieces.at(-1)) this.workspace.tails.assign(tails);
    this.pieces = pieces;
    this.length = length;
  }
}
