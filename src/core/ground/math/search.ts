/** The first place from `start` to `end` whose entry is above the value; `end` if there is none. */
export function firstAbove(ascending: ArrayLike<number>, start: number, end: number, value: number): number {
  let low = start;
  for (let high = end; low < high; ) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
