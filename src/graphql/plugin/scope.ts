// Gives a context its operation. Our own server has done so before Yoga sees the request; on any other
// Yoga the first hook that needs one makes it, and ties it to the request or the socket.
import { type Context, cancelWithRequest, OPERATION } from "../runtime/context.js";
import { type MaybePromise, Operation } from "../runtime/operation.js";
import type { Service } from "../runtime/service.js";

/**
 * Runs one step of an operation, which holds its memory at least until that is over.
 * Yoga puts `request` into the context only after the first steps, so those pass it.
 */
export function inOperation<T>(
  service: Service,
  context: Context,
  step: (operation: Operation) => MaybePromise<T>,
  request = context.request,
): MaybePromise<T> {
  const known = context[OPERATION];
  const operation = known?.isInUse ? known : begin(service, context, request);
  let result: MaybePromise<T> | undefined;
  operation.retain();
  try {
    result = step(operation);
    return result instanceof Promise ? result.finally(() => operation.release()) : result;
  } finally {
    if (!(result instanceof Promise)) operation.release();
  }
}

/** The operations on each WebSocket. One listener for each would be a leak on a socket that lasts. */
const bySocket = new WeakMap<object, Set<Operation>>();

function begin(service: Service, context: Context, request: Context["request"]): Operation {
  const operation = new Operation(service);
  context[OPERATION] = operation;
  cancelWithRequest(operation, request);
  const { res, extra } = context;
  if (res?.once && !res.destroyed) {
    operation.retain();
    res.once("close", () => {
      // A plugin such as graphql-sse may answer the request at once, and send the results elsewhere.
      if (!res.writableEnded) operation.cancel();
      operation.release();
    });
  }
  if (extra?.socket?.addEventListener) cancelWithSocket(operation, extra.socket as EventTarget);
  return operation;
}

function cancelWithSocket(operation: Operation, socket: EventTarget): void {
  const operations = bySocket.get(socket) ?? new Set();
  if (!bySocket.has(socket)) {
    bySocket.set(socket, operations);
    socket.addEventListener("close", () => {
      for (const each of operations) each.cancel();
    });
  }
  for (const each of operations) if (!each.isInUse) operations.delete(each);
  operations.add(operation);
}
