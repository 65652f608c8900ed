// Cuts a span into legs, and gives each the fastest path that its source allows. All paths give the plain
// renderer's bytes, and it lists whatever they cannot.
import { minBig } from "../../core/ground/math/bigint.js";
import { indexedOf } from "../../core/spaces/combinators/shuffle.js";
import { type Leg, legsOf } from "../../core/spaces/reading/legs.js";
import type { Span } from "../../core/spaces/reading/walk.js";
import { type Source, tableColumnsOf } from "../../core/spaces/source.js";
import type { RenderedChunk } from "../chunk.js";
import { borrowKernel, giveBack } from "../kernel/kernel.js";
import { Output } from "../kernel/output.js";
import type { RenderOptions } from "../options.js";
import { lineMaker, plainChunks } from "../plain.js";
import { TUNING } from "../tuning.js";
import { IndexPath } from "./index-path.js";
import type { Path, Setting } from "./path.js";
import { Pieces } from "./pieces.js";
import { SoughtPath } from "./sought-path.js";
import { syntaxOf } from "./syntax.js";
import { ValuePath } from "./value-path.js";

/** Keeps the counts in the inner loops small integers. */
const MOST_AT_ONCE = 2n ** 29n;
/** Preparing pieces pays with two lines for each item, which is `minReuse` divided by this. */
const ITEMS_A_REUSE = 16;
/** Where a fast path gives up, the plain renderer lists a stretch. Stretches double each time, up to this factor. */
const MOST_STRETCHES = 256n;

export function* fastChunks(
  source: Source,
  span: Span,
  options: RenderOptions,
  tuning = TUNING,
): Generator<RenderedChunk> {
  const lines = new FastLines(source, Number(span.limit), options, tuning);
  try {
    yield* lines.chunks(span);
  } finally {
    lines.close();
  }
}

/** Lists spans of one source, and keeps what it has prepared from one to the next. */
export class FastLines {
  private readonly kernel = borrowKernel();
  private readonly setting: Setting | null;
  private last: { readonly source: Source; readonly lines: number; readonly path: Path } | null = null;

  /** `lines` is about how many all the spans have together. */
  constructor(
    private readonly whole: Source,
    private readonly lines: number,
    private readonly options: RenderOptions,
    tuning = TUNING,
  ) {
    const tableColumns = tableColumnsOf(whole.shape);
    const lineOf = lineMaker(options, tableColumns);
    const out = this.kernel && new Output(this.kernel, tuning.chunkBytes);
    this.setting = out && { out, options, tableColumns, lineOf, tuning };
  }

  *chunks(span: Span): Generator<RenderedChunk> {
    const { setting } = this;
    if (!setting) return yield* plainChunks(this.whole, span, this.options);
    for (const leg of legsOf(this.whole, span))
      yield* this.legChunks(leg, leg.limit === span.limit ? this.lines : Number(leg.limit), setting);
    yield* setting.out.flush();
  }

  close(): void {
    if (this.kernel) giveBack(this.kernel);
  }

  private *legChunks(
    { source, from, limit }: Leg,
    lines: number,
    setting: Setting,
  ): Generator<RenderedChunk> {
    const { out, options, lineOf, tuning } = setting;
    const shortest = BigInt(Math.ceil(tuning.soughtLines / 16));
    let stretches = 1n;
    for (let rank = from, end = from + limit; rank < end; ) {
      const batch = { source, from: rank, limit: minBig(end - rank, MOST_AT_ONCE) };
      const path = this.pathFor(source, lines, setting);
      const done = BigInt(yield* path.chunks(batch));
      rank += done;
      if (done === batch.limit) continue;
      if (path instanceof SoughtPath && done === 0n && !source.shape.isPattern) {
        this.last = { source, lines, path: this.valuePath(setting) };
        continue;
      }
      stretches = done < shortest ? minBig(2n * stretches, MOST_STRETCHES) : 1n;
      const stretch = { from: rank, limit: minBig(end - rank, stretches * shortest) };
      tuning.onPath?.("plain");
      yield* out.flush();
      yield* plainChunks(source, stretch, options, lineOf);
      rank += stretch.limit;
    }
  }

  private pathFor(source: Source, lines: number, setting: Setting): Path {
    if (this.last?.source !== source || this.last.lines !== lines) {
      const prepared = lines >= setting.tuning.minLines ? this.preparedPath(source, lines, setting) : null;
      this.last = { source, lines, path: prepared ?? this.valuePath(setting) };
    }
    return this.last.path;
  }

  private preparedPath(source: Source, lines: number, setting: Setting): Path | null {
    const { layout } = source.shape;
    const syntax = layout && syntaxOf(setting.options, layout, setting.tableColumns);
    const indexed = indexedOf(source);
    const items = [...new Set(indexed?.lists)].reduce((sum, { length }) => sum + length, 0);
    if (!syntax || !(indexed || source.runAt) || items * setting.tuning.minReuse > lines * ITEMS_A_REUSE)
      return null;
    this.last = null;
    setting.out.texts.dropFrom(0);
    if (!indexed) return new SoughtPath(source, syntax, lines, setting);
    const pieces = Pieces.of(indexed, setting);
    return pieces && new IndexPath(indexed.family, pieces, lines, setting);
  }

  /** It serves any source, so a chain of many short parts keeps one. */
  private valuePath(setting: Setting): Path {
    if (this.last?.path instanceof ValuePath) return this.last.path;
    setting.out.texts.dropFrom(0);
    return new ValuePath(setting);
  }
}
