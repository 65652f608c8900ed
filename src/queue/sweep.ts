// Starts or continues a sweep, and keeps its queue topped up until it ends.
// Nothing is remembered here from one step to the next, so this process may die at any moment.
import { randomBytes } from "node:crypto";
import { wholeRank } from "../core/ground/arguments.js";
import { DEFAULT_MAX_STATES } from "../core/ground/budget.js";
import { badInput } from "../core/ground/errors.js";
import { maxBig, minBig } from "../core/ground/math/bigint.js";
import type { OpenSpace } from "../spec/open.js";
import { Connection } from "./connection.js";
import { Jobs } from "./jobs.js";
import { countOption, queueName } from "./options.js";
import { type Cut, counted, rangeCount } from "./ranges.js";
import { type Definition, type SweepRecord, SweepStore } from "./store.js";
import type { SweepOptions, SweepResult } from "./types.js";

/** Jobs that wait for a worker. Those in workers' hands come on top, so any number of workers is fed. */
const MOST_WAITING = 256;
const POLL_MS = 50;

export async function runSweep(space: OpenSpace, options: SweepOptions): Promise<SweepResult> {
  const chunk = wholeRank(options.chunk, ["chunk"]);
  if (chunk === 0n) throw badInput("a range needs at least 1 tuple, found 0", ["chunk"]);
  const queue = queueName(options.queue);
  const attempts = countOption(options.attempts, "attempts", 3, [1, 1000]);
  const maxFailures = countOption(options.maxFailures, "maxFailures", 100, [1, 100_000]);
  const connection = await Connection.open(options);
  try {
    const cut = { space: space.fingerprint, count: space.source.count, chunk };
    const store = new SweepStore(connection, queue);
    const definition = { spec: space.json, maxStates: options.limits?.maxStates ?? DEFAULT_MAX_STATES };
    return await new Sweep(store, cut, { ...options, attempts, maxFailures }).run(definition);
  } finally {
    connection.close();
  }
}

class Sweep {
  constructor(
    private readonly store: SweepStore,
    private readonly cut: Cut,
    private readonly options: SweepOptions & { readonly attempts: number; readonly maxFailures: number },
  ) {}

  async run(definition: Definition): Promise<SweepResult> {
    const { run, jobs } = await this.begin(definition);
    for (;;) {
      const record = await this.store.read();
      if (record?.run !== run) {
        await jobs.remove();
        throw new Error(
          record
            ? `another sweep has taken over queue ${this.store.queue}`
            : "Redis no longer holds the sweep; if it restarted, turn its persistence on. Start the sweep again",
        );
      }
      const result = await this.step(record, jobs);
      if (result?.finished) await jobs.remove();
      if (result) return result;
      await this.store.connection.pause(POLL_MS);
    }
  }

  private async begin(definition: Definition): Promise<{ run: string; jobs: Jobs }> {
    const { store, cut } = this;
    const ownRun = randomBytes(6).toString("hex");
    let record = await store.read();
    for (let { fresh } = this.options; fresh || !record || this.supersedes(record); fresh = false) {
      const old = record;
      await store.replace(old, ownRun, cut, definition);
      record = await store.read();
      if (old && old.run !== record?.run) await new Jobs(store, old).remove();
      if (record?.run === ownRun) break;
    }
    this.checkSame(record);
    const jobs = new Jobs(store, record);
    if (record.status !== "finished") await jobs.retryFailed();
    this.options.onNotice?.(this.describeStart(record, record.run === ownRun));
    return { run: record.run, jobs };
  }

  private supersedes({ space, status }: SweepRecord): boolean {
    return status === "finished" && space !== this.cut.space;
  }

  private checkSame({ space, chunk, status }: SweepRecord): void {
    const { queue } = this.store;
    if (space !== this.cut.space) {
      const advice = "name another queue, or start fresh to drop that sweep";
      throw badInput(`${queue} holds an unfinished sweep of another space; ${advice}`, ["queue"]);
    }
    if (chunk !== this.cut.chunk && status !== "finished") {
      throw badInput(`this sweep began with ${chunk}; use that to continue it, or start fresh`, ["chunk"]);
    }
  }

  private describeStart(record: SweepRecord, isNew: boolean): string {
    const size = `${counted(record.count, "tuple")} in ${counted(rangeCount(record), "range")}`;
    const what = `${size} on queue ${this.store.queue}`;
    if (record.status === "finished") return `already finished: ${what}; start fresh to run it again`;
    return `${isNew ? "starting" : "continuing"}: ${what}`;
  }

  /** A result once the sweep has ended. The record is read before the jobs are counted, so none is missed. */
  private async step(record: SweepRecord, jobs: Jobs): Promise<SweepResult | undefined> {
    const { store, options } = this;
    const ranges = rangeCount(record);
    if (record.status === "finished") return { finished: true, ranges, done: ranges, failed: [] };
    const { waiting, running, failed } = await jobs.count();
    const done = maxBig(0n, record.next - BigInt(waiting + running + failed));
    options.onProgress?.({ ranges, done, running, failed });

    const isDrained = record.next === ranges && waiting + running === 0;
    if (isDrained && failed === 0) {
      // The next step reads this back: an empty queue may also mean that the run was dropped.
      await store.setStatus(record, "finished");
      return undefined;
    }
    if (isDrained || failed >= options.maxFailures) {
      const failures = await jobs.failures();
      // Another sweep command has just started, and is retrying them.
      if (failures.length < failed) return undefined;
      await store.setStatus(record, "failed");
      return { finished: false, ranges, done, failed: failures };
    }
    if (record.status === "failed") await store.setStatus(record, "running");
    const room = Number(minBig(BigInt(MOST_WAITING - waiting), ranges - record.next));
    if (room > 0) await store.advance(record, await jobs.add(record.next, room, options.attempts));
    return undefined;
  }
}
