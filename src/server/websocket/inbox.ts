// One WebSocket's incoming messages, in order. Their bytes are paid for as they arrive, and a long
// message is parsed in slices, during which the socket is not read.
import type { Socket } from "node:net";
import { CloseCode } from "graphql-ws";
import type { WebSocket } from "ws";
import { nextTurn } from "../../core/ground/scheduler.js";
import { limitOf } from "../../graphql/errors.js";
import { type ReadJson, readJson, readShortJson } from "../../graphql/request/json.js";
import { Lease, type MemoryPool } from "../../graphql/runtime/memory.js";
import { Operation } from "../../graphql/runtime/operation.js";
import type { Connection } from "./connection.js";
import { MESSAGE_TOO_BIG, TRY_AGAIN_LATER } from "./wire.js";

/** What a socket may send before it has shown the token. */
const GREETING_BYTES = 65_536;
/** So much of that is its own. The rest comes from a pool that only such sockets share. */
const FREE_GREETING_BYTES = 8192;

export class Inbox {
  private readonly unread: Lease;
  private readonly greeting: Lease;
  private greetingBytes = 0;
  private readonly waiting: Buffer[] = [];
  private parsing: Operation | undefined;

  constructor(
    private readonly webSocket: WebSocket,
    socket: Socket,
    private readonly connection: Connection,
    strangers: MemoryPool,
    private readonly onMessage: (message: unknown) => void,
  ) {
    this.unread = new Lease(connection.operations.service.memory, connection.client?.memory);
    this.greeting = new Lease(strangers);
    socket.prependListener("data", ({ length }) => this.pay(length));
    webSocket.on("message", (data: Buffer) => this.receive(data));
    webSocket.once("close", () => {
      this.parsing?.cancel();
      this.unread.release();
      this.greeting.release();
    });
  }

  private pay(bytes: number): void {
    const { isAdmitted, wire } = this.connection;
    try {
      if (isAdmitted) this.unread.grow(bytes);
      // One read may hold the greeting and the start of an operation, so only earlier reads count here.
      else if (this.greetingBytes >= GREETING_BYTES) wire.refuse(CloseCode.Unauthorized, "Unauthorized");
      else {
        this.greetingBytes += bytes;
        if (this.greetingBytes > FREE_GREETING_BYTES) this.greeting.grow(bytes);
      }
    } catch (error) {
      wire.refuse(TRY_AGAIN_LATER, `LIMIT_EXCEEDED: ${limitOf(error)}`);
    }
  }

  private receive(data: Buffer): void {
    const { isAdmitted, wire, operations } = this.connection;
    if (!isAdmitted && data.length >= GREETING_BYTES) wire.refuse(CloseCode.Unauthorized, "Unauthorized");
    if (!wire.isOpen) return;
    try {
      const isNext = this.waiting.length === 0 && data.length < GREETING_BYTES;
      const json = isNext ? readShortJson(String(data), operations.limits) : undefined;
      if (json) {
        this.unread.release();
        this.deliver(json);
      } else if (this.waiting.push(data) === 1) this.catchUp().catch(this.fail);
    } catch (error) {
      this.fail(error);
    }
  }

  private async catchUp(): Promise<void> {
    const { waiting, webSocket, connection } = this;
    webSocket.pause();
    try {
      for (; waiting.length > 0 && connection.wire.isOpen; waiting.shift()) {
        this.parsing = new Operation(connection.operations.service);
        // Also between short ones, since graphql-ws frees an id a few microtasks after `complete`.
        await nextTurn();
        this.deliver(await this.parsing.run(readJson(String(waiting[0]), connection.operations.limits)));
      }
    } finally {
      waiting.length = 0;
      this.unread.release();
      webSocket.resume();
    }
  }

  private deliver({ value, bytes }: ReadJson): void {
    this.connection.messageBytes = bytes;
    this.onMessage(value);
    if (this.connection.isAdmitted) this.greeting.release();
  }

  /** A message that cannot be parsed has no id to fail by, so the socket closes. */
  private readonly fail = (error: unknown): void => {
    const limit = limitOf(error);
    if (limit) this.connection.wire.close(MESSAGE_TOO_BIG, `LIMIT_EXCEEDED: ${limit}`);
    else this.connection.wire.close(CloseCode.BadRequest, "Invalid message received");
  };
}
