// `{1..10}`, `{01..99..7}` and `{a..z}`: the terms of an arithmetic sequence, as text.

/** A number wherever a double holds every term, so that a step needs no bigint. */
export type Term = number | bigint;

const NUMBERS = /^([+-]?\d+)\.\.([+-]?\d+)(?:\.\.([+-]?\d+))?$/;
const LETTERS = /^([A-Za-z])\.\.([A-Za-z])(?:\.\.([+-]?\d+))?$/;
const PADDED = /^-?0\d/;
const LIMIT = 2n ** 63n;
/** With a sign, a number of 64 bits has at most this many characters. */
const LONGEST_NUMBER = 20;
/** It lies between Z and a. Bash takes it for an escape, and so prints nothing. */
const BACKSLASH = 92;

export class Sequence {
  readonly count: bigint;
  readonly firstTerm: Term;
  /** Bounds on the length of a term's text. */
  readonly shortest: number;
  readonly longest: number;
  private readonly stride: bigint;
  private readonly last: Term;
  /** NaN where the terms are bigints. */
  private readonly smallStride: number;

  private constructor(
    private readonly first: bigint,
    end: bigint,
    step: bigint,
    /** The width to pad numbers to; null for letters. */
    private readonly width: number | null,
  ) {
    const size = step === 0n ? 1n : step < 0n ? -step : step;
    this.stride = end < first ? -size : size;
    this.count = (end - first) / this.stride + 1n;
    const isSmall = [first, end, size].every((value) => Number.isSafeInteger(Number(value)));
    this.smallStride = isSmall ? Number(this.stride) : Number.NaN;
    this.firstTerm = this.at(0n);
    this.last = this.at(this.count - 1n);
    this.shortest = width ?? 0;
    this.longest = Math.max(1, this.textOf(first).length, this.textOf(this.last).length);
  }

  /** From what stands between the braces. Null where bash would leave it as text. */
  static read(text: string): Sequence | null {
    const numbers = NUMBERS.exec(text);
    const [, from, to, by = "1"] = numbers ?? LETTERS.exec(text) ?? [];
    if (from === undefined) return null;
    const [first, end] = [from, to].map((bound) => (numbers ? wordOf(bound) : BigInt(bound.charCodeAt(0))));
    const step = wordOf(by);
    if (first === null || end === null || step === null || overflows(first, end, step)) return null;
    const width = PADDED.test(from) || PADDED.test(to) ? Math.max(from.length, to.length) : 0;
    return new Sequence(first, end, step, numbers ? width : null);
  }

  at(index: bigint): Term {
    const term = this.first + index * this.stride;
    return Number.isNaN(this.smallStride) ? term : Number(term);
  }

  after(term: Term): Term | undefined {
    if (term === this.last) return undefined;
    return typeof term === "number" ? term + this.smallStride : term + this.stride;
  }

  textOf(term: Term): string {
    const { width } = this;
    if (width === null) return Number(term) === BACKSLASH ? "" : String.fromCharCode(Number(term));
    if (width === 0) return String(term);
    return term < 0 ? `-${String(-term).padStart(width - 1, "0")}` : String(term).padStart(width, "0");
  }

  /**
   * Where the sequence counts by one through all the values of a term's last digits: the text before those
   * digits, and how many such terms come before this one. Otherwise null.
   */
  blockAround(term: Term, digits: number): { lead: string; offset: bigint } | null {
    const { first, stride, width } = this;
    if (width === null || term < 0 || (stride !== 1n && stride !== -1n)) return null;
    const size = 10n ** BigInt(digits);
    const lowest = BigInt(term) - (BigInt(term) % size);
    const start = stride > 0n ? lowest : lowest + size - 1n;
    const index = (start - first) * stride;
    const text = this.textOf(lowest);
    if (index < 0n || index + size > this.count || text.length < digits) return null;
    return { lead: text.slice(0, -digits), offset: (BigInt(term) - start) * stride };
  }

  /** The terms whose text stands at this offset, by ascending index. */
  matches(text: string, offset: number): { index: bigint; length: number }[] {
    const terms = new Set<bigint>();
    if (this.width === null) terms.add(BigInt(BACKSLASH)).add(BigInt(text.codePointAt(offset) ?? BACKSLASH));
    else {
      const [digits = ""] = /^-?\d+/.exec(text.slice(offset, offset + this.longest)) ?? [];
      for (let length = Math.max(this.width, digits[0] === "-" ? 2 : 1); length <= digits.length; length++) {
        const term = wordOf(digits.slice(0, length));
        if (term !== null) terms.add(term);
      }
    }
    return [...terms]
      .filter(
        (term) => (term - this.first) % this.stride === 0n && text.startsWith(this.textOf(term), offset),
      )
      .map((term) => ({ index: (term - this.first) / this.stride, length: this.textOf(term).length }))
      .filter(({ index }) => index >= 0n && index < this.count)
      .sort((a, b) => (a.index < b.index ? -1 : 1));
  }
}

/** Null for a number that does not fit 64 bits. */
function wordOf(digits: string): bigint | null {
  const short = digits.replace(/^([+-]?)0+(?=\d)/, "$1");
  if (short.length > LONGEST_NUMBER) return null;
  const value = BigInt(short);
  return value >= -LIMIT && value < LIMIT ? value : null;
}

/** Bash gives up on a span, or a step that it has to turn round, at the edge of 64 bits. */
function overflows(first: bigint, end: bigint, step: bigint): boolean {
  if (step === -LIMIT && first < end) return true;
  return first < 0n ? end - first > LIMIT - 3n : first > 0n && end - first < 3n - LIMIT;
}
