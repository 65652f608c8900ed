import { ByteBuffer, WORD } from "./byte-buffer.js";

/** Numbered texts, encoded once and laid end to end. */
export class TextTable {
  readonly buffer: ByteBuffer;
  /** Where each text starts, and where the last one ends. */
  offsets: Int32Array;
  count = 0;
  shortest = 0;
  longest = 0;

  /** It has room for this many bytes and texts at first. `onGrow` is told when an array has been replaced. */
  constructor(
    bytes: number,
    texts: number,
    private readonly onGrow?: () => void,
  ) {
    this.buffer = new ByteBuffer(bytes, onGrow);
    this.offsets = new Int32Array(texts + 1);
  }

  static of(texts: readonly string[]): TextTable {
    const table = new TextTable(WORD * texts.length, texts.length);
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

  /** Becomes a copy of another table. */
  assign({ buffer, offsets, count }: TextTable): void {
    this.clear();
    for (let text = 0; text < count; text++) {
      this.buffer.append(buffer, offsets[text], offsets[text + 1]);
      this.endText();
    }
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
      this.onGrow?.();
    }
    this.buffer.seal();
    const length = this.buffer.length - this.offsets[count];
    this.shortest = count === 0 ? length : Math.min(this.shortest, length);
    this.longest = count === 0 ? length : Math.max(this.longest, length);
    this.offsets[++this.count] = this.buffer.length;
  }
}
