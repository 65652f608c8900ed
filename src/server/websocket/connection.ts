// One client's WebSocket, and the operations in progress on it.
import type { IncomingMessage } from "node:http";
import type { ExecutionArgs, GraphQLError } from "graphql";
import type { SubscribePayload } from "graphql-ws";
import type { WebSocket } from "ws";
import { badInput, limitExceeded } from "../../core/ground/errors.js";
import type { Operations } from "../operations.js";
import type { Client } from "../quotas.js";
import type { Yoga } from "../yoga.js";
import { SocketCall } from "./call.js";
import { GOING_AWAY, type Wire } from "./wire.js";

/** Every event repeats it. */
const LONGEST_ID = 256;

export class Connection {
  /** About the memory that the message being handled takes. */
  messageBytes = 0;
  /** Whether it has passed the check of the token. */
  isAdmitted = false;
  /** What its operations' contexts start from. `extra` is as graphql-ws's own adapter has it. */
  readonly context: { req: IncomingMessage; extra: object; connectionParams?: Record<string, unknown> };
  private readonly calls = new Set<SocketCall>();
  private readonly callsById = new Map<string, SocketCall>();
  private isClosing = false;

  constructor(
    readonly wire: Wire,
    readonly operations: Operations,
    readonly client: Client | undefined,
    request: IncomingMessage,
    socket: WebSocket,
  ) {
    this.context = { req: request, extra: { request, socket } };
  }

  /** Gateways send a header with the upgrade. Browsers cannot, and send a parameter. */
  get authorizations(): unknown[] {
    const { connectionParams: given, req } = this.context;
    return [given?.authorization, given?.Authorization, req.headers.authorization];
  }

  start(yoga: Yoga, id: string, payload: SubscribePayload): Promise<ExecutionArgs | readonly GraphQLError[]> {
    // The client sends it again once it has reconnected.
    if (this.isClosing) return new Promise(() => {});
    const { query, variables, operationName, extensions } = payload;
    const params = { query, variables, operationName, extensions } as SocketCall["params"];
    const call = new SocketCall(this, id, params);
    this.calls.add(call);
    this.callsById.set(id, call);
    return call.open(yoga, this.messageBytes);
  }

  callOf(id: string): SocketCall | undefined {
    return this.callsById.get(id);
  }

  forget(call: SocketCall): void {
    this.calls.delete(call);
    if (this.callsById.get(call.id) === call) this.callsById.delete(call.id);
    if (this.isClosing) setImmediate(() => this.closeIfIdle());
  }

  /** For a call that has just been added. */
  checkRoomFor(id: string): void {
    if (id.length > LONGEST_ID) throw badInput(`expected at most ${LONGEST_ID} characters`, ["id"]);
    const { maxStreamsPerSocket: most } = this.operations.limits;
    if (this.calls.size <= most) return;
    // A cancelled call may be a turn away from its end, and counts only if it holds unsent bytes.
    const open = [...this.calls].filter(({ isCutOff, isWriting }) => isWriting || !isCutOff);
    if (open.length > most) {
      throw limitExceeded("maxStreamsPerSocket", most, "too many operations in progress on this socket");
    }
  }

  /** An operation as Yoga's hooks see it: a POST with the upgrade's headers. */
  requestFor({ fetchAPI }: Yoga, signal: AbortSignal): Request {
    const { headers: given, url } = this.context.req;
    const authorization = this.authorizations.find((each) => typeof each === "string");
    const headers = { ...given, "content-type": "application/json", ...(authorization && { authorization }) };
    const init = { method: "POST", headers: headers as unknown as HeadersInit, signal };
    return new fetchAPI.Request(`http://${given.host || "localhost"}${url}`, init);
  }

  /** Lets queries finish, then closes with a code on which clients reconnect. */
  close(): void {
    this.isClosing = true;
    this.closeIfIdle();
  }

  /** The socket has closed. */
  abandon(): void {
    for (const call of this.calls) void call.return();
  }

  closeIfIdle(): void {
    if (!this.isClosing) return;
    const streams = [...this.calls].filter(({ operation }) => operation.type === "subscription");
    const isIdle = streams.length === this.calls.size;
    for (const call of streams) call.cutOff();
    if (isIdle) this.wire.close(GOING_AWAY, "The server is shutting down");
  }
}
