// The loops that write lines made of one prefix and each of a range of tails. Words are written
// whole, and the next write covers what they spill. `| 0` spares a check for overflow.
export interface Views {
  readonly lines: DataView;
  readonly prefix: DataView;
  readonly tails: DataView;
  /** Where each tail starts. */
  readonly offsets: Int32Array;
}

export type Stamp = (
  start: number,
  prefixLength: number,
  from: number,
  to: number,
  longestTail: number,
) => void;

/** For a prefix and tails of at most a word each. */
export function shortStampFor({ lines, prefix, tails, offsets }: Views): Stamp {
  return (start, prefixLength, from, to) => {
    const word = prefix.getFloat64(0, true);
    const step = prefixLength | 0;
    // A line starts this far past its tail's offset.
    let shift = (start - offsets[from]) | 0;
    for (let tail = from | 0, last = to | 0; tail < last; tail = (tail + 1) | 0) {
      const offset = offsets[tail];
      lines.setFloat64((offset + shift) | 0, word, true);
      shift = (shift + step) | 0;
      lines.setFloat64((offset + shift) | 0, tails.getFloat64(offset, true), true);
    }
  };
}

/** The most bytes of a prefix, and of a tail, that the medium loop takes. */
export const MEDIUM = 48;

/** It has no inner loop, and each of its branches goes the same way for every line. */
export function mediumStampFor({ lines, prefix, tails, offsets }: Views): Stamp {
  return (start, prefixLength, from, to, longestTail) => {
    const word0 = prefix.getFloat64(0, true);
    const word1 = prefix.getFloat64(8, true);
    const word2 = prefix.getFloat64(16, true);
    const word3 = prefix.getFloat64(24, true);
    const word4 = prefix.getFloat64(32, true);
    const word5 = prefix.getFloat64(40, true);
    const step = prefixLength | 0;
    const longest = longestTail | 0;
    let shift = (start - offsets[from]) | 0;
    for (let tail = from | 0, last = to | 0; tail < last; tail = (tail + 1) | 0) {
      const offset = offsets[tail];
      let at = (offset + shift) | 0;
      lines.setFloat64(at, word0, true);
      lines.setFloat64((at + 8) | 0, word1, true);
      if (step > 16) {
        lines.setFloat64((at + 16) | 0, word2, true);
        lines.setFloat64((at + 24) | 0, word3, true);
        if (step > 32) {
          lines.setFloat64((at + 32) | 0, word4, true);
          lines.setFloat64((at + 40) | 0, word5, true);
        }
      }
      shift = (shift + step) | 0;
      at = (at + step) | 0;
      lines.setFloat64(at, tails.getFloat64(offset, true), true);
      if (longest <= 8) continue;
      lines.setFloat64((at + 8) | 0, tails.getFloat64((offset + 8) | 0, true), true);
      if (longest <= 16) continue;
      lines.setFloat64((at + 16) | 0, tails.getFloat64((offset + 16) | 0, true), true);
      if (longest <= 24) continue;
      lines.setFloat64((at + 24) | 0, tails.getFloat64((offset + 24) | 0, true), true);
      if (longest <= 32) continue;
      lines.setFloat64((at + 32) | 0, tails.getFloat64((offset + 32) | 0, true), true);
      lines.setFloat64((at + 40) | 0, tails.getFloat64((offset + 40) | 0, true), true);
    }
  };
}

/** For any lengths. */
export function longStampFor({ lines, prefix, tails, offsets }: Views): Stamp {
  return (start, prefixLength, from, to) => {
    const first = prefix.getFloat64(0, true);
    const second = prefix.getFloat64(8, true);
    const step = prefixLength | 0;
    let shift = (start - offsets[from]) | 0;
    for (let tail = from | 0, last = to | 0; tail < last; tail = (tail + 1) | 0) {
      let offset = offsets[tail];
      const at = (offset + shift) | 0;
      lines.setFloat64(at, first, true);
      lines.setFloat64((at + 8) | 0, second, true);
      for (let done = 16; done < step; done = (done + 16) | 0) {
        lines.setFloat64((at + done) | 0, prefix.getFloat64(done, true), true);
        lines.setFloat64((at + done + 8) | 0, prefix.getFloat64((done + 8) | 0, true), true);
      }
      shift = (shift + step) | 0;
      const end = offsets[(tail + 1) | 0];
      do {
        lines.setFloat64((offset + shift) | 0, tails.getFloat64(offset, true), true);
        lines.setFloat64((offset + shift + 8) | 0, tails.getFloat64((offset + 8) | 0, true), true);
        offset = (offset + 16) | 0;
      } while (offset < end);
    }
  };
}
