// Lists or counts a space, as the flags ask.

import { grouped } from "../../core/ground/errors.js";
import { finish } from "../../core/ground/work.js";
import { Shuffle } from "../../core/spaces/combinators/shuffle.js";
import type { Span } from "../../core/spaces/reading/walk.js";
import { type Source, tableColumnsOf } from "../../core/spaces/source.js";
import { isTable, type RenderedChunk, type RenderOptions, renderChunks } from "../../render/index.js";
import { fingerprintOf } from "../../spec/fingerprint.js";
import { report } from "../failure.js";
import type { Threads } from "../jobs/threads.js";
import { type Destination, noteNoTuples, writeLine, writeTo } from "../output/destination.js";
import { renderOptionsOf } from "../output/format-flags.js";
import { Interruption } from "../output/interruption.js";
import { describeProgress, ProgressLine } from "../output/progress.js";
import type { Flags } from "../questions.js";
import { pump } from "./pump.js";
import { resumeFlags, spanOf, startsWhole } from "./window.js";

const MANY_LINES = 1_000_000n;
/** The wait before a long listing on a terminal, whose warning would otherwise scroll away unread. */
const NOTICE_MS = 3000;

export class Listing {
  private readonly source: Source;
  private readonly span: Span;
  private readonly options: RenderOptions;

  constructor(
    source: Source,
    /** Tells this space from others. */
    private readonly fingerprint: string,
    private readonly flags: Flags,
    /** The other jobs, if there are any. */
    private readonly threads: Threads | null,
  ) {
    this.source = flags.shuffle === undefined ? source : new Shuffle(source, flags.shuffle);
    this.span = spanOf(source.count, flags);
    this.options = renderOptionsOf(flags, startsWhole(flags));
  }

  run(): Promise<void> {
    const { count, output, from } = this.flags;
    if (count) return writeLine(output, `${this.span.limit}`);
    const tag = from === undefined || output === undefined ? undefined : this.tagAfter(0n);
    return writeTo(output, tag, (destination) => this.writeLines(destination));
  }

  private async writeLines(destination: Destination): Promise<void> {
    const { limit } = this.span;
    if (destination.isTerminal && !this.flags.quiet && limit >= MANY_LINES) {
      report(`about to list ${grouped(limit)} lines; Ctrl-C stops it, and --limit 20 shows just the first`);
      await new Promise((resolve) => setTimeout(resolve, NOTICE_MS));
    }
    if (this.source.count === 0n) noteNoTuples(destination, this.flags);
    const interruption = new Interruption();
    try {
      await this.writeUntilStopped(destination, interruption);
    } finally {
      interruption.release();
    }
  }

  private async writeUntilStopped(
    { sink, file, isTerminal }: Destination,
    interruption: Interruption,
  ): Promise<void> {
    const { limit } = this.span;
    const continues = Boolean(file?.continued?.size);
    const chunks = await this.chunksOf({ ...this.options, continues });
    const progress = new ProgressLine(!isTerminal && !this.flags.quiet);
    if (file?.continued) report(`continuing ${file.continued.path}`);
    const done = await pump(chunks, sink, interruption, (soFar) =>
      progress.update((seconds) => describeProgress(soFar, limit, seconds)),
    ).finally(() => progress.clear());

    if (done === limit) return file?.commit();
    const kept = file ? `, kept in ${file.keep(this.tagAfter(done))}` : "";
    report(`stopped after ${grouped(done)} lines${kept}; to resume, add ${this.resumeFlagsAfter(done)}`);
    process.exitCode = interruption.exitCode;
  }

  private async chunksOf(
    options: RenderOptions,
  ): Promise<Iterable<RenderedChunk> | AsyncIterable<RenderedChunk>> {
    const { source, span, threads } = this;
    const { shuffle } = this.flags;
    if (!threads) return renderChunks(source, span, options);
    const { jobChunks } = await import("../jobs/index.js");
    return jobChunks(source, span, threads, { shuffle, options, lines: Number(span.limit) });
  }

  private resumeFlagsAfter(done: bigint): string {
    const repeatsHeader = this.flags.header || (done === 0n && this.options.header);
    const hasHeader = tableColumnsOf(this.source.shape) && isTable(this.options);
    return resumeFlags(this.flags, done) + (repeatsHeader && hasHeader ? " --no-header" : "");
  }

  /** Names an unfinished file, so that only the listing that goes on from its very end continues it. */
  private tagAfter(done: bigint): string {
    const { shuffle, shard, from = 0n, output = "" } = this.flags;
    const place = [shard?.index, shard?.count, from + done].map(String);
    const look = { ...this.options, header: undefined };
    // A long name is cut short in the unfinished file's own.
    const name = output.replace(/^.*[\\/]/, "");
    return finish(fingerprintOf(JSON.stringify([this.fingerprint, shuffle, place, look, name])));
  }
}
