// JSON.parse as `Work`: a token at a time, without recursion, and within limits on the shape.
import { grouped, limitExceeded } from "../core/ground/errors.js";
import { due, type Work } from "../core/ground/work.js";

export interface JsonLimits {
  readonly maxRequestObjects: number;
  readonly maxObjectKeys: number;
}

const NUMBER = /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const WORDS = new Map<string, unknown>([true, false, null].map((word) => [String(word), word]));
/** V8 copies a shorter slice of a string; a longer one would keep the whole text alive. */
const LONGEST_COPIED = 12;
const TOKEN_COST = 20;
const [QUOTE, BACKSLASH, SPACE] = Array.from('"\\ ', (character) => character.charCodeAt(0));

/** A list or an object that is still open. */
interface Level {
  readonly container: unknown[] | Record<string, unknown>;
  readonly closer: string;
  size: number;
}

export class JsonReader {
  private at = 0;
  containers = 0;
  values = 0;

  constructor(
    private readonly text: string,
    private readonly limits: JsonLimits,
    /** Told the digits of each integer. */
    private readonly onInteger?: (digits: string) => void,
  ) {}

  /** Throws a SyntaxError. */
  *read(): Work<unknown> {
    const whole: unknown[] = [];
    const levels: Level[] = [{ container: whole, closer: "", size: 0 }];
    for (let level: Level | undefined = levels[0]; level; level = levels[levels.length - 1]) {
      const start = this.at;
      if (this.peek() === level.closer) {
        this.at++;
        levels.pop();
      } else {
        if (level.size++ > 0) this.expect(level.container === whole ? "" : ",");
        this.readEntry(level, levels);
      }
      if (due(TOKEN_COST + this.at - start)) yield;
    }
    if (whole.length === 0) throw this.unexpected();
    return whole[0];
  }

  private readEntry({ container, size }: Level, levels: Level[]): void {
    if (Array.isArray(container)) {
      container.push(this.readValue(levels));
      return;
    }
    const { maxObjectKeys } = this.limits;
    if (size > maxObjectKeys)
      throw limitExceeded("maxObjectKeys", maxObjectKeys, "an object has too many keys");
    if (this.peek() !== '"') throw this.unexpected();
    const key = this.readString();
    this.expect(":");
    const value = this.readValue(levels);
    // Assigning to this one name would set the prototype.
    if (key !== "__proto__") container[key] = value;
    else
      Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
  }

  /** A list or an object is returned empty, and filled as the reading goes on. */
  private readValue(levels: Level[]): unknown {
    const first = this.peek();
    this.values++;
    if (first === '"') return this.readString();
    if (first !== "[" && first !== "{") return this.readNumberOrWord();
    const { maxRequestObjects: most } = this.limits;
    if (++this.containers > most) {
      throw limitExceeded(
        "maxRequestObjects",
        most,
        `over ${grouped(most)} lists and objects in the request`,
      );
    }
    this.at++;
    const container = first === "[" ? [] : {};
    levels.push({ container, closer: first === "[" ? "]" : "}", size: 0 });
    return container;
  }

  private readString(): string {
    const { text, at: start } = this;
    let isPlain = true;
    let end = start + 1;
    for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(++end)) {
      if (end >= text.length) throw this.unexpected();
      if (code === BACKSLASH) end++;
      if (code === BACKSLASH || code < SPACE) isPlain = false;
    }
    this.at = end + 1;
    const isCopied = isPlain && end - start - 1 <= LONGEST_COPIED;
    return isCopied ? text.slice(start + 1, end) : JSON.parse(text.slice(start, end + 1));
  }

  private readNumberOrWord(): unknown {
    NUMBER.lastIndex = this.at;
    const [number, digits, fraction, exponent] = NUMBER.exec(this.text) ?? [];
    if (number !== undefined) {
      this.at += number.length;
      if (fraction === undefined && exponent === undefined) this.onInteger?.(digits);
      return Number(number);
    }
    for (const [word, value] of WORDS) {
      if (!this.text.startsWith(word, this.at)) continue;
      this.at += word.length;
      return value;
    }
    throw this.unexpected();
  }

  /** The next character that is not white space, or "" at the end. */
  private peek(): string {
    for (; ; this.at++) {
      const character = this.text.charAt(this.at);
      if (character !== " " && character !== "\n" && character !== "\r" && character !== "\t")
        return character;
    }
  }

  private expect(character: string): void {
    if (this.peek() !== character) throw this.unexpected();
    this.at++;
  }

  private unexpected(): SyntaxError {
    return new SyntaxError(`Bad JSON at position ${this.at}.`);
  }
}
