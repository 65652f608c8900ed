// A small sponge over 128 bits, on ChaCha's quarter round. Shuffles and cursors are made with it,
// so it must never change. It spreads bits well; it is no defence against an adversary.

const rotate = (word: number, by: number): number => (word << by) | (word >>> (32 - by));

export class Mixer {
  private a = 0x6a09e667;
  private b = 0xbb67ae85 | 0;
  private c = 0x3c6ef372;
  private d = 0xa54ff53a | 0;

  copy(other: Mixer): void {
    this.a = other.a;
    this.b = other.b;
    this.c = other.c;
    this.d = other.d;
  }

  absorb(word: number): void {
    this.a ^= word;
    this.stir();
  }

  /** The length goes in too, so that two texts in turn differ from their concatenation. */
  absorbText(text: string): this {
    this.absorb(text.length);
    for (let i = 0; i < text.length; i += 2) this.absorb(text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16));
    return this;
  }

  /** 32 bits, signed. */
  next(): number {
    this.stir();
    return this.b;
  }

  /** Uniform on 0 … bound − 1. */
  below(bound: number): number {
    const fair = 2 ** 32 - (2 ** 32 % bound);
    for (;;) {
      const word = this.next() >>> 0;
      if (word < fair) return word % bound;
    }
  }

  private stir(): void {
    let { a, b, c, d } = this;
    for (let i = 0; i < 2; i++) {
      a = (a + b) | 0;
      d = rotate(d ^ a, 16);
      c = (c + d) | 0;
      b = rotate(b ^ c, 12);
      a = (a + b) | 0;
      d = rotate(d ^ a, 8);
      c = (c + d) | 0;
      b = rotate(b ^ c, 7);
    }
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
  }
}
