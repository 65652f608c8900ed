// The path for sources that find their runs by a seek: patterns, and products of spaces. The first run with
// each key is rendered by the plain renderer, and what its lines have after their head is kept as the tails.

import { due, type Work } from "../../core/ground/work.js";
import { type Span, Walk } from "../../core/spaces/reading/walk.js";
import type { Run } from "../../core/spaces/runs.js";
import { REOPEN, type Source } from "../../core/spaces/source.js";
import type { RenderedChunk } from "../chunk.js";
import { REFUSED } from "../kernel/texts.js";
import { HEADROOM, type Path, type Setting } from "./path.js";
import { type Stem, stemOf } from "./stem.js";
import type { Syntax } from "./syntax.js";

/** Even an empty tail takes this much, for its address. */
const LEAST_TAIL_BYTES = 4;
/** Without kept tails these lines are very slow, so keeping them pays at a quarter of the usual `minReuse`. */
const EAGERNESS = 4;
/** What an entry of the maps takes. */
const ENTRY_BYTES = 300;
/** A run may be this many times longer than wanted. */
const LEEWAY = 16n;
const ONLY_PIECE = Int32Array.of(0);

interface KeptTails {
  /** The number of the first tail's text. */
  readonly first: number;
  /** What goes before the stem: a quote where every tail makes its CSV cell need one, as ", 1234" does. */
  readonly opening: string;
}

export class SoughtPath implements Path {
  /** By a run's size and whether its head opens a quote, and then by its key. Null for tails that cannot be kept. */
  private readonly known = new Map<number, Map<unknown, KeptTails | null>>();
  private entries = 0;
  private readonly mostBytes: number;
  private longestTail = 0;

  /** `lines` is how many it should plan for. */
  constructor(
    private readonly source: Source,
    private readonly syntax: Syntax,
    private readonly lines: number,
    private readonly setting: Setting,
  ) {
    this.mostBytes = HEADROOM * setting.tuning.tableBytes;
  }

  *chunks({ from, limit }: Span): Generator<RenderedChunk, number> {
    const { source, setting } = this;
    const { out, tuning } = setting;
    let done = 0;
    while (done < limit) {
      const rank = from + BigInt(done);
      const run = yield* out.during(this.runAt(rank));
      const stem = run && stemOf(run.head, source.shape.isPattern, this.syntax, setting.options);
      if (!run || !stem || !this.isWorthKeeping(Number(run.size))) break;
      let tails = this.knownFor(run, stem).get(run.key);
      if (tails === undefined) tails = yield* out.during(this.remember(run, rank, stem));
      if (!tails) break;
      const head = out.texts.add(tails.opening + stem.text);
      if (head === REFUSED || !out.fits(2, 2 * out.texts.longest)) break;

      if (done === 0) tuning.onPath?.("sought");
      const first = tails.first + Number(run.offset);
      const lines = Math.min(Number(limit) - done, Number(run.size - run.offset));
      out.queueTails(out.queueHead(Int32Array.of(head), ONLY_PIECE, 0, 1), first, first + lines);
      yield* out.stamp(this.longestTail);
      out.texts.dropFrom(head);
      done += lines;
    }
    return done;
  }

  /** Sizes may jump: among 95 characters, from 9,025 lines to 857,375. A short run is then the better one. */
  private *runAt(rank: bigint): Work<Run | null> {
    const { source } = this;
    if (!source.runAt) return null;
    const wanted = BigInt(this.setting.tuning.soughtLines);
    const run = yield* source.runAt(rank, wanted);
    if (run && run.size <= LEEWAY * wanted && this.isWorthKeeping(Number(run.size))) return run;
    return (yield* source.runAt(rank, 1n + wanted / (2n * LEEWAY))) ?? run;
  }

  private isWorthKeeping(tails: number): boolean {
    const { minReuse } = this.setting.tuning;
    return tails * LEAST_TAIL_BYTES <= this.mostBytes && tails * minReuse <= EAGERNESS * this.lines;
  }

  private knownFor({ size }: Run, { isQuoted }: Stem): Map<unknown, KeptTails | null> {
    const kind = 2 * Number(size) + Number(isQuoted);
    if (!this.known.has(kind)) this.known.set(kind, new Map());
    return this.known.get(kind) as Map<unknown, KeptTails | null>;
  }

  private *remember(run: Run, rank: bigint, stem: Stem): Work<KeptTails | null> {
    const { out } = this.setting;
    if (out.texts.bytesFrom(0) + ENTRY_BYTES * this.entries++ > this.mostBytes) {
      this.known.clear();
      this.entries = 0;
      out.texts.dropFrom(0);
    }
    const first = out.texts.count;
    const tails = yield* this.addTails({ from: rank - run.offset, limit: run.size }, stem.text);
    if (!tails) out.texts.dropFrom(first);
    this.knownFor(run, stem).set(run.key, tails);
    return tails;
  }

  /** Null if they are too large, or if the lines start differently, as when only some need quotes. */
  private *addTails(span: Span, stem: string): Work<KeptTails | null> {
    const { out, lineOf } = this.setting;
    const first = out.texts.count;
    let start: string | undefined;
    for (const walk = new Walk(this.source, span); !walk.isDone; ) {
      if (walk.tryNext() === REOPEN) yield* walk.reopen();
      const line = `${lineOf(walk.cursor)}\n`;
      start ??= line.startsWith(stem) ? stem : `"${stem}`;
      const tail = line.startsWith(start) ? out.texts.add(line.slice(start.length)) : REFUSED;
      if (tail === REFUSED || out.texts.bytesFrom(first) > 2 * this.mostBytes) return null;
      this.longestTail = Math.max(this.longestTail, out.texts.bytesOf(tail));
      if (due(20 + line.length)) yield;
    }
    return { first, opening: start === stem ? "" : '"' };
  }
}
