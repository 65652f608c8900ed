// Collects the JSON of one response, and refuses it as soon as it is too long.
import { type EverywayError, limitExceeded } from "../../core/errors.js";
import type { Operation } from "../runtime/operation.js";

/** Short JSON is a string. Long JSON is UTF-8 in pieces, outside the heap. */
export type Json = string | readonly Buffer[];

export const PIECE_LENGTH = 32_768;
const BYTES_PER_UNIT = 2;

export interface Mark {
  readonly pieces: number;
  readonly tail: string;
}

export class JsonWriter {
  private pieces: Buffer[] = [];
  private tail = "";
  /** All but the tail. What a rewind takes back still counts: the work was done. */
  private bytes = 0;
  /** What has been charged to the operation's lease, for the sender to give back. */
  leased = 0;

  constructor(private readonly operation: Operation) {}

  write(json: string): void {
    this.tail += json;
    if (this.tail.length >= PIECE_LENGTH) this.flush();
  }

  /** A joined string takes no room until it is read, and then all of it at once, on the heap. */
  makeRoomFor({ length }: string): void {
    this.expect(length);
    this.hold(length * BYTES_PER_UNIT);
  }

  /** Counts text that is kept elsewhere until the end. */
  reserve(length: number): void {
    this.expect(length);
    this.hold(length);
    this.bytes += length;
  }

  mark(): Mark {
    return { pieces: this.pieces.length, tail: this.tail };
  }

  rewind({ pieces, tail }: Mark): void {
    this.pieces.length = pieces;
    this.tail = tail;
  }

  /** Hands over what was written, and starts afresh. */
  take(): Json {
    const { maxResponseBytes } = this.operation.limits;
    // A UTF-16 unit takes at most three bytes.
    if (this.pieces.length > 0 || this.bytes + 3 * this.tail.length > maxResponseBytes) this.flush();
    else this.reserve(this.tail.length);
    const json = this.pieces.length > 0 ? this.pieces : this.tail;
    if (this.pieces.length > 0) this.pieces = [];
    this.tail = "";
    this.bytes = 0;
    return json;
  }

  tooLong(): EverywayError {
    const found = "the response has too many bytes, so ask for fewer tuples or fields at a time";
    return limitExceeded("maxResponseBytes", this.operation.limits.maxResponseBytes, found);
  }

  private expect(length: number): void {
    if (this.bytes + length > this.operation.limits.maxResponseBytes) throw this.tooLong();
  }

  private hold(bytes: number): void {
    this.operation.lease?.grow(bytes);
    this.leased += bytes;
  }

  private flush(): void {
    const piece = Buffer.from(this.tail);
    this.tail = "";
    this.reserve(piece.length);
    this.pieces.push(piece);
  }
}
