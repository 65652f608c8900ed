// Runs a checked request on the fast executor.
import { GraphQLError, type GraphQLFormattedError } from "graphql";
import { badInput } from "../../core/errors.js";
import { nextTurn } from "../../core/scheduler.js";
import type { Work } from "../../core/work.js";
import { coded } from "../errors.js";
import type { EventStream, Group } from "../reading/streams.js";
import type { Request } from "../request/request.js";
import type { Operation } from "../runtime/operation.js";
import type { Task } from "../runtime/task.js";
import { Executor } from "./executor.js";
import { type Json, PIECE_LENGTH } from "./json-writer.js";
import { Plan } from "./plan.js";

export interface Answer {
  readonly json: Json;
  readonly errors: readonly GraphQLFormattedError[];
}

export function* answer(request: Request, operation: Operation): Work<Answer> {
  const executor = new Executor(new Plan(request, operation), operation);
  const json = yield* executor.respond(undefined);
  return { json, errors: executor.errors };
}

/** Resolves once the client can take more. */
export type SendEvents = (events: Json[], tuples: number) => Promise<void>;

/** A write of this size ends a stream's turn. Turns by the clock alone would let like streams drift apart. */
const BYTES_PER_TURN = 8192;

export class Subscription {
  private constructor(
    private readonly stream: EventStream<unknown>,
    private readonly executor: Executor,
    private readonly operation: Operation,
  ) {}

  static *open(request: Request, operation: Operation): Work<Subscription> {
    const plan = new Plan(request, operation);
    const [field] = plan.rootFields;
    if (!field?.definition.subscribe) throw badInput("a subscription needs one of tuples and tupleBatches");
    try {
      const started = field.definition.subscribe(undefined, field.args, operation, field.info);
      const stream = yield* (started as Task<EventStream<unknown>>).work;
      return new Subscription(stream, new Executor(plan, operation), operation);
    } catch (thrown) {
      const error = coded(thrown);
      if (!(error instanceof GraphQLError)) throw error;
      const { message, nodes = field.nodes, extensions } = error;
      throw new GraphQLError(message, { nodes, path: [field.key], extensions });
    }
  }

  /** Resolves when every event has been sent. */
  async pump(send: SendEvents): Promise<void> {
    try {
      for (let group = await this.stream.nextGroup(); group; group = await this.stream.nextGroup()) {
        await this.sendGroup(group, send);
      }
    } finally {
      await this.stream.close();
    }
  }

  private async sendGroup({ events, tuplesPerEvent }: Group<unknown>, send: SendEvents): Promise<void> {
    const { operation } = this;
    const { out } = this.executor;
    for (let sent = 0; sent < events.length; ) {
      const responses = await operation.run(this.respondFrom(events, sent));
      await send(responses, responses.length * tuplesPerEvent);
      operation.renewAllowance();
      const bytes = out.leased;
      operation.lease?.shrink(bytes);
      out.leased = 0;
      sent += responses.length;
      if (bytes >= BYTES_PER_TURN) await nextTurn();
    }
  }

  /** As many responses as make one write, which is all that a stalled client costs. */
  private *respondFrom(events: readonly unknown[], first: number): Work<Json[]> {
    const responses: Json[] = [];
    for (let i = first, length = 0; i < events.length && length < PIECE_LENGTH; i++) {
      const json = yield* this.executor.respond(events[i]);
      // An event without its tuple is a gap, so the stream must not go on and end as if complete.
      const [error] = this.executor.errors;
      if (error) throw new GraphQLError(error.message, { path: error.path, extensions: error.extensions });
      responses.push(json);
      length += typeof json === "string" ? json.length : PIECE_LENGTH;
    }
    return responses;
  }
}
