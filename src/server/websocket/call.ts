// One operation on a WebSocket. It goes through Yoga as a request with the socket's headers, so that a
// plugin that guards HTTP guards this too, whichever hook it uses. graphql-ws then sends its results.
import { type ExecutionArgs, GraphQLError, parse } from "graphql";
import { type GraphQLParams, isAsyncIterable } from "graphql-yoga";
import { Events } from "../../graphql/fast/events.js";
import type { Json } from "../../graphql/fast/json-writer.js";
import { jsonOfResult, type Result, unreadJson } from "../../graphql/fast/result.js";
import { OPERATION } from "../../graphql/runtime/context.js";
import { schema } from "../../graphql/schema.js";
import { CALL, Call, type HookPayload, type Outcome } from "../call.js";
import type { Operations } from "../operations.js";
import type { Client } from "../quotas.js";
import type { Yoga } from "../yoga.js";
import { framesOf } from "./frames.js";
import type { Wire } from "./wire.js";

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };
const LONGEST_REFUSAL = 200;
/** graphql-ws needs a document even where a plugin, such as a cache, has answered before any was parsed. */
const NOT_EXECUTED: ExecutionArgs = { schema, document: parse("{ __typename }") };

/** What a call needs of its connection. */
interface CallOwner {
  readonly wire: Wire;
  readonly operations: Operations;
  readonly client: Client | undefined;
  readonly context: object;
  checkRoomFor(id: string): void;
  requestFor(yoga: Yoga, signal: AbortSignal): Request;
  forget(call: SocketCall): void;
  closeIfIdle(): void;
}

/** Carries errors through graphql-ws, which keeps a thrown one as `originalError`. */
export class Failure extends Error {
  constructor(readonly errors: readonly GraphQLError[]) {
    super(errors[0].message);
  }
}

export class SocketCall extends Call implements AsyncIterableIterator<Result> {
  readonly transport = "ws";
  /** graphql-ws calls `return` only on what says it is a generator. */
  readonly [Symbol.toStringTag] = "AsyncGenerator";
  isWriting = false;
  /** By its client or by a shutdown, as opposed to having ended in results or in errors. */
  isCutOff = false;
  private outcome: Outcome | undefined;
  private results: AsyncGenerator<Result> | undefined;
  /** Ends graphql-ws's current wait, so that the client may use the id again at once. */
  private interrupt = (): void => {};

  constructor(
    private readonly connection: CallOwner,
    readonly id: string,
    readonly params: GraphQLParams,
  ) {
    super(connection.operations, connection.operations.clients.join(connection.client));
  }

  /** For graphql-ws's `onSubscribe`: what was executed, or the errors of an operation that failed as a whole. */
  open(yoga: Yoga, messageBytes: number): Promise<ExecutionArgs | readonly GraphQLError[]> {
    const opening = this.perform(yoga, messageBytes).then(
      (args) => {
        this.results = this.send(this.outcome as Outcome);
        if (this.isCutOff) this.cutOff();
        return args;
      },
      (error) => {
        const errors = this.isCutOff ? [] : this.errorsOf(error);
        this.finish();
        return errors;
      },
    );
    return this.untilStopped(opening, [new GraphQLError("Cancelled.")]);
  }

  override onRequestParse({ setRequestParser }: HookPayload<"onRequestParse">): void {
    setRequestParser(() => this.params);
  }

  onResultProcess({ result, setResultProcessor }: HookPayload<"onResultProcess">): void {
    this.outcome = result as Outcome;
    setResultProcessor((_, { Response }) => new Response(null), "application/json");
  }

  protected override onSubscription(): void {
    super.onSubscription();
    this.connection.closeIfIdle();
  }

  next(): Promise<IteratorResult<Result>> {
    return this.untilStopped((this.results as AsyncGenerator<Result>).next(), DONE);
  }

  /** The client has sent `complete`, or the socket has closed. */
  async return(): Promise<IteratorResult<Result>> {
    this.cutOff();
    this.interrupt();
    return DONE;
  }

  /** Stops the work and tells the client nothing, so that the stream does not look complete. */
  cutOff(): void {
    this.isCutOff = true;
    this.operation.cancel();
    // A plugin's wrapper may be waiting for something other than our events.
    const stream = this.outcome as Partial<AsyncIterator<Result>> | undefined;
    void Promise.allSettled([stream?.return?.()]);
    void this.results?.return(undefined).finally(() => this.finish());
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** Once the call is cut off, only `interrupt` ends the wait. */
  private untilStopped<T>(promise: Promise<T>, whenStopped: T): Promise<T> {
    return new Promise((resolve, reject) => {
      this.interrupt = (): void => resolve(whenStopped);
      const unlessStopped =
        <V>(settle: (value: V) => void) =>
        (value: V): void => {
          if (!this.isCutOff) settle(value);
        };
      promise.then(unlessStopped(resolve), unlessStopped(reject));
    });
  }

  private finish(): void {
    this.end(this.isCutOff);
    this.connection.forget(this);
  }

  private errorsOf(thrown: unknown): readonly GraphQLError[] {
    const result = thrown instanceof Failure ? { errors: thrown.errors } : this.operations.failed(thrown);
    return this.published(result).errors as readonly GraphQLError[];
  }

  private async perform(yoga: Yoga, messageBytes: number): Promise<ExecutionArgs> {
    const { connection, operation } = this;
    connection.checkRoomFor(this.id);
    operation.lease.grow(messageBytes);
    const context = { ...connection.context, [CALL]: this, [OPERATION]: operation };
    const response = await yoga.handleRequest(connection.requestFor(yoga, operation.signal), context);
    const { outcome } = this;
    if (!outcome || !response.ok) throw await this.refusalOf(response);
    if (!isAsyncIterable(outcome) && !("data" in outcome) && outcome.errors?.length) {
      // A socket has no status to say that its token has expired, and a client needs to know.
      for (const { extensions } of outcome.errors)
        if (extensions?.http?.status === 401) extensions.code ??= "UNAUTHENTICATED";
      throw new Failure(outcome.errors);
    }
    return { ...(this.args ?? NOT_EXECUTED), rootValue: this };
  }

  private async refusalOf(response: Response): Promise<GraphQLError> {
    const { status } = response;
    const text = (await response.text()).slice(0, LONGEST_REFUSAL);
    const extensions = { code: this.refusedWith(status) };
    return new GraphQLError(`Refused with status ${status}${text && `: ${text}`}`, { extensions });
  }

  /** Yields the results for graphql-ws to send, and writes as frames those whose JSON is ready-made in bulk. */
  private async *send(outcome: Outcome): AsyncGenerator<Result> {
    try {
      if (outcome instanceof Events) {
        for (let texts = await this.nextJson(outcome); texts; texts = await this.nextJson(outcome)) {
          await this.write(texts);
        }
      } else {
        for await (const given of isAsyncIterable(outcome) ? (outcome as AsyncIterable<Result>) : [outcome]) {
          const result = this.published(given);
          if (typeof unreadJson(result) === "object") await this.write([jsonOfResult(result)]);
          else yield result;
          await this.connection.wire.drained();
        }
      }
    } catch (error) {
      if (!this.isCutOff) throw new Failure(this.errorsOf(error));
    } finally {
      this.finish();
    }
  }

  private async write(texts: readonly Json[]): Promise<void> {
    const { wire } = this.connection;
    if (!wire.isOpen) this.cutOff();
    if (this.isCutOff) return;
    this.isWriting = true;
    await wire.write(framesOf(`{"id":${JSON.stringify(this.id)},"type":"next","payload":`, texts, "}"));
    this.isWriting = false;
  }
}
