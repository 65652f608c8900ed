// One query or subscription in progress: what it holds, how much it has worked, and whether to stop.

import { BYTES_PER_STATE } from "../../core/ground/budget.js";
import { type InputPath, limitExceeded } from "../../core/ground/errors.js";
import { cooperate, nextTurn, runSlice, SLICE_MS } from "../../core/ground/scheduler.js";
import { type Work, within } from "../../core/ground/work.js";
import { type OpenSpace, openSpec } from "../../spec/open.js";
import type { ServiceLimits } from "../limits.js";
import { Lease } from "./memory.js";
import type { Service } from "./service.js";
import { earlyTurn, mayStartAtOnce, recordStart } from "./starts.js";
import { Workspace } from "./workspace.js";

const EARLY_TURNS = 3;
/** One for all, since every operation is cancelled as it ends, and a stack trace is slow to make. */
const CANCELLED = new DOMException("This operation was aborted", "AbortError");

export type MaybePromise<T> = T | Promise<T>;

export interface OperationOptions {
  readonly lease?: Lease;
  /** Told that this is a subscription, before any work on it. May refuse it. */
  readonly onSubscription?: () => void;
  /** Told of the tuples in each response, or in each few events. */
  readonly onTuples?: (tuples: number) => void;
}

export class Operation {
  readonly limits: ServiceLimits;
  readonly lease: Lease;
  readonly workspace: Workspace;
  /** "invalid" until its document and variables have been accepted. */
  type: "invalid" | "query" | "mutation" | "subscription" = "invalid";
  isCancelled = false;
  /** Tuples read for the response that is being made. */
  tuples = 0;
  /** Bytes held for that response. */
  private responseBytes = 0;
  private workMs = 0;
  private msSinceTurn = 0;
  private earlyTurns = EARLY_TURNS;
  private users = 0;
  private stopper: AbortController | undefined;
  private queue: Promise<unknown> | undefined;
  /** The spaces of `openForResponse`, by what was given for each. */
  private opened: { readonly lease: Lease; readonly spaces: Map<unknown, OpenSpace> } | undefined;

  constructor(
    readonly service: Service,
    readonly options: OperationOptions = {},
  ) {
    this.limits = service.limits;
    this.lease = options.lease ?? new Lease(service.memory);
    const [, ...quota] = this.lease.pools;
    // A space has one budget, and a question about it has another.
    const mostBytes = 2 * this.limits.maxStates * BYTES_PER_STATE;
    this.workspace = new Workspace(service.gate, [service.memory, ...quota], mostBytes);
  }

  /** Aborts on `cancel`. It is made on first use, since a small query is over in less time than that takes. */
  get signal(): AbortSignal {
    this.stopper ??= new AbortController();
    if (this.isCancelled) this.stopper.abort(CANCELLED);
    return this.stopper.signal;
  }

  /** The client has gone, or has lost interest. */
  readonly cancel = (): void => {
    this.isCancelled = true;
    this.stopper?.abort(CANCELLED);
  };

  get isInUse(): boolean {
    return this.users > 0;
  }

  /** A reference count: the memory is given back once every `retain` has had its `release`. */
  retain(): void {
    this.users++;
  }

  release(): void {
    if (--this.users > 0) return;
    this.letGo();
    this.lease.release();
  }

  /** For a space that is not needed beyond this field. */
  glance(spec: unknown, path: InputPath): Work<OpenSpace> {
    return within(path, openSpec(spec, this.limits, this.service.cache));
  }

  *open(spec: unknown, path: InputPath): Work<OpenSpace> {
    return this.lease.keep(yield* this.glance(spec, path));
  }

  /**
   * Opens a spec or an id that may come many times in one response: a gateway sends the same id for each
   * tuple of a page, and a host's spec is the parent of each field of its space.
   */
  *openForResponse(given: unknown): Work<OpenSpace> {
    const known = this.opened?.spaces.get(given);
    if (known) return known;
    const space = yield* this.glance(typeof given === "string" ? { id: given } : given, []);
    this.opened ??= { lease: this.lease.another(), spaces: new Map() };
    const shared = this.opened.lease.keep(space);
    this.opened.spaces.set(given, shared);
    return shared;
  }

  /** Counts memory that is needed until the response, or the stream's next events, have been sent. */
  hold(bytes: number): void {
    this.lease.grow(bytes);
    this.responseBytes += bytes;
  }

  /** Gives back what was held for the response. */
  letGo(): void {
    this.lease.shrink(this.responseBytes);
    this.responseBytes = 0;
    this.opened?.lease.release();
    this.opened = undefined;
  }

  readonly meter = (milliseconds: number): void => {
    this.workMs += milliseconds;
    this.msSinceTurn += milliseconds;
    const { maxWorkMs } = this.limits;
    if (this.workMs > maxWorkMs) {
      throw limitExceeded(
        "maxWorkMs",
        maxWorkMs,
        "this takes too many milliseconds of work, so ask for less",
      );
    }
  };

  /** A stream has no end, so its allowance of work is for each event. */
  renewAllowance(): void {
    this.workMs = 0;
  }

  /** Runs work in metered slices, giving way to other operations. The first slice runs at once. */
  async run<T>(work: Work<T>, signal = this.signal): Promise<T> {
    const { workspace, service } = this;
    let isSlow = false;
    const pause = async (): Promise<void> => {
      if (!isSlow) signal.addEventListener("abort", workspace.leaveLine);
      do {
        if (!signal.aborted && (isSlow || workspace.lacksRoom)) await service.gate.pass(workspace);
        await this.turn();
        // Others that were woken with it may have taken the room.
      } while (workspace.lacksRoom && !signal.aborted);
      isSlow = true;
    };
    // Under @defer, work may begin after everything else has let the operation go.
    this.retain();
    workspace.enter();
    try {
      return await cooperate(work, { signal, onSlice: this.meter, pause });
    } finally {
      if (isSlow) signal.removeEventListener("abort", workspace.leaveLine);
      workspace.exit();
      this.release();
    }
  }

  /** For a stream's reads, which may have to be stopped while the operation goes on. */
  readonly runRead = <T>(work: Work<T>, signal: AbortSignal): Promise<T> =>
    this.run(this.workspace.countingOnce(work), signal);

  /** As `run`, for a step of a new request: no promise is made for work that ends in its first slice. */
  start<T>(work: Work<T>): MaybePromise<T> {
    if (this.isCancelled || !mayStartAtOnce()) return this.runAfterTurn(work);
    const before = this.workMs;
    let step: IteratorResult<void, T> | undefined;
    try {
      step = runSlice(work, this.meter);
    } finally {
      recordStart(this.workMs - before);
      if (!step) work.return(undefined as T);
    }
    return step.done ? step.value : this.runAfterTurn(work);
  }

  /** As `run`, but after this operation's earlier work, so that 500 fields get no more turns than one. */
  enqueue<T>(work: Work<T>): Promise<T> {
    const begin = (): Promise<T> => (this.msSinceTurn < SLICE_MS ? this.run(work) : this.runAfterTurn(work));
    const result = (this.queue ?? Promise.resolve()).then(begin, begin);
    this.queue = result;
    return result;
  }

  private async runAfterTurn<T>(work: Work<T>): Promise<T> {
    await this.turn();
    return this.run(work);
  }

  private turn(): Promise<void> {
    this.msSinceTurn = 0;
    return this.earlyTurns-- > 0 ? earlyTurn() : nextTurn();
  }
}
