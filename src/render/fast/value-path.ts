// The path for any source at all. It reads values from an ordinary cursor, and looks up a text only for the
// positions that changed. The first cells that it meets are kept; later ones are encoded for one use.
import type { Leg } from "../../core/spaces/reading/legs.js";
import { Walk } from "../../core/spaces/reading/walk.js";
import { type Cursor, type Layout, REOPEN } from "../../core/spaces/source.js";
import type { RenderedChunk } from "../chunk.js";
import { REFUSED } from "../kernel/texts.js";
import { CellCache } from "./cell-cache.js";
import { HEADROOM, type Path, type Setting } from "./path.js";
import { MIN_LENGTH, type Syntax, syntaxOf } from "./syntax.js";

/** Few lines are queued at once, since a step may take half a millisecond and the clock is read only between queues. */
const LINES_AT_ONCE = 32;
/** About what an entry of a cache takes. */
const ENTRY_BYTES = 160;
/** From `queue`: the current tuple needs the plain renderer. */
const GAVE_UP = -3;
const NONE_SHOWN = 2 ** 30;
const MOST_FORMS = 4096;

/** How the tuples of one layout are written. */
interface Form {
  readonly syntax: Syntax;
  /** The numbers of the empty text, which stands for a cell that is left out, and of the line's end. */
  readonly nothing: number;
  readonly end: number;
  /** By position, for a cell that is the first to be shown and for one that follows another. */
  readonly opening: CellCache[];
  readonly following: CellCache[];
}

export class ValuePath implements Path {
  private readonly forms = new Map<Layout, Form | null>();
  private layout: Layout | null = null;
  private form: Form | null = null;
  private readonly room: { entries: number };
  /** The texts from this number on are used once, and then dropped. */
  private firstPassing = 0;
  private readonly pieces: Int32Array;
  private readonly zeros: Int32Array;
  /** How many positions the last line has in the kernel, and the first of them that shows. */
  private headLength = 0;
  private firstShown = 0;
  private done = 0;

  constructor(private readonly setting: Setting) {
    this.room = { entries: Math.ceil(setting.tuning.tableBytes / ENTRY_BYTES) };
    this.pieces = new Int32Array(setting.out.mostPieces);
    this.zeros = new Int32Array(this.pieces.length);
  }

  *chunks(leg: Leg): Generator<RenderedChunk, number> {
    const { out, tuning } = this.setting;
    tuning.onPath?.("values");
    const walk = new Walk(leg.source, leg);
    this.done = 0;
    this.headLength = 0;
    for (let changed = walk.tryNext(); changed >= 0 || changed === REOPEN; ) {
      changed = this.queue(walk, changed === REOPEN ? yield* out.during(walk.reopen()) : changed);
      yield* out.stamp(out.texts.longest);
      out.texts.dropFrom(this.firstPassing);
    }
    return this.done;
  }

  /** Queues the current tuple and some more, and returns what the step after them did. */
  private queue(walk: Walk, firstChanged: number): number {
    let changed = firstChanged;
    for (let lines = 0; lines < LINES_AT_ONCE && changed >= 0; lines++) {
      if (!this.queueLine(walk.cursor, changed)) return GAVE_UP;
      this.done++;
      changed = walk.tryNext();
    }
    return changed;
  }

  private queueLine(cursor: Cursor, changed: number): boolean {
    const { out, lineOf } = this.setting;
    const { values, layout } = cursor;
    const { pieces } = this;
    let kept = Math.min(changed, this.headLength, values.length);
    if (layout !== this.layout) [this.layout, this.form, kept] = [layout, this.formOf(layout), 0];
    const { form } = this;
    const isWhole = form === null || values.length < MIN_LENGTH || values.length > pieces.length;
    const length = isWhole ? 0 : values.length;
    if (isWhole) kept = 0;
    else if (!this.findPieces(values, kept, form)) return false;
    const tail = isWhole ? out.texts.add(`${lineOf(cursor)}\n`) : form.end;
    if (tail === REFUSED || !out.fits(length, (length + 1) * out.texts.longest)) return false;
    out.queueTails(out.queueHead(pieces, this.zeros, kept, length), tail, tail + 1);
    this.headLength = length;
    return true;
  }

  private findPieces(values: readonly unknown[], from: number, form: Form): boolean {
    const { texts } = this.setting.out;
    const { syntax } = form;
    if (this.firstShown >= from) this.firstShown = NONE_SHOWN;
    for (let position = from; position < values.length; position++) {
      const follows = position > this.firstShown;
      const caches = follows ? form.following : form.opening;
      caches[position] ??= new CellCache();
      const entry = caches[position].find(values[position], this.room);
      let text = entry === null ? -1 : entry.text;
      if (text < 0) {
        const cell = syntax.cell(values[position]);
        const separator = follows ? syntax.separator : "";
        text = cell === null ? form.nothing : texts.add(separator + syntax.label(position) + cell);
        if (text === REFUSED) return false;
        if (entry !== null && this.keepTexts()) entry.text = text;
      }
      if (!follows && text !== form.nothing) this.firstShown = position;
      this.pieces[position] = text;
    }
    return true;
  }

  /** Keeps the texts so far for good, unless they are too many. */
  private keepTexts(): boolean {
    const { out, tuning } = this.setting;
    if (out.texts.bytesFrom(0) > HEADROOM * tuning.tableBytes) return false;
    this.firstPassing = out.texts.count;
    return true;
  }

  /** Null where each line has to be made whole. */
  private formOf(layout: Layout): Form | null {
    const known = this.forms.get(layout);
    if (known !== undefined || this.forms.size === MOST_FORMS) return known ?? null;
    const { out, options, tableColumns } = this.setting;
    const syntax = syntaxOf(options, layout, tableColumns);
    const [nothing, end] = [out.texts.add(""), out.texts.add(syntax?.end ?? "")];
    const isKept = syntax && nothing !== REFUSED && end !== REFUSED && this.keepTexts();
    const form = isKept ? { syntax, nothing, end, opening: [], following: [] } : null;
    this.forms.set(layout, form);
    return form;
  }
}
