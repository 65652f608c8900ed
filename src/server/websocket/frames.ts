// Many messages as WebSocket text frames (RFC 6455, section 5.2) in one buffer. Sending each
// through `ws` costs more than making it. Frames from a server are not masked.
import type { Json } from "../../graphql/fast/json-writer.js";

const FINAL_TEXT_FRAME = 0x81;

const headerLength = (length: number): number => (length < 126 ? 2 : length < 65_536 ? 4 : 10);

/** Returns where the payload starts. */
function writeHeader(buffer: Buffer, at: number, length: number): number {
  buffer[at] = FINAL_TEXT_FRAME;
  buffer[at + 1] = length < 126 ? length : length < 65_536 ? 126 : 127;
  if (length >= 65_536) return buffer.writeBigUInt64BE(BigInt(length), at + 2);
  return length >= 126 ? buffer.writeUInt16BE(length, at + 2) : at + 2;
}

/** One frame for each JSON text, between `before` and `after`. */
export function framesOf(before: string, texts: readonly Json[], after: string): Buffer[] {
  const buffers: Buffer[] = [];
  let short: string[] = [];
  for (const json of texts) {
    if (typeof json === "string") short.push(before + json + after);
    else {
      const pieces = [Buffer.from(before), ...json, Buffer.from(after)];
      const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
      const header = Buffer.alloc(headerLength(length));
      writeHeader(header, 0, length);
      buffers.push(packed(short), header, ...pieces);
      short = [];
    }
  }
  buffers.push(packed(short));
  return buffers;
}

function packed(messages: readonly string[]): Buffer {
  const lengths = messages.map((message) => Buffer.byteLength(message));
  const buffer = Buffer.allocUnsafe(lengths.reduce((sum, length) => sum + headerLength(length) + length, 0));
  for (let i = 0, at = 0; i < messages.length; i++) {
    at = writeHeader(buffer, at, lengths[i]);
    at += buffer.write(messages[i], at);
  }
  return buffer;
}
