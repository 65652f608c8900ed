// The path for any source at all. It reads values from an ordinary cursor, and encodes only the
// positions that changed.
import { type Span, Walk } from "../../core/reading/walk.js";
import { type Cursor, type Layout, REOPEN, type Source } from "../../core/source.js";
import type { ByteBuffer } from "../bytes/byte-buffer.js";
import type { Output } from "../bytes/output.js";
import { TextTable } from "../bytes/text-table.js";
import type { RenderedChunk } from "../chunk.js";
import type { RenderOptions } from "../options.js";
import { type LineMaker, lineMaker } from "../plain.js";
import { isEncodable, MIN_LENGTH, type Syntax, syntaxOf } from "./syntax.js";

/** One step may take half a millisecond before it asks to be reopened. */
const LINES_BETWEEN_CLOCKS = 32;
const MOST_REMEMBERED = 4096;
const NO_TAIL = TextTable.of([""]);

export class ValueLines {
  private readonly line: ByteBuffer;
  /** Where each position starts in the line, as far as the line is up to date. */
  private readonly starts: number[] = [0];
  private upToDate = 0;
  private firstShown = 0;
  private readonly lineOf: LineMaker;
  private readonly syntaxes = new Map<Layout, Syntax>();
  /** Quoting a cell costs much more than finding it again. Text has nothing to quote. */
  private readonly cells: Map<unknown, string | null> | null;

  constructor(
    private readonly options: RenderOptions,
    private readonly out: Output,
  ) {
    this.line = out.workspace.prefix;
    this.lineOf = lineMaker(options);
    this.cells = options.format === "text" ? null : new Map();
  }

  *chunks(source: Source, span: Span): Generator<RenderedChunk> {
    const { out } = this;
    out.workspace.tails.assign(NO_TAIL);
    const walk = new Walk(source, span);
    while (!walk.isDone) {
      if (this.writeSome(walk) === REOPEN) this.write(walk, yield* out.during(walk.reopen()));
      if (out.isDue) yield* out.cut();
    }
  }

  /** Returns what the last step did. */
  private writeSome(walk: Walk): number {
    let changed = 0;
    for (let turn = 0; turn < LINES_BETWEEN_CLOCKS && !this.out.isFull; turn++) {
      changed = walk.tryNext();
      if (changed < 0) break;
      this.write(walk, changed);
    }
    return changed;
  }

  private write({ cursor }: Walk, changed: number): void {
    const { line } = this;
    if (!this.redo(cursor, changed)) {
      this.upToDate = 0;
      line.length = 0;
      line.appendText(`${this.lineOf(cursor)}\n`);
    }
    line.seal();
    this.out.write(0, 1);
  }

  /** False for a line that has to be made whole. */
  private redo({ values, layout }: Cursor, changed: number): boolean {
    if (values.length < MIN_LENGTH) return false;
    const { line, starts } = this;
    const syntax = this.syntaxFor(layout);
    let position = Math.min(changed, this.upToDate, values.length);
    if (this.firstShown >= position) this.firstShown = values.length;
    for (line.length = starts[position]; position < values.length; starts[++position] = line.length) {
      const cell = this.cellOf(values[position], syntax);
      if (cell === null) continue;
      if (position <= this.firstShown) this.firstShown = position;
      else if (!this.add(syntax.separator)) return false;
      if (!this.add(syntax.label(position)) || !this.add(cell)) return false;
    }
    this.upToDate = position;
    return this.add(syntax.end);
  }

  private add(text: string): boolean {
    return text === "" || this.line.appendText(text) || isEncodable(text);
  }

  private syntaxFor(layout: Layout): Syntax {
    const known = this.syntaxes.get(layout);
    if (known) return known;
    if (this.syntaxes.size === MOST_REMEMBERED) this.syntaxes.clear();
    const syntax = syntaxOf(this.options, layout);
    this.syntaxes.set(layout, syntax);
    return syntax;
  }

  private cellOf(value: unknown, syntax: Syntax): string | null {
    const { cells } = this;
    // A list may be an inner cursor's own, which changes in place.
    if (cells === null || Array.isArray(value)) return syntax.cell(value);
    const known = cells.get(value);
    if (known !== undefined) return known;
    const cell = syntax.cell(value);
    if (cells.size < MOST_REMEMBERED) cells.set(value, cell);
    return cell;
  }
}
