// The shuffle: a bijection on 0 … size − 1, fixed by a seed. People store seeds, so every constant
// and step here is part of the format. It looks random; it is not a cipher.
import { bitLength } from "./bigint.js";
import { Mixer } from "./mixer.js";
import { FeistelReader, SmallFeistel } from "./small-feistel.js";

export interface Bijection {
  forward(rank: bigint): bigint;
  backward(rank: bigint): bigint;
  /** `forward` in doubles, for a size of at most 2^52: of the rank `first`, then of each one after it. */
  inDoubles(first: number): RankReader;
}

export interface RankReader {
  next(): number;
}

/** A Feistel network on a few bits is visibly uneven, so sizes up to this get a table. */
const LARGEST_TABLE = 1024n;
const ROUNDS = 10;

export function keyedBijection(size: bigint, seed: string): Bijection {
  const key = new Mixer().absorbText(seed).absorbText(size.toString(16));
  return size <= LARGEST_TABLE ? fisherYates(Number(size), key) : new Feistel(size, key);
}

function fisherYates(size: number, random: Mixer): Bijection {
  const table = Array.from({ length: size }, (_, i) => i);
  for (let i = size - 1; i > 0; i--) {
    const j = random.below(i + 1);
    [table[i], table[j]] = [table[j], table[i]];
  }
  return {
    forward: (rank) => BigInt(table[Number(rank)]),
    backward: (rank) => BigInt(table.indexOf(Number(rank))),
    inDoubles(first) {
      let rank = first;
      return { next: () => table[rank++] };
    },
  };
}

/** Permutes the next power of two, and walks the cycle until it is back in range: under two walks on average. */
class Feistel implements Bijection {
  private readonly bits: readonly [number, number];
  private readonly lowBits: bigint;
  private readonly mixer = new Mixer();
  /** The key after it has absorbed each round's number. */
  private readonly roundKeys: readonly Mixer[];
  /** Its tables serve one reader after another, but a space that is only cached does not keep them. */
  private small: WeakRef<SmallFeistel> | undefined;

  constructor(
    private readonly size: bigint,
    key: Mixer,
  ) {
    const bits = bitLength(size - 1n);
    this.bits = [bits >> 1, bits - (bits >> 1)];
    this.lowBits = BigInt(this.bits[0]);
    this.roundKeys = Array.from({ length: ROUNDS }, (_, round) => {
      const roundKey = new Mixer();
      roundKey.copy(key);
      roundKey.absorb(round);
      return roundKey;
    });
  }

  forward(rank: bigint): bigint {
    return this.walk(rank, false);
  }

  backward(rank: bigint): bigint {
    return this.walk(rank, true);
  }

  inDoubles(first: number): RankReader {
    const small = this.small?.deref() ?? new SmallFeistel(Number(this.size), ...this.bits, this.roundKeys);
    this.small = new WeakRef(small);
    return new FeistelReader(small, first);
  }

  private walk(rank: bigint, backwards: boolean): bigint {
    const { bits, lowBits } = this;
    const halves = [toWords(BigInt.asUintN(bits[0], rank), bits[0]), toWords(rank >> lowBits, bits[1])];
    for (;;) {
      for (let i = 0; i < ROUNDS; i++) this.round(backwards ? ROUNDS - 1 - i : i, halves);
      const result = (fromWords(halves[1]) << lowBits) | fromWords(halves[0]);
      if (result < this.size) return result;
    }
  }

  private round(round: number, halves: number[][]): void {
    const { mixer } = this;
    const target = halves[round & 1];
    mixer.copy(this.roundKeys[round]);
    for (const word of halves[~round & 1]) mixer.absorb(word);
    for (let i = 0; i < target.length; i++) target[i] ^= mixer.next();
    target[0] &= -1 >>> (-this.bits[round & 1] & 31);
  }
}

/** 32-bit words, the highest first. */
function toWords(value: bigint, bits: number): number[] {
  if (bits <= 32) return [Number(value) | 0];
  const length = Math.ceil(bits / 32);
  const hex = value.toString(16).padStart(length * 8, "0");
  return Array.from({ length }, (_, i) => Number.parseInt(hex.slice(i * 8, i * 8 + 8), 16) | 0);
}

function fromWords(words: readonly number[]): bigint {
  if (words.length === 1) return BigInt(words[0] >>> 0);
  return BigInt(`0x${words.map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("")}`);
}
