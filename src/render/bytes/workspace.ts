// The memory that the innermost loops work in. V8 drops most of the checks around a DataView only
// where it is a constant: in a closure that was made just once. That is nearly three times as fast,
// so the buffers start large (pages cost nothing until touched) and are passed on to the next
// listing. Two listings at once, or huge items, make more closures, and only lose that speed.
import { ByteBuffer, WORD } from "./byte-buffer.js";
import { type Patchers, patchersFor } from "./patch.js";
import { longStampFor, MEDIUM, mediumStampFor, type Stamp, shortStampFor, type Views } from "./stamp.js";
import { TextTable } from "./text-table.js";

const MEGABYTE = 2 ** 20;
let spare: Workspace | undefined;

export class Workspace {
  readonly lines = new ByteBuffer(9 * MEGABYTE, () => this.bind());
  readonly prefix = new ByteBuffer(MEGABYTE / 4, () => this.bind());
  readonly tails = new TextTable(6 * MEGABYTE, MEGABYTE, () => this.bind());
  patchers!: Patchers;
  private shortStamp!: Stamp;
  private mediumStamp!: Stamp;
  private longStamp!: Stamp;
  private bindings = 0;

  private constructor() {
    this.bind();
  }

  static borrow(): Workspace {
    const workspace = spare ?? new Workspace();
    spare = undefined;
    workspace.lines.length = 0;
    return workspace;
  }

  /** One that has grown is let go, so that its memory is too. */
  giveBack(): void {
    if (this.bindings === 1) spare ??= this;
  }

  /** The size of the lines that the prefix makes with a range of the tails. */
  bytesOf(from: number, to: number): number {
    const { offsets } = this.tails;
    return (to - from) * this.prefix.length + offsets[to] - offsets[from];
  }

  /** Adds those lines. */
  stamp(from: number, to: number): void {
    const { lines, prefix, tails } = this;
    const bytes = this.bytesOf(from, to);
    lines.reserve(bytes);
    const longest = Math.max(prefix.length, tails.longest);
    if (longest <= WORD) this.shortStamp(lines.length, prefix.length, from, to, tails.longest);
    else if (longest <= MEDIUM) this.mediumStamp(lines.length, prefix.length, from, to, tails.longest);
    else this.longStamp(lines.length, prefix.length, from, to, tails.longest);
    lines.length += bytes;
  }

  private bind(): void {
    const { lines, prefix, tails } = this;
    const views: Views = {
      lines: lines.view,
      prefix: prefix.view,
      tails: tails.buffer.view,
      offsets: tails.offsets,
    };
    this.shortStamp = shortStampFor(views);
    this.mediumStamp = mediumStampFor(views);
    this.longStamp = longStampFor(views);
    this.patchers = patchersFor(views);
    this.bindings++;
  }
}
