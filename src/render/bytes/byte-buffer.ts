// Text is moved eight bytes at a time, as doubles. Only a NaN could be altered on the way, and no
// eight bytes of UTF-8 are one, even with zeros after them: that takes a byte of F0 or more and then
// 7F or FF. So whatever is read this way is sealed by a word of zeros, and has slack to be read past.
export const WORD = 8;
const SLACK = 6 * WORD;

export class ByteBuffer {
  bytes: Uint8Array;
  view: DataView;
  length = 0;

  /** `onGrow` is told when `bytes` and `view` have been replaced. */
  constructor(
    private capacity = 48,
    private readonly onGrow?: () => void,
  ) {
    this.bytes = new Uint8Array(capacity + SLACK);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Makes room for this many more bytes. */
  reserve(more: number): void {
    if (this.length + more > this.capacity) this.grow(Math.max(this.length + more, 2 * this.capacity));
  }

  /** Adds a range of a sealed buffer. */
  append(source: ByteBuffer, start: number, end: number): void {
    this.reserve(end - start);
    const { view, length } = this;
    const from = source.view;
    // Most pieces fit in one word, and entering a loop costs more than the copy.
    view.setFloat64(length, from.getFloat64(start, true), true);
    for (let done = WORD; done < end - start; done += WORD) {
      view.setFloat64(length + done, from.getFloat64(start + done, true), true);
    }
    this.length = length + end - start;
  }

  /** Adds text as UTF-8. Returns whether it was all ASCII. */
  appendText(text: string): boolean {
    this.reserve(MOST_BYTES_A_UNIT * text.length);
    const { bytes, length } = this;
    let done = 0;
    if (text.length <= LONGEST_BY_HAND) {
      for (; done < text.length; done++) {
        const code = text.charCodeAt(done);
        if (code > 0x7f) break;
        bytes[length + done] = code;
      }
    }
    if (done < text.length) done = encoder.encodeInto(text, bytes.subarray(length)).written;
    this.length = length + done;
    return done === text.length;
  }

  /** Writes the word of zeros. */
  seal(): void {
    this.view.setFloat64(this.length, 0, true);
  }

  private grow(capacity: number): void {
    const bytes = new Uint8Array(capacity + SLACK);
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
    this.capacity = capacity;
    this.onGrow?.();
  }
}

const encoder = new TextEncoder();
const MOST_BYTES_A_UNIT = 3;
/** A call to the encoder costs as much as copying this many characters. */
const LONGEST_BY_HAND = 64;
