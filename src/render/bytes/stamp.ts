// The innermost loops: lines made of one prefix and each of a range of tails. Words are written
// whole, and the next write covers what they spill. The caller has reserved the room.
import { type ByteBuffer, WORD } from "./byte-buffer.js";
import type { TextTable } from "./text-table.js";

export function stamp(out: ByteBuffer, prefix: ByteBuffer, tails: TextTable, from: number, to: number): void {
  if (prefix.length <= WORD && tails.longest <= WORD) stampShort(out, prefix, tails, from, to);
  else stampLong(out, prefix, tails, from, to);
}

export function stampedBytes(prefix: ByteBuffer, { offsets }: TextTable, from: number, to: number): number {
  return (to - from) * prefix.length + offsets[to] - offsets[from];
}

function stampShort(out: ByteBuffer, prefix: ByteBuffer, tails: TextTable, from: number, to: number): void {
  const { view } = out;
  const { offsets } = tails;
  const source = tails.buffer.view;
  const prefixLength = prefix.length;
  const word = prefix.view.getFloat64(0, true);
  // A line starts this far past its tail's offset in the table.
  let shift = out.length - offsets[from];
  for (let tail = from; tail < to; tail++) {
    const start = offsets[tail];
    view.setFloat64((start + shift) | 0, word, true);
    shift = (shift + prefixLength) | 0;
    view.setFloat64((start + shift) | 0, source.getFloat64(start, true), true);
  }
  out.length = offsets[to] + shift;
}

/** Two words at a time, so that lines of ordinary lengths never mispredict a loop. */
function stampLong(out: ByteBuffer, prefix: ByteBuffer, tails: TextTable, from: number, to: number): void {
  const { view } = out;
  const { offsets } = tails;
  const source = tails.buffer.view;
  const { view: head, length: prefixLength } = prefix;
  const first = head.getFloat64(0, true);
  const second = head.getFloat64(8, true);
  let at = out.length;
  let start = offsets[from];
  for (let tail = from; tail < to; tail++) {
    view.setFloat64(at, first, true);
    view.setFloat64((at + 8) | 0, second, true);
    for (let done = 16; done < prefixLength; done += 16) copy16(view, (at + done) | 0, head, done);
    at = (at + prefixLength) | 0;
    const end = offsets[tail + 1];
    const length = (end - start) | 0;
    copy16(view, at, source, start);
    for (let done = 16; done < length; done += 16) copy16(view, (at + done) | 0, source, (start + done) | 0);
    at = (at + length) | 0;
    start = end;
  }
  out.length = at;
}

function copy16(target: DataView, at: number, source: DataView, from: number): void {
  target.setFloat64(at, source.getFloat64(from, true), true);
  target.setFloat64((at + 8) | 0, source.getFloat64((from + 8) | 0, true), true);
}
