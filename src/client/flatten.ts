/**
 * The items of a stream of lists, which must throw once `signal` is aborted. An item in hand costs one
 * promise here; an async generator would spend more on it than parsing it took.
 */
export function flatten<T>(
  lists: AsyncIterator<readonly T[]>,
  signal?: AbortSignal,
): AsyncIterableIterator<T> {
  let list: readonly T[] = [];
  let index = 0;
  /** Calls that overlap are answered in turn. */
  let waiting = 0;
  let lastAnswer: Promise<unknown> = Promise.resolve();
  let returned = false;
  const inHand = (): boolean => index < list.length && !returned && !signal?.aborted;

  async function refillAndTake(): Promise<IteratorResult<T>> {
    try {
      while (!inHand()) {
        const step = await lists.next();
        if (step.done) return step;
        [list, index] = [step.value, 0];
      }
      return { done: false, value: list[index++] };
    } finally {
      waiting--;
    }
  }

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next(): Promise<IteratorResult<T>> {
      if (waiting === 0 && inHand()) return Promise.resolve({ done: false, value: list[index++] });
      waiting++;
      const answer = lastAnswer.then(refillAndTake, refillAndTake);
      lastAnswer = answer;
      return answer;
    },
    async return(): Promise<IteratorResult<T>> {
      returned = true;
      await lists.return?.();
      return { done: true, value: undefined };
    },
  };
}
