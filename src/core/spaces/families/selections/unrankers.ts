// Seeks in doubles, for shuffles and samples: the same tuples as each scheme's `unrank`, without bigints,
// generators or allocation. `caps` says how often each index may be used.

import { smallDigits } from "../../../ground/math/mixed-radix.js";
import { MOST_SMALL_RANKS, type SizeUnranker } from "../../family.js";
import { totalOf } from "./by-size.js";

/** A rank's digits are a Lehmer code: each says which of the items that are left comes next. */
export function permutationUnranker({ length: items }: Int32Array, maxSize: number): SizeUnranker {
  const radices = Int32Array.from({ length: maxSize }, (_, position) => items - position);
  const decode = items <= 16 ? decodeAmongSixteen : decodeAmongMany;
  return (rank, size, _count, into) => {
    smallDigits(rank, radices, size, into);
    decode(into, size);
  };
}

/** The items that are left are the hex digits of two words, and taking one shifts those above it down. */
function decodeAmongSixteen(code: Int32Array, size: number): void {
  let low = 0x76543210;
  let high = 0xfedcba98 | 0;
  for (let position = 0; position < size; position++) {
    const shift = 4 * (code[position] & 7);
    const below = (1 << shift) - 1;
    if (code[position] < 8) {
      code[position] = (low >>> shift) & 15;
      low = (low & below) | ((low >>> 4) & ~below) | (high << 28);
      high >>>= 4;
    } else {
      code[position] = (high >>> shift) & 15;
      high = (high & below) | ((high >>> 4) & ~below);
    }
  }
}

/** From the right, each digit pushes up the later ones that are not below it. */
function decodeAmongMany(code: Int32Array, size: number): void {
  for (let position = size - 2; position >= 0; position--) {
    const below = code[position] - 1;
    // The sign bit stands in for a comparison, which the processor would guess wrong half the time.
    for (let later = position + 1; later < size; later++) code[later] += (below - code[later]) >>> 31;
  }
}

/** Null where a product of the count and the length would no longer be exact. */
export function anagramUnranker(caps: Int32Array, _maxSize: number, count: number): SizeUnranker | null {
  const total = totalOf(caps);
  if (count * total > MOST_SMALL_RANKS) return null;
  const left = caps.slice();
  return (rank, _size, _count, into) => {
    for (let kind = 0; kind < caps.length; kind++) left[kind] = caps[kind];
    for (let position = 0, rest = rank, ways = count; position < total; position++) {
      const remaining = total - position;
      const place = Math.floor((rest * remaining) / ways);
      let kind = 0;
      let before = 0;
      while (before + left[kind] <= place) before += left[kind++];
      rest -= (ways * before) / remaining;
      ways = (ways * left[kind]--) / remaining;
      into[position] = kind;
    }
  };
}

/** Filling the table takes about half a millisecond at this many additions. */
const MOST_ADDITIONS = 131_072;

/** For combinations with or without repetition, and of multisets. Null where the table would be large. */
export function combinationUnranker(caps: Int32Array, maxSize: number): SizeUnranker | null {
  const kinds = caps.length;
  if ((totalOf(caps) + kinds) * (maxSize + 1) > MOST_ADDITIONS) return null;
  // ways[size * row + kind] counts the combinations of that size that use no lower kind.
  const row = kinds + 1;
  const ways = new Float64Array((maxSize + 1) * row).fill(1, 0, row);
  for (let size = 1; size <= maxSize; size++) {
    for (let kind = kinds - 1; kind >= 0; kind--) {
      for (let times = Math.min(caps[kind], size); times >= 0; times--)
        ways[size * row + kind] += ways[(size - times) * row + kind + 1];
    }
  }
  return (rank, size, count, into) => {
    // Counted from the end, the tuples that start with a high kind come first, and with few copies of it.
    let fromEnd = count - rank;
    for (let left = size, kind = 0; left > 0; kind++) {
      for (let span = kinds - kind; span > 1; span -= span >> 1)
        kind += (span >> 1) * Number(ways[left * row + kind + (span >> 1)] >= fromEnd);
      do {
        fromEnd -= ways[left * row + kind + 1];
        into[size - left--] = kind;
      } while (fromEnd > ways[left * row + kind + 1]);
    }
  };
}
