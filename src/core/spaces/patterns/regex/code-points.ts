// Sets of code points.

/** Ascending bounds, in pairs: where a run starts, and the first code point after it. */
export type CodePoints = readonly number[];

const END_OF_UNICODE = 0x110000;

export const DIGITS: CodePoints = [0x30, 0x3a];
export const WORD_CHARACTERS: CodePoints = [0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b];
export const PRINTABLE_ASCII: CodePoints = [0x20, 0x7f];
export const LINE_ENDS: CodePoints = [0x0a, 0x0b, 0x0d, 0x0e, 0x2028, 0x202a];
export const SURROGATES: CodePoints = [0xd800, 0xe000];
export const SPACES: CodePoints = [
  0x09, 0x0e, 0x20, 0x21, 0xa0, 0xa1, 0x1680, 0x1681, 0x2000, 0x200b, 0x2028, 0x202a, 0x202f, 0x2030, 0x205f,
  0x2060, 0x3000, 0x3001, 0xfeff, 0xff00,
];

export function unionOf(sets: readonly CodePoints[]): CodePoints {
  // Each run as one number, so that a typed array can sort them.
  const runs: number[] = [];
  for (const set of sets) for (let i = 0; i < set.length; i += 2) runs.push(set[i] * 2 ** 21 + set[i + 1]);
  const union: number[] = [];
  for (const run of Float64Array.from(runs).sort()) {
    const [start, end] = [Math.floor(run / 2 ** 21), run % 2 ** 21];
    const last = union.length - 1;
    if (last >= 0 && start <= union[last]) union[last] = Math.max(union[last], end);
    else union.push(start, end);
  }
  return union;
}

export function without(set: CodePoints, removed: CodePoints): CodePoints {
  const kept: number[] = [];
  for (let i = 0, j = 0; i < set.length || j < removed.length; ) {
    const bound = Math.min(set[i] ?? END_OF_UNICODE, removed[j] ?? END_OF_UNICODE);
    if (set[i] === bound) i++;
    if (removed[j] === bound) j++;
    // An odd index is inside a run.
    if ((i % 2 === 1 && j % 2 === 0) !== (kept.length % 2 === 1)) kept.push(bound);
  }
  return kept;
}

export function holds(set: CodePoints, codePoint: number): boolean {
  return set.findLastIndex((bound) => bound <= codePoint) % 2 === 0;
}
