// Streams the answers of a cover or a design as they improve. The search goes on while the reader is busy, and an
// answer is made only when the reader asks, so a slow reader gets the latest and never a backlog.
import { cooperate } from "../../ground/scheduler.js";
import type { Work } from "../../ground/work.js";
import { stoppable } from "../../spaces/reading/stream.js";

/** The least time between two answers, other than the last. */
const PAUSE_MS = 250;
/** The search gets at least this many times as long as it took to make the answer. */
const SEARCH_SHARE = 4;

/** Each answer is better than the one before, and the last is the work's own result. */
export function improvements<Result, Shown>(
  start: (onBetter: (best: () => Work<Result>) => void) => Work<Result>,
  show: (result: Result) => Shown,
  outer: AbortSignal | undefined,
  run = (work: Work<Result>, signal: AbortSignal): Promise<Result> => cooperate(work, { signal }),
): AsyncIterableIterator<Shown> {
  let unsent: (() => Work<Result>) | null = null;
  let waitingReader: ((answer: Result) => void) | null = null;
  let dueAt = 0;

  function* serve(): Work<Result> {
    const work = start((best) => {
      unsent = best;
    });
    try {
      for (let step = work.next(); ; step = work.next()) {
        if (step.done) return step.value;
        const [best, send, now] = [unsent, waitingReader, performance.now()];
        if (best && send && now >= dueAt) {
          unsent = waitingReader = null;
          send(yield* best());
          dueAt = performance.now() + Math.max(PAUSE_MS, SEARCH_SHARE * (performance.now() - now));
        }
        yield;
      }
    } finally {
      work.return(undefined as Result);
    }
  }

  return stoppable(outer, async function* (signal) {
    const last = run(serve(), signal);
    // A failure is thrown below, when the reader next asks.
    const ended = last.then(
      () => null,
      () => null,
    );
    for (;;) {
      const next = new Promise<Result>((resolve) => {
        waitingReader = resolve;
      });
      const answer = await Promise.race([next, ended]);
      if (answer === null) break;
      yield show(answer);
    }
    const result = await last;
    if (unsent || dueAt === 0) yield show(result);
  });
}
