/** A bit set of offsets in a text. With n wildcards of several lengths, a search may hold n² offsets. */
export class OffsetSet {
  private readonly lowest: number;
  private readonly bits: Uint8Array;

  constructor(offsets: readonly number[]) {
    this.lowest = offsets.reduce((a, b) => Math.min(a, b), offsets[0] ?? 0);
    this.bits = new Uint8Array(((offsets.reduce((a, b) => Math.max(a, b), 0) - this.lowest) >> 3) + 1);
    for (const offset of offsets) this.bits[(offset - this.lowest) >> 3] |= 1 << ((offset - this.lowest) & 7);
  }

  has(offset: number): boolean {
    const bit = offset - this.lowest;
    return ((this.bits[bit >> 3] ?? 0) & (1 << (bit & 7))) !== 0;
  }

  *[Symbol.iterator](): Generator<number> {
    for (let offset = this.lowest; offset < this.lowest + this.bits.length * 8; offset++)
      if (this.has(offset)) yield offset;
  }
}
