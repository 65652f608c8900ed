// Collects the JSON of one response, and refuses it as soon as it is too long.
import { type EverywayError, limitExceeded } from "../../core/ground/errors.js";
import { due, type Work } from "../../core/ground/work.js";
import type { Operation } from "../runtime/operation.js";

/** Short JSON is a string. Long JSON is UTF-8 in pieces, outside the heap. */
export type Json = string | readonly Buffer[];

export const PIECE_LENGTH = 32_768;
const BYTES_PER_UNIT = 2;
/** `{"data":` and `}`, which are put round what is written here. */
const ENVELOPE_BYTES = 9;
/** With the promise that it waits for, and the field's `info`. */
const BYTES_PER_GAP = 512;
const GAP_COST = 20;

type Segment = Buffer | string | Gap;

/**
 * A stretch of the response that is not final: the place of a promise's value, or a nullable value
 * with such places in it. In `{"a":{"price":…},"b":1}`, if the price fails and may not be null, the
 * gap around `a` becomes null.
 */
export class Gap {
  segments: Segment[] = [];
  parent: Gap | undefined;
  isNull = false;

  /** `asNull` is what a nullable one is replaced with. */
  constructor(readonly asNull?: string) {}

  adopt(segments: Segment[]): void {
    this.segments = segments;
    for (const segment of segments) if (segment instanceof Gap) segment.parent = this;
  }

  /** Nulls the nearest nullable value around it. */
  fail(): void {
    if (this.asNull === undefined) this.parent?.fail();
    else this.isNull = true;
  }

  /** False once a value around it has become null. */
  isWithin(root: unknown): boolean {
    return !this.isNull && (this === root || (this.parent?.isWithin(root) ?? false));
  }
}

/** A place to come back to. Its `tail` is also the start of the segment that comes next. */
export interface Mark {
  readonly segments: number;
  readonly tail: string;
  readonly gaps: number;
}

export class JsonWriter {
  private segments: Segment[] = [];
  private tail = "";
  private gaps = 0;
  /** Written so far, without the tail. Text that was replaced with null still counts towards the limit. */
  private bytes = ENVELOPE_BYTES;

  constructor(private readonly operation: Operation) {}

  write(json: string): void {
    this.tail += json;
    if (this.tail.length >= PIECE_LENGTH) this.flush();
  }

  /** V8 keeps a concatenated string as a rope, and allocates all of it when it is first read. Call this before. */
  makeRoomFor({ length }: string): void {
    this.expect(length);
    this.operation.hold(length * BYTES_PER_UNIT);
  }

  /** Counts text that is kept elsewhere until the end. */
  reserve(length: number): void {
    this.expect(length);
    this.operation.hold(length);
    this.bytes += length;
  }

  mark(): Mark {
    return { segments: this.segments.length, tail: this.tail, gaps: this.gaps };
  }

  rewind({ segments, tail, gaps }: Mark): void {
    this.segments.length = segments;
    this.tail = tail;
    this.gaps = gaps;
  }

  leaveGap(): Gap {
    const gap = new Gap();
    this.cut();
    this.operation.hold(BYTES_PER_GAP);
    this.segments.push(gap);
    this.gaps++;
    return gap;
  }

  /** Ends a nullable value. If it has gaps, it may yet become null, so it becomes a gap itself. */
  enclose(mark: Mark): Gap | undefined {
    if (this.gaps === mark.gaps) return undefined;
    const gap = new Gap(`${mark.tail}null`);
    this.cut();
    gap.adopt(this.segments.splice(mark.segments));
    this.segments.push(gap);
    return gap;
  }

  /** Moves all that was written into a gap, or drops it. */
  moveInto(gap: Gap | undefined): void {
    this.cut();
    gap?.adopt(this.segments);
    this.segments = [];
  }

  /** Writes a gap out, once all within it are filled. It is counted afresh. */
  *writeFilled(root: Gap): Work<void> {
    this.bytes = ENVELOPE_BYTES;
    for (const pending: Segment[] = [root]; pending.length > 0; ) {
      const segment = pending.pop() as Segment;
      if (typeof segment === "string") this.write(segment);
      else if (!(segment instanceof Gap)) {
        this.flush();
        this.bytes += segment.length;
        this.segments.push(segment);
      } else if (segment.isNull) this.write(segment.asNull as string);
      else for (let i = segment.segments.length - 1; i >= 0; i--) pending.push(segment.segments[i]);
      if (due(GAP_COST)) yield;
    }
  }

  /** Hands over what was written, which has no gaps, and starts afresh. */
  take(): Json {
    const { maxResponseBytes } = this.operation.limits;
    // A UTF-16 unit takes at most three bytes.
    if (this.segments.length > 0 || this.bytes + 3 * this.tail.length > maxResponseBytes) this.flush();
    else this.reserve(this.tail.length);
    const json = this.segments.length > 0 ? (this.segments as Buffer[]) : this.tail;
    if (this.segments.length > 0) this.segments = [];
    this.tail = "";
    this.bytes = ENVELOPE_BYTES;
    return json;
  }

  tooLong(): EverywayError {
    const found = "the response has too many bytes, so ask for fewer tuples or fields at a time";
    return limitExceeded("maxResponseBytes", this.operation.limits.maxResponseBytes, found);
  }

  private expect(length: number): void {
    if (this.bytes + length > this.operation.limits.maxResponseBytes) throw this.tooLong();
  }

  private flush(): void {
    this.endSegment(Buffer.from(this.tail));
  }

  private cut(): void {
    this.endSegment(this.tail);
  }

  private endSegment(segment: Buffer | string): void {
    this.tail = "";
    this.reserve(segment.length);
    if (segment.length > 0) this.segments.push(segment);
  }
}

/** JSON with some text before and after it. */
export function between(before: string, json: Json, after: string): Json {
  return typeof json === "string"
    ? before + json + after
    : [Buffer.from(before), ...json, Buffer.from(after)];
}

export function textOfJson(json: Json): string {
  return typeof json === "string" ? json : Buffer.concat(json).toString();
}
