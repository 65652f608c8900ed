// One WebSocket's incoming messages, in order. A long one is paid for as it arrives, and waits its
// turn to be parsed, since that cannot pause.
import type { Socket } from "node:net";
import type { WebSocket } from "ws";
import { nextTurn } from "../../core/scheduler.js";
import { Lease, type MemoryPool } from "../../graphql/runtime/memory.js";
import { LONG_JSON_BYTES } from "../request-json.js";
import { TRY_AGAIN_LATER } from "./wire.js";

export function readMessages(
  webSocket: WebSocket,
  socket: Socket,
  pool: MemoryPool,
  onMessage: (data: Buffer) => void,
): void {
  const unread = new Lease(pool);
  const waiting: Buffer[] = [];

  async function catchUp(): Promise<void> {
    webSocket.pause();
    for (; waiting.length > 0; waiting.shift()) {
      await nextTurn();
      onMessage(waiting[0]);
    }
    unread.release();
    webSocket.resume();
  }

  socket.prependListener("data", (data) => {
    try {
      unread.grow(data.length);
    } catch {
      webSocket.close(TRY_AGAIN_LATER, "LIMIT_EXCEEDED: maxHeldBytes");
      socket.destroySoon();
    }
  });
  webSocket.on("message", (data: Buffer) => {
    if (waiting.length === 0 && data.length < LONG_JSON_BYTES) {
      unread.release();
      onMessage(data);
    } else if (waiting.push(data) === 1) void catchUp();
  });
  webSocket.once("close", () => unread.release());
}
