// A worker: waits for a sweep to be under way, and does its ranges until it ends.
import { badInput } from "../core/ground/errors.js";
import { cooperate } from "../core/ground/scheduler.js";
import type { Source } from "../core/spaces/source.js";
import { DEFAULT_SPEC_LIMITS, type SpecLimits } from "../spec/limits.js";
import { openSpec } from "../spec/open.js";
import { Connection, RECONNECT_MS } from "./connection.js";
import { Leases } from "./leases/leases.js";
import { countOption, queueName } from "./options.js";
import { type Cut, describeRange, type Range, rangeOf } from "./ranges.js";
import { PREFIX, type SweepRecord, SweepStore } from "./store.js";
import type { WorkOptions, WorkResult } from "./types.js";

const POLL_MS = 200;
const DAY_MS = 86_400_000;

/** The sweep has checked the spec against its user's limits, which a worker does not know. */
const NO_LIMITS = Object.fromEntries(
  Object.keys(DEFAULT_SPEC_LIMITS).map((name) => [name, 2 ** 31 - 1]),
) as unknown as SpecLimits;

export interface Assignment {
  readonly source: Source;
  readonly cut: Cut;
  readonly range: Range;
  readonly signal: AbortSignal;
}

/** What a worker makes of ranges. */
export interface Output {
  /** All workers of a sweep must have the same. It is stored in the sweep's record. */
  readonly description: string;
  /** Throws if this sweep cannot be served, and changes nothing. */
  check?(cut: Cut): void;
  prepare?(cut: Cut): void;
  take(assignment: Assignment): Promise<void>;
  /** After the whole sweep has finished. */
  tidy?(): void;
}

export async function runWorker(output: Output, options: WorkOptions): Promise<WorkResult> {
  const queue = queueName(options.queue);
  const concurrency = countOption(options.concurrency, "concurrency", 1, [1, 1000]);
  const leaseMs = countOption(options.leaseMs, "leaseMs", 15_000, [1000, DAY_MS]);
  const waitMs = countOption(options.waitMs, "waitMs", Infinity, [0, Number.MAX_SAFE_INTEGER]);
  const connection = await Connection.open(options);
  try {
    const settings = { ...options, concurrency, leaseMs, waitMs };
    return await new RangeWorker(new SweepStore(connection, queue), output, settings).run();
  } finally {
    connection.close();
  }
}

type Settings = WorkOptions & Required<Pick<WorkOptions, "concurrency" | "leaseMs" | "waitMs">>;

class RangeWorker {
  private done = 0;

  constructor(
    private readonly store: SweepStore,
    private readonly output: Output,
    private readonly settings: Settings,
  ) {}

  async run(): Promise<WorkResult> {
    let record = await this.awaitSweep();
    const space = record?.space;
    // The same space may be started afresh. Another space is not what this worker was started for.
    while (record?.status === "running" && record.space === space) {
      record = (await this.serve(record)) ?? (await this.awaitSweep());
    }
    if (record && record.space !== space) {
      throw new Error(`a sweep of another space has taken over queue ${this.store.queue}`);
    }
    return { finished: record?.status === "finished", done: this.done };
  }

  /** A sweep that had ended before the wait began is not the one that the worker was started for. */
  private async awaitSweep(): Promise<SweepRecord | undefined> {
    const { store, settings } = this;
    const deadline = performance.now() + settings.waitMs;
    const first = await store.read();
    if (first?.status === "running" || settings.waitMs === 0) return first;
    const last = first ? `, whose last one ${first.status}` : "";
    settings.onNotice?.(`waiting for a sweep on queue ${store.queue}${last}`);
    for (;;) {
      await store.connection.pause(POLL_MS);
      const record = await store.read();
      const isNews = record && (record.run !== first?.run || record.status !== first.status);
      if (isNews || performance.now() >= deadline) return record;
    }
  }

  /** Returns what the queue holds once this run is no longer under way. */
  private async serve(record: SweepRecord): Promise<SweepRecord | undefined> {
    const { store } = this;
    const source = await this.join(record);
    if (!source) return store.read();
    const leases = this.lease(record, source);
    let now: SweepRecord | undefined;
    try {
      do {
        await store.connection.pause(POLL_MS);
        if (leases.failure) throw leases.failure;
        now = await store.read();
      } while (now?.run === record.run && now.status === "running");
    } finally {
      await leases.close();
    }
    if (now?.run === record.run && now.status === "finished") this.output.tidy?.();
    return now;
  }

  /** Undefined if the run has gone meanwhile. */
  private async join(record: SweepRecord): Promise<Source | undefined> {
    const { store, output } = this;
    const definition = await store.definitionOf(record);
    if (definition === null) return undefined;
    const opening = openSpec(JSON.parse(definition.spec), { ...NO_LIMITS, maxStates: definition.maxStates });
    const { source } = await cooperate(opening, {
      signal: this.settings.signal,
    });
    if (source.count !== record.count) {
      throw new Error(
        "this worker counts the space differently; use the sweep's versions of Everyway and Node",
      );
    }
    output.check?.(record);
    const agreed = await store.agreeOnOutput(record, output.description);
    if (agreed === null) return undefined;
    if (agreed !== output.description) {
      const found = `the workers of this sweep use ${agreed}, not ${output.description}`;
      throw badInput(`${found}; use the same, or start the sweep fresh`);
    }
    output.prepare?.(record);
    return source;
  }

  private lease(record: SweepRecord, source: Source): Leases {
    const { redis, concurrency, leaseMs, onNotice = (): void => {} } = this.settings;
    const jobQueue = this.store.jobQueueOf(record);
    onNotice(`working on queue ${this.store.queue}`);
    return new Leases(
      { redis, prefix: PREFIX, jobQueue, concurrency, leaseMs, reconnectMs: RECONNECT_MS },
      {
        take: (job, signal) => this.output.take({ source, cut: record, range: rangeOf(job), signal }),
        onOutcome: (job, outcome) => {
          if (outcome.kind === "done") this.done++;
          if (outcome.kind === "failed") onNotice(`${describeRange(rangeOf(job))}: ${outcome.reason}`);
        },
        onNotice,
      },
    );
  }
}
