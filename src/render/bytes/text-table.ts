import { ByteBuffer } from "./byte-buffer.js";

/** Numbered texts, encoded once and laid end to end. */
export class TextTable {
  readonly buffer = new ByteBuffer();
  /** Where each text starts, and where the last one ends. */
  offsets = new Int32Array(16);
  count = 0;
  shortest = 0;
  longest = 0;

  static of(texts: readonly string[]): TextTable {
    const table = new TextTable();
    for (const text of texts) {
      table.buffer.appendText(text);
      table.endText();
    }
    return table;
  }

  push(text: ByteBuffer): void {
    this.buffer.append(text, 0, text.length);
    this.endText();
  }

  /** Keeps its memory. */
  clear(): void {
    this.buffer.length = 0;
    this.count = 0;
  }

  private endText(): void {
    const { count } = this;
    if (count + 1 === this.offsets.length) {
      const offsets = new Int32Array(2 * this.offsets.length);
      offsets.set(this.offsets);
      this.offsets = offsets;
    }
    const length = this.buffer.length - this.offsets[count];
    this.shortest = count === 0 ? length : Math.min(this.shortest, length);
    this.longest = count === 0 ? length : Math.max(this.longest, length);
    this.offsets[++this.count] = this.buffer.length;
  }
}
