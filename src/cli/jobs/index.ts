// --jobs: ranges of ranks are rendered on several threads, and handed out in order. The main thread is one of
// the jobs, so lines flow while the others are still starting, and a short listing never waits for them.
import type { Span } from "../../core/spaces/reading/walk.js";
import { type Source, tableColumnsOf } from "../../core/spaces/source.js";
import { CHUNK_MS } from "../../render/chunk.js";
import { FastLines } from "../../render/fast/index.js";
import { Frame, framed } from "../../render/frame.js";
import type { RenderedChunk } from "../../render/index.js";
import { type Job, type JobSettings, RANGES_IN_HAND, RangeBuffers } from "./job.js";
import { Ranges } from "./ranges.js";
import type { Threads } from "./threads.js";

/** Gives the reader a turn, in which it may notice a stop. */
const PAUSE: RenderedChunk = { bytes: new Uint8Array(0), tuples: 0 };

/** The same chunks as `renderChunks`, but for where they are cut. `source` is what the threads build. */
export function jobChunks(
  source: Source,
  span: Span,
  threads: Threads,
  settings: JobSettings,
): AsyncIterable<RenderedChunk> {
  return framed(
    linesInOrder(source, span, threads, settings),
    new Frame(tableColumnsOf(source.shape), settings.options),
  );
}

async function* linesInOrder(
  source: Source,
  span: Span,
  threads: Threads,
  settings: JobSettings,
): AsyncGenerator<RenderedChunk> {
  const { maxBytes, maxLength } = source.shape;
  const { separator = "", groupSeparator = "" } = settings.options;
  const mostLineBytes = 1 + maxBytes + maxLength * (separator.length + groupSeparator.length);
  const ranges = new Ranges(span, threads.jobs, mostLineBytes);
  threads.begin(settings);
  const lines = new FastLines(source, settings.lines, settings.options);
  const buffers = new RangeBuffers();
  const own: Job = { inHand: 0, finished: [] };
  // Who has each range that is not written yet, in the order of the output.
  const order: Job[] = [];
  try {
    while (!ranges.isDone || order.length > 0) {
      for (const thread of threads.ready) {
        for (; thread.inHand < RANGES_IN_HAND && !ranges.isDone; thread.inHand++) {
          thread.worker.postMessage(ranges.take());
          order.push(thread);
        }
      }
      const chunk = order[0]?.finished.shift();
      if (chunk) {
        yield chunk;
        ranges.learn(chunk);
        (order.shift() as Job).inHand--;
      } else if (own.inHand < RANGES_IN_HAND && !ranges.isDone) {
        const work = buffers.render(lines, ranges.take());
        let step = work.next();
        for (; !step.done; step = work.next()) yield PAUSE;
        own.finished.push(step.value);
        own.inHand++;
        order.push(own);
        await threads.news(0);
      } else {
        await threads.news(CHUNK_MS);
        yield PAUSE;
      }
    }
  } finally {
    lines.close();
  }
}
