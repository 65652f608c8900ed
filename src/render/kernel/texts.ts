import type { Kernel } from "./kernel.js";

/** From `add`: the kernel cannot take this text, so its line needs the plain renderer. */
export const REFUSED = -1;

const encoder = new TextEncoder();
/** Half a surrogate pair may find its other half in the next text, so it cannot be encoded alone. */
export const HALF_A_PAIR = /\p{Surrogate}/u;
const MOST_BYTES_A_UNIT = 3;
/** A call to the encoder costs as much as copying this many characters. */
const LONGEST_BY_HAND = 64;
/** `add` fills at most this share of the table. The rest is for `join`, which does not check for room. */
const SHARE_FOR_ADDING = 0.6;

/** Numbered texts in the kernel's memory, encoded once and laid end to end. */
export class Texts {
  count = 0;
  /** The most bytes of an added text since the table was last empty. */
  longest = 0;
  private readonly addresses: Int32Array;
  private readonly mostTexts: number;
  private readonly mostEnd: number;

  constructor(private readonly kernel: Kernel) {
    this.addresses = kernel.words.subarray(kernel.ADDRESSES / 4, kernel.TEXTS / 4);
    this.addresses[0] = kernel.TEXTS;
    this.mostTexts = SHARE_FOR_ADDING * kernel.MOST_TEXTS;
    this.mostEnd = kernel.TEXTS + SHARE_FOR_ADDING * (kernel.bytes.length - kernel.TEXTS);
  }

  /** Returns the text's number, or REFUSED. */
  add(text: string): number {
    const { bytes } = this.kernel;
    const start = this.addresses[this.count];
    if (this.count >= this.mostTexts || start + MOST_BYTES_A_UNIT * text.length > this.mostEnd)
      return REFUSED;
    let done = 0;
    if (text.length <= LONGEST_BY_HAND) {
      for (; done < text.length && text.charCodeAt(done) < 0x80; done++)
        bytes[start + done] = text.charCodeAt(done);
    }
    if (done < text.length) {
      if (HALF_A_PAIR.test(text)) return REFUSED;
      done = encoder.encodeInto(text, bytes.subarray(start)).written;
    }
    if (done > this.longest) this.longest = done;
    this.addresses[this.count + 1] = start + done;
    return this.count++;
  }

  /** Adds one text made of others: for each place, the text `firsts[place] + indexes[place]`. */
  join(firsts: Int32Array, indexes: Int32Array): void {
    let end = this.addresses[this.count];
    for (let place = 0; place < firsts.length; place++)
      end = this.kernel.copyText(end, firsts[place] + indexes[place]);
    this.addresses[++this.count] = end;
  }

  bytesOf(text: number): number {
    return this.addresses[text + 1] - this.addresses[text];
  }

  /** The memory that the texts from this one on take, with their addresses. */
  bytesFrom(text: number): number {
    return this.addresses[this.count] - this.addresses[text] + 4 * (this.count - text);
  }

  /** Forgets this text and all after it. No queued run may need them. */
  dropFrom(text: number): void {
    this.count = text;
    if (text === 0) this.longest = 0;
  }
}
