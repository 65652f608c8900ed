// How many sockets and streams are open, in all and for each client, and how much memory each client holds.
import type { IncomingMessage } from "node:http";
import { limitExceeded } from "../core/ground/errors.js";
import { MemoryPool } from "../graphql/runtime/memory.js";
import type { Limits } from "./limits.js";
import type { HandlerOptions } from "./options.js";

export class Places {
  taken = 0;

  /** With a limit of 0, there is always room. */
  constructor(
    private readonly limits: Limits,
    private readonly limit: keyof Limits,
    private readonly what: string,
  ) {}

  checkRoom(): void {
    const most = this.limits[this.limit];
    if (most > 0 && this.taken >= most) throw limitExceeded(this.limit, most, `too many open ${this.what}`);
  }
}

/** Takes a place in each, or in none. Returns the function that gives them back. */
export function takePlaces(all: Places, own: Places | undefined): () => void {
  own?.checkRoom();
  all.checkRoom();
  const add = (change: number): void => {
    all.taken += change;
    if (own) own.taken += change;
  };
  add(1);
  return () => add(-1);
}

export interface Client {
  readonly key: string;
  readonly sockets: Places;
  readonly streams: Places;
  readonly memory: MemoryPool | undefined;
  /** Its requests and sockets. It is forgotten with the last. */
  users: number;
}

export class Clients {
  private readonly byKey = new Map<string, Client>();

  constructor(
    private readonly limits: Limits,
    private readonly keyOf: HandlerOptions["clientKey"],
  ) {}

  /** Undefined if no quota is on. Each call needs its `leave`. */
  enter(request: IncomingMessage): Client | undefined {
    const { limits } = this;
    const { maxSocketsPerClient, maxStreamsPerClient, maxHeldBytesPerClient: bytes } = limits;
    if (maxSocketsPerClient + maxStreamsPerClient + bytes === 0) return undefined;
    const given = this.keyOf?.(request);
    const key = given == null ? `address ${request.socket.remoteAddress}` : `key ${given}`;
    return this.join(
      this.byKey.get(key) ?? {
        key,
        sockets: new Places(limits, "maxSocketsPerClient", "sockets from this client"),
        streams: new Places(limits, "maxStreamsPerClient", "streams from this client"),
        memory: bytes > 0 ? new MemoryPool(bytes, "maxHeldBytesPerClient") : undefined,
        users: 0,
      },
    );
  }

  /** One more user of a client that has entered. */
  join(client: Client | undefined): Client | undefined {
    if (client?.users === 0) this.byKey.set(client.key, client);
    if (client) client.users++;
    return client;
  }

  leave(client: Client | undefined): void {
    if (client && --client.users === 0) this.byKey.delete(client.key);
  }
}
