// /graphql over WebSocket. graphql-ws speaks the protocol; operations run as on any transport.
import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import { type ExecutionArgs, parse } from "graphql";
import { CloseCode, handleProtocols, makeServer, type Server } from "graphql-ws";
import { WebSocket, WebSocketServer } from "ws";
import { schema } from "../../graphql/schema.js";
import { type Access, NO_TOKEN } from "../access.js";
import type { Operations } from "../operations.js";
import { LONG_JSON_BYTES, scanJson } from "../request-json.js";
import type { Call, Failure } from "./call.js";
import { Connection } from "./connection.js";
import { readMessages } from "./inbox.js";
import { TRY_AGAIN_LATER, Wire } from "./wire.js";

const MESSAGE_TOO_BIG = 1009;
/** The real document is read inside the call, where it can fail alone and be cancelled. */
const ANY_SUBSCRIPTION = parse("subscription { any }");

/** `ws` closes with no reason when a message is too long. */
class ExplainingWebSocket extends WebSocket {
  override close(code?: number, reason?: string | Buffer): void {
    super.close(code, code === MESSAGE_TOO_BIG && !reason ? "LIMIT_EXCEEDED: maxRequestBytes" : reason);
  }
}

function protocolServer(access: Access, { metrics }: Operations): Server<Connection> {
  return makeServer<Record<string, unknown>, Connection>({
    onConnect({ connectionParams: given, extra }) {
      const candidates = [given?.authorization, given?.Authorization, extra.authorization];
      extra.isAdmitted = candidates.some((candidate) => access.acceptsToken(candidate));
      if (!extra.isAdmitted) metrics.denials.inc({ code: NO_TOKEN.code });
      return extra.isAdmitted;
    },
    onSubscribe: ({ extra }, id, payload): ExecutionArgs => ({
      schema,
      document: ANY_SUBSCRIPTION,
      contextValue: extra.start(id, payload),
    }),
    subscribe: ({ contextValue }) => contextValue as Call,
    onError: (_context, _id, _payload, [error]) => (error.originalError as Failure).errors,
  });
}

export class WebSocketEndpoint {
  private readonly connections = new Set<Connection>();
  private readonly protocol: Server<Connection>;
  private readonly upgrader: WebSocketServer;

  constructor(
    private readonly operations: Operations,
    access: Access,
  ) {
    this.protocol = protocolServer(access, operations);
    this.upgrader = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      handleProtocols,
      maxPayload: operations.limits.maxRequestBytes,
      // One message for each turn of the event loop, so that a flood of them stalls nobody.
      allowSynchronousEvents: false,
      autoPong: false,
      WebSocket: ExplainingWebSocket,
    });
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.upgrader.handleUpgrade(request, socket, head, (webSocket) => {
      // A fault in the client's frames: `ws` has closed the socket with the code for it.
      webSocket.on("error", () => {});
      try {
        webSocket.once("close", this.operations.holdSocket());
      } catch {
        this.operations.metrics.denials.inc({ code: "LIMIT_EXCEEDED" });
        webSocket.close(TRY_AGAIN_LATER, "LIMIT_EXCEEDED: maxSockets");
        (socket as Socket).destroySoon();
        return;
      }
      this.serve(webSocket, socket as Socket, request.headers.authorization);
    });
  }

  close(): void {
    for (const connection of this.connections) connection.close();
  }

  /** The message as it should be parsed. One that is too costly to parse has no id to fail by. */
  private admit(data: Buffer, connection: Connection, wire: Wire): string | undefined {
    if (!connection.isAdmitted && data.length >= LONG_JSON_BYTES)
      wire.close(CloseCode.Unauthorized, "Unauthorized");
    if (!wire.isOpen) return undefined;
    const { text, bytes, objects } = scanJson(String(data));
    connection.messageBytes = bytes;
    if (objects <= this.operations.limits.maxRequestObjects) return text;
    wire.close(MESSAGE_TOO_BIG, "LIMIT_EXCEEDED: maxRequestObjects");
    return undefined;
  }

  private serve(webSocket: WebSocket, socket: Socket, authorization: string | undefined): void {
    const wire = new Wire(webSocket, socket, this.operations.limits.pingMs);
    const connection = new Connection(wire, this.operations, authorization);
    const fail = (error: unknown): void => {
      this.operations.onInternal(error);
      wire.close(CloseCode.InternalServerError, "Unexpected error.");
    };
    const closed = this.protocol.opened(
      {
        protocol: webSocket.protocol,
        send: (message) => wire.reply(message),
        close: (code = CloseCode.BadRequest, reason = "") => wire.close(code, reason),
        onMessage: (handle) =>
          readMessages(webSocket, socket, this.operations.service.memory, (data) => {
            const text = this.admit(data, connection, wire);
            if (text !== undefined) handle(text).catch(fail);
          }),
      },
      connection,
    );
    this.connections.add(connection);
    webSocket.once("close", (code, reason) => {
      connection.abandon();
      this.connections.delete(connection);
      closed(code, String(reason)).catch(fail);
    });
  }
}
