// The loops that copy a few bytes of the prefix into every line of a block that was stamped with all
// the tails. `first` is where they go in the first line, and `at` where they are in the prefix.
import type { Views } from "./stamp.js";

type Patch = (first: number, at: number, prefixLength: number, count: number) => void;

export interface Patchers {
  readonly word: Patch;
  readonly byte: Patch;
  /** One byte, in lines that are all `stride` long. */
  readonly column: (first: number, at: number, stride: number, count: number) => void;
}

export function patchersFor(views: Views): Patchers {
  return { word: wordPatchFor(views), byte: bytePatchFor(views), column: columnPatchFor(views) };
}

function wordPatchFor({ lines, prefix, offsets }: Views): Patch {
  return (first, at, prefixLength, count) => {
    const word = prefix.getFloat64(at, true);
    const step = prefixLength | 0;
    for (let line = 0, last = count | 0, shift = first | 0; line < last; line++, shift = (shift + step) | 0) {
      lines.setFloat64((offsets[line] + shift) | 0, word, true);
    }
  };
}

function bytePatchFor({ lines, prefix, offsets }: Views): Patch {
  return (first, at, prefixLength, count) => {
    const byte = prefix.getUint8(at);
    const step = prefixLength | 0;
    for (let line = 0, last = count | 0, shift = first | 0; line < last; line++, shift = (shift + step) | 0) {
      lines.setUint8((offsets[line] + shift) | 0, byte);
    }
  };
}

/** Unrolled, since the loop's own checks cost more than its one write. */
function columnPatchFor({ lines, prefix }: Views): Patchers["column"] {
  return (first, at, stride, count) => {
    const byte = prefix.getUint8(at);
    const step = stride | 0;
    let place = first | 0;
    for (let fours = count >> 2; fours > 0; fours--) {
      lines.setUint8(place, byte);
      place = (place + step) | 0;
      lines.setUint8(place, byte);
      place = (place + step) | 0;
      lines.setUint8(place, byte);
      place = (place + step) | 0;
      lines.setUint8(place, byte);
      place = (place + step) | 0;
    }
    for (let ones = count & 3; ones > 0; ones--, place += step) lines.setUint8(place, byte);
  };
}
