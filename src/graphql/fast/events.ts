// A subscription's results. Plugins and Yoga iterate over them one by one, as over any executor's. A
// transport that gets this object back unwrapped knows that no plugin is watching, and takes their JSON
// in groups instead, which is several times as fast.
import { GraphQLError } from "graphql";
import { nextTurn } from "../../core/ground/scheduler.js";
import type { Work } from "../../core/ground/work.js";
import { coded, limitOf } from "../errors.js";
import { isOwnResolver } from "../ownership.js";
import { EventStream, type Group } from "../reading/streams.js";
import { givingWay } from "../runtime/giving-way.js";
import type { Operation } from "../runtime/operation.js";
import { type Answer, Executor } from "./executor.js";
import { PIECE_LENGTH } from "./json-writer.js";
import type { QueryPlan } from "./plan.js";
import { isNull, type Result, resultOf } from "./result.js";

/** A stream gives way after this many bytes, so equal streams get equal shares. Turns by the clock do not. */
const BYTES_PER_TURN = 8192;
const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

type Groups = Pick<EventStream<unknown>, "nextGroup" | "close">;

/** Any async iterable, an event at a time. */
function oneByOne(stream: AsyncIterable<unknown>, tuplesPerEvent: number): Groups {
  const iterator = givingWay(stream);
  return {
    async nextGroup() {
      const step = await iterator.next();
      return step.done ? undefined : { events: [step.value], tuplesPerEvent };
    },
    async close() {
      await iterator.return?.();
    },
  };
}

export class Events implements AsyncIterableIterator<Result> {
  private readonly groups: Groups;
  private readonly executor: Executor;
  /** In our own streams an event without data would be a missing tuple, so it ends the stream. */
  private readonly isOwn: boolean;
  private group: Group<unknown> = { events: [], tuplesPerEvent: 0 };
  private answered = 0;
  private writtenBytes = 0;
  /** For `next`, in reverse. */
  private ready: Answer[] = [];
  private isOver = false;
  private interrupt = (): void => {};

  constructor(
    stream: AsyncIterable<unknown>,
    readonly plan: QueryPlan,
    private readonly operation: Operation,
  ) {
    this.isOwn = stream instanceof EventStream || isOwnResolver(plan.root.fields[0].definition.subscribe);
    this.groups = stream instanceof EventStream ? stream : oneByOne(stream, Number(this.isOwn));
    this.executor = new Executor(plan, operation);
    operation.retain();
    if (operation.isCancelled) this.end();
    else operation.signal.addEventListener("abort", () => this.end());
  }

  /**
   * As many answers as make one write, which is all that a stalled client costs. Undefined at the end.
   * Asking for more says that the last ones have been sent.
   */
  async nextAnswers(): Promise<Answer[] | undefined> {
    const { operation } = this;
    if (this.isOver) return undefined;
    operation.retain();
    try {
      operation.letGo();
      operation.renewAllowance();
      if (this.writtenBytes >= BYTES_PER_TURN) {
        await nextTurn();
        this.writtenBytes = 0;
      }
      const answers = await this.answerMore();
      if (!answers) this.end();
      return answers;
    } catch (error) {
      const wasStopped = this.isOver;
      this.end();
      if (wasStopped) return undefined;
      if (this.isOwn || !(error instanceof Error) || error instanceof AggregateError || limitOf(coded(error)))
        throw coded(error);
      // As on Yoga, the failure of a host's stream is placed at the operation.
      throw new GraphQLError(error.message, { nodes: this.plan.request.operation, originalError: error });
    } finally {
      operation.release();
    }
  }

  async next(): Promise<IteratorResult<Result>> {
    if (this.ready.length === 0) this.ready = (await this.nextAnswers())?.reverse() ?? [];
    const answer = this.ready.pop();
    return answer ? { done: false, value: resultOf(answer, this.plan) } : DONE;
  }

  async return(): Promise<IteratorResult<Result>> {
    this.ready = [];
    if (!this.isOver) this.operation.cancel();
    return DONE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private async answerMore(): Promise<Answer[] | undefined> {
    while (this.answered === this.group.events.length) {
      // An async generator that is waiting for its next event does not notice `return`.
      const group = await new Promise<Group<unknown> | undefined>((resolve, reject) => {
        this.interrupt = (): void => resolve(undefined);
        if (this.isOver) this.interrupt();
        else this.groups.nextGroup().then(resolve, reject);
      });
      if (!group) return undefined;
      [this.group, this.answered] = [group, 0];
    }
    const answers: Answer[] = [];
    const isWaiting = await this.operation.run(this.answerInto(answers));
    if (isWaiting) this.accept(await this.executor.finish(), answers);
    this.operation.options.onTuples?.(answers.length * this.group.tuplesPerEvent);
    return answers;
  }

  /** Returns whether the last event waits for promises. */
  private *answerInto(answers: Answer[]): Work<boolean> {
    const { events } = this.group;
    const most = this.writtenBytes + PIECE_LENGTH;
    while (this.answered < events.length && this.writtenBytes < most) {
      const answer = yield* this.executor.respond(events[this.answered++]);
      if (!answer) return true;
      this.accept(answer, answers);
    }
    return false;
  }

  private accept(answer: Answer, answers: Answer[]): void {
    const { data, errors } = answer;
    if (errors.length > 0 && this.isOwn && isNull(data)) throw errors[0];
    answers.push(answer);
    this.writtenBytes += typeof data === "string" ? data.length : PIECE_LENGTH;
  }

  private end(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.interrupt();
    this.groups.close().catch(() => {});
    this.operation.release();
  }
}
