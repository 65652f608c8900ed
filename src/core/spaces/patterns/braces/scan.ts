// Where each brace of a pattern closes, by bash's rules, in linear time. Looking for each closer in
// turn would take quadratic time on unbalanced braces.
import { due, type Work } from "../../../ground/work.js";

export class BraceScan {
  /** 1 for a character that follows an escaping backslash. */
  private readonly escaped: Uint8Array;
  /** From each offset on, and at its depth: the first closing brace, comma, and comma or "..". */
  private readonly closers: Int32Array;
  private readonly commas: Int32Array;
  private readonly separators: Int32Array;
  /** From each offset on: the first comma at any depth. */
  private readonly nestedCommas: Int32Array;

  private constructor(private readonly text: string) {
    // The text's length stands for "none".
    const offsets = (): Int32Array => new Int32Array(text.length + 2).fill(text.length);
    this.escaped = new Uint8Array(text.length + 1);
    [this.closers, this.commas, this.separators, this.nestedCommas] = [
      offsets(),
      offsets(),
      offsets(),
      offsets(),
    ];
  }

  static *of(text: string): Work<BraceScan> {
    const scan = new BraceScan(text);
    const { escaped, closers, commas, separators, nestedCommas } = scan;
    for (let at = 0; at < text.length; at++) {
      if (text[at] === "\\") escaped[++at] = 1;
      if (due(2)) yield;
    }
    for (let at = text.length - 1; at >= 0; at--) {
      const char = escaped[at] ? "" : text[at];
      const next = char === "{" ? closers[at + 1] + 1 : at + 1;
      const isDots = char === "." && text[at + 1] === "." && text[at + 2] !== "}";
      closers[at] = char === "}" ? at : closers[next];
      commas[at] = char === "," ? at : commas[next];
      separators[at] = char === "," || isDots ? at : separators[next];
      nestedCommas[at] = char === "," ? at : nestedCommas[at + 1];
      if (due(8)) yield;
    }
    return scan;
  }

  /**
   * Where the expansion that opens at this offset closes; the text's length if none opens here. It takes
   * the first closing brace after a separator, so `{a}b,c}` is one. `start` is where this stretch began.
   */
  closerOf(at: number, start: number): number {
    const { text } = this;
    if (text[at] !== "{" || this.escaped[at]) return text.length;
    // A word that starts with {} is left alone, for the sake of `find -exec`.
    if (text[at + 1] === "}" && (at === start || " \t\n".includes(text[at - 1]))) return text.length;
    return this.closers[this.separators[at + 1]];
  }

  hasComma(start: number, end: number): boolean {
    return this.nestedCommas[start] < end;
  }

  /** Where the alternative that starts here ends, in a list that ends at `end`. */
  endOfAlternative(start: number, end: number): number {
    return Math.min(this.commas[start], end);
  }
}
