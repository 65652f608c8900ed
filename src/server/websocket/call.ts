// One operation on a WebSocket. graphql-ws sees it as an iterator without values, which ends when the
// operation has; the results go to the socket as ready-made frames.
import { GraphQLError } from "graphql";
import type { Json } from "../../graphql/fast/json-writer.js";
import type { Lease } from "../../graphql/runtime/memory.js";
import type { Channel, Errors } from "../operations.js";
import { framesOf } from "./frames.js";
import type { Wire } from "./wire.js";

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

/** Carries formatted errors through graphql-ws, which keeps a thrown error as `originalError`. */
export class Failure extends GraphQLError {
  constructor(readonly errors: Errors) {
    super(errors[0].message);
  }
}

export class Call implements Channel, AsyncIterableIterator<never> {
  readonly transport = "ws";
  readonly [Symbol.toStringTag] = "AsyncGenerator";
  isSubscription = false;
  isWriting = false;
  private readonly stopper = new AbortController();
  readonly signal: AbortSignal = this.stopper.signal;
  private readonly opening: string;
  private settle = (_errors?: Errors): void => {};
  private readonly outcome = new Promise<Errors | undefined>((resolve) => {
    this.settle = resolve;
  });

  constructor(
    id: string,
    private readonly wire: Wire,
    readonly lease: Lease,
    private readonly onSubscription: () => void,
  ) {
    this.opening = `{"id":${JSON.stringify(id)},"type":"next","payload":`;
  }

  expectEvents(): void {
    this.isSubscription = true;
    this.onSubscription();
  }

  sendResult(json: Json): Promise<void> {
    return this.sendEvents([json]);
  }

  async sendEvents(events: Json[]): Promise<void> {
    if (!this.wire.isOpen) this.cutOff();
    this.signal.throwIfAborted();
    this.isWriting = true;
    await this.wire.write(framesOf(this.opening, events, "}"));
    this.isWriting = false;
  }

  /** Stops the work and tells the client nothing, so that the stream does not look complete. */
  cutOff(): void {
    this.stopper.abort();
  }

  end(errors: Errors | undefined): void {
    if (!this.signal.aborted) this.settle(errors);
  }

  async next(): Promise<IteratorResult<never>> {
    const errors = await this.outcome;
    if (errors) throw new Failure(errors);
    return DONE;
  }

  /** The client has sent `complete`, or the socket has closed. */
  async return(): Promise<IteratorResult<never>> {
    this.cutOff();
    this.settle();
    return DONE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
