import { nextTurn, SLICE_MS } from "../../core/ground/scheduler.js";

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

/**
 * Wraps a host's stream. One that always has an event ready would never let the event loop turn, and one
 * that stays silent would keep its reader waiting after `return`.
 */
export function givingWay<Event>(stream: AsyncIterable<Event>): AsyncIterableIterator<Event> {
  const iterator = stream[Symbol.asyncIterator]();
  let turnStart = performance.now();
  let interrupt = (): void => {};
  async function nextInTurn(): Promise<IteratorResult<Event>> {
    const step = await iterator.next();
    if (performance.now() - turnStart > SLICE_MS) {
      await nextTurn();
      turnStart = performance.now();
    }
    return step;
  }
  return {
    next: () =>
      new Promise((resolve, reject) => {
        interrupt = (): void => resolve(DONE);
        nextInTurn().then(resolve, reject);
      }),
    async return() {
      interrupt();
      await iterator.return?.();
      return DONE;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
