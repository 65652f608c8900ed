import type { Client, SubscribePayload } from "graphql-ws";
import { ConnectionError, type Failure, failureOfErrors, failureOfSocket, interruption } from "./failures.js";

export interface Listener<Data> {
  readonly specAccepted: boolean;
  onData(data: Data): void;
  onFailure(failure: Failure): void;
}

const DISPOSED = "the graphql-ws client was disposed before the stream ended";

/**
 * Runs one operation until the returned function cancels it; after that the listener hears nothing.
 * The caller cancels once it has all it asked for, so a `complete` that is heard counts as a failure.
 */
export function request<Data>(
  client: Client,
  payload: SubscribePayload,
  listener: Listener<Data>,
): () => void {
  let active = true;
  let socketDown = false;
  const unlisten = [
    client.on("connected", () => (socketDown = false)),
    client.on("closed", () => (socketDown = true)),
    client.on("error", () => (socketDown = true)),
  ];
  const fail = (failure: Failure): void => {
    if (active) listener.onFailure(failure);
  };
  const unsubscribe = client.subscribe<Data>(payload, {
    next({ data, errors }): void {
      if (errors?.length) fail(failureOfErrors(errors, listener.specAccepted));
      else if (active && data) listener.onData(data);
    },
    error(cause): void {
      const fromServer = Array.isArray(cause) && cause.length > 0;
      fail(fromServer ? failureOfErrors(cause, listener.specAccepted) : failureOfSocket(cause));
    },
    complete(): void {
      // Only a disposed client completes an operation because its socket went down.
      if (socketDown) fail({ error: new ConnectionError(DISPOSED) });
      else fail({ ...interruption("the server ended the stream early"), isComplete: true });
    },
  });
  return () => {
    active = false;
    for (const stop of unlisten) stop();
    // Inside a handler, graphql-ws would release the operation twice if its `complete` is in the
    // same packet, and then never close a lazy socket.
    queueMicrotask(unsubscribe);
  };
}
