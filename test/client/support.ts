import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { type ClientOptions, createClient } from "graphql-ws";
import { onTestFinished } from "vitest";
import WebSocket, { WebSocketServer } from "ws";

export function clientOf(url: string, options: Partial<ClientOptions> = {}) {
  const client = createClient({ url, webSocketImpl: WebSocket, retryAttempts: 0, ...options });
  onTestFinished(() => client.terminate());
  return client;
}

export async function collect<T>(items: AsyncIterable<T>) {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export interface WindowRequest {
  from: number;
  limit: number;
  size: number;
  socket: WebSocket;
  /** Sends these ranks in batches of the size asked for. */
  batches(from: number, limit: number): void;
  send(type: string, payload?: unknown): void;
  /** Answers as a sound server would. */
  answer(): void;
}

/** A server of the tuples [0], [1], …, whose answer to each window is scripted, for faults that the real one lacks. */
export async function scriptedServer(
  count: number,
  script: (window: WindowRequest, index: number) => void = (window) => window.answer(),
  valuesAt = (rank: number): unknown[] => [rank],
) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  const seen = { windows: [] as WindowRequest[], connections: 0, cancelled: 0 };
  server.on("connection", (socket, { socket: tcp }) => {
    seen.connections++;
    socket.on("message", (data) => {
      const { id, type, payload } = JSON.parse(String(data));
      const send = (type: string, payload?: unknown) => socket.send(JSON.stringify({ id, type, payload }));
      // Several messages in one packet, as a busy server sends them.
      tcp.cork();
      if (type === "connection_init") send("connection_ack");
      else if (type === "complete") seen.cancelled++;
      else if (payload.query.startsWith("query")) {
        send("next", { data: { tupleCount: String(count) } });
        send("complete");
      } else {
        const window = windowOf(payload.variables, socket, send, valuesAt);
        script(window, seen.windows.push(window) - 1);
      }
      tcp.uncork();
    });
  });
  await once(server, "listening");
  onTestFinished(() => {
    for (const socket of server.clients) socket.terminate();
    server.close();
  });
  return { url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}`, seen, sockets: server.clients };
}

function windowOf(variables, socket, send, valuesAt): WindowRequest {
  const [from, limit, size] = [variables.from, variables.limit, variables.size].map(Number);
  const batches = (first: number, length: number) => {
    for (let start = first; start < first + length; start += size) {
      const values = Array.from({ length: Math.min(size, first + length - start) }, (_, i) =>
        valuesAt(start + i),
      );
      send("next", { data: { tupleBatches: { from: String(start), values } } });
    }
  };
  const answer = () => {
    batches(from, limit);
    send("complete");
  };
  return { from, limit, size, socket, send, batches, answer };
}
