// One operation, from its arrival to its last byte, on either transport. Yoga's hooks find it in the context.
import type { ExecutionArgs } from "graphql";
import type { Plugin } from "graphql-yoga";
import type { Events } from "../graphql/fast/events.js";
import type { Answer } from "../graphql/fast/executor.js";
import { between, type Json } from "../graphql/fast/json-writer.js";
import { jsonOfResult, type Result, resultOf } from "../graphql/fast/result.js";
import { OPERATION } from "../graphql/runtime/context.js";
import { Lease } from "../graphql/runtime/memory.js";
import { Operation } from "../graphql/runtime/operation.js";
import type { Operations } from "./operations.js";
import { type Client, takePlaces } from "./quotas.js";

export const CALL: unique symbol = Symbol("everyway.call");

export interface ServerContext {
  readonly [CALL]: Call;
  readonly [OPERATION]: Operation;
}

export type HookPayload<Hook extends keyof Plugin> =
  NonNullable<Plugin[Hook]> extends (payload: infer Payload) => unknown ? Payload : never;

export type Outcome = Result | AsyncIterable<Result>;

/** Its request, plan, generators and promises. */
const BYTES_PER_OPERATION = 8192;

export abstract class Call {
  abstract readonly transport: "http" | "sse" | "multipart" | "ws";
  readonly operation: Operation;
  /** What Envelop executed, if it came to that. */
  args: ExecutionArgs | undefined;
  /** Until then, a failure is that of a request, not of an operation. */
  private hasBegun = false;
  private hasEnded = false;
  private firstError: { code?: unknown; limit?: unknown } | undefined;
  private tuples = 0;
  private leaveStreams: (() => void) | undefined;
  private readonly started = performance.now();

  /** The call leaves `client` when it ends. */
  constructor(
    protected readonly operations: Operations,
    protected readonly client: Client | undefined,
  ) {
    const { service, metrics } = operations;
    this.operation = new Operation(service, {
      lease: new Lease(service.memory, client?.memory),
      onSubscription: () => this.onSubscription(),
      onTuples: (tuples) => {
        this.tuples += tuples;
        if (tuples > 0) metrics.tuples.inc(tuples);
      },
    });
    this.operation.retain();
  }

  /** Yoga's hooks for what a transport does in its own way. They run after those of every plugin. */
  onRequestParse(_payload: HookPayload<"onRequestParse">): void {}
  abstract onResultProcess(payload: HookPayload<"onResultProcess">): void;

  awaitOutcome(outcome: Promise<Outcome>, _isSubscription: boolean): Promise<Outcome> {
    return outcome;
  }

  /** Yoga has the operation's parameters. */
  begin(): void {
    this.hasBegun = true;
    this.operation.lease.grow(BYTES_PER_OPERATION);
  }

  protected onSubscription(): void {
    this.leaveStreams ??= takePlaces(this.operations.streams, this.client?.streams);
  }

  /** A result as the client may see it. Its first error becomes the call's outcome. */
  protected readonly published = (given: Result): Result => {
    const result = this.operations.masked(given);
    if (result.errors?.length) this.firstError ??= { code: "ERROR", ...result.errors[0].extensions };
    return result;
  };

  /** The JSON of the next few events, where no plugin is watching them. Undefined at the end. */
  protected async nextJson(events: Events): Promise<Json[] | undefined> {
    const jsonOf = (answer: Answer): Json =>
      answer.errors.length === 0
        ? between('{"data":', answer.data, "}")
        : jsonOfResult(this.published(resultOf(answer, events.plan)));
    return (await events.nextAnswers())?.map(jsonOf);
  }

  /** A plugin has answered with a response of its own. */
  protected refusedWith(status: number): string {
    const code = status === 401 ? "UNAUTHENTICATED" : status === 403 ? "FORBIDDEN" : "BAD_REQUEST";
    this.firstError ??= { code };
    return code;
  }

  /** Nothing that the client wrote is logged: even a message or an operation's name may hold its items. */
  protected end(wasCancelled: boolean): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    const { operation, transport, tuples } = this;
    const { metrics, logger, clients } = this.operations;
    operation.cancel();
    operation.release();
    this.leaveStreams?.();
    clients.leave(this.client);

    const { code, limit } = this.firstError ?? {};
    if (!this.hasBegun) {
      if (code !== undefined && !wasCancelled) metrics.denials.inc({ code: String(code) });
      return;
    }
    const ms = performance.now() - this.started;
    const { type } = operation;
    const outcome = wasCancelled ? "cancelled" : String(code ?? "ok");
    metrics.operations.inc({ type, transport, outcome });
    if (type === "query") metrics.duration.observe(ms / 1000);
    logger.info({ type, transport, outcome, limit, tuples, ms: Math.round(ms) }, "operation");
  }
}
