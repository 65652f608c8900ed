// Node hands over pipelined requests at once, in any number, and never says when one that is still
// waiting behind an endless response has lost its client.
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";

const MOST_WAITING = 100;
const waitingBySocket = new WeakMap<Socket, number>();

/** Calls `start` once the earlier responses on the connection have ended, if they ever do. */
export function inTurn({ socket }: IncomingMessage, response: ServerResponse, start: () => void): void {
  if (response.socket) {
    start();
    return;
  }
  const count = (change: number): number => {
    const waiting = (waitingBySocket.get(socket) ?? 0) + change;
    waitingBySocket.set(socket, waiting);
    return waiting;
  };
  if (count(1) > MOST_WAITING) socket.destroy();
  response.once("socket", () => {
    count(-1);
    // Node is in the middle of handing the socket over.
    process.nextTick(start);
  });
}
