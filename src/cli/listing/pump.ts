import type { RenderedChunk } from "../../render/index.js";
import type { Interruption } from "../output/interruption.js";
import type { Sink } from "../output/sinks.js";

/** Signals are noticed only between turns of the event loop, and a turn costs as much as several chunks. */
const SECONDS_BETWEEN_TURNS = 0.02;

/** Writes chunks until they end or a stop is requested, and returns the number of tuples written. */
export async function pump(
  chunks: Iterable<RenderedChunk>,
  sink: Sink,
  interruption: Interruption,
  onTurn: (done: bigint) => void,
): Promise<bigint> {
  let done = 0n;
  let sinceTurn = 0;
  let nextTurn = process.uptime() + SECONDS_BETWEEN_TURNS;
  for (const chunk of chunks) {
    const written = sink.write(chunk, interruption);
    sinceTurn += typeof written === "number" ? written : await written;
    if (process.uptime() >= nextTurn) {
      done += BigInt(sinceTurn);
      sinceTurn = 0;
      onTurn(done);
      await new Promise(setImmediate);
      nextTurn = process.uptime() + SECONDS_BETWEEN_TURNS;
    }
    if (interruption.requested) break;
  }
  return done + BigInt(sinceTurn);
}
