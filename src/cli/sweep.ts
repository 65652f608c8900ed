// `everyway sweep`.

import type { Command } from "commander";
import { grouped } from "../core/ground/errors.js";
import type { SweepProgress, SweepResult } from "../queue/types.js";
import { report } from "./failure.js";
import { readSpecFile } from "./files/spec-file.js";
import { ENCODING_HELP } from "./files/text-file.js";
import { rankFlag, wholeFlag } from "./flags.js";
import { maxStatesOption, type OpenFlags, openPlan } from "./open-space.js";
import { describeDuration, ProgressLine } from "./output/progress.js";
import { isTerminal } from "./output/terminal.js";
import {
  addQueueFlags,
  loadQueue,
  type QueueFlags,
  type QueueModule,
  untilStopped,
  withFreshFlag,
} from "./sweep-queue.js";

interface Flags extends QueueFlags, OpenFlags {
  readonly chunk: bigint;
  readonly attempts?: number;
  readonly maxFailures?: number;
  readonly fresh?: boolean;
  readonly encoding?: string;
}

const EXAMPLES = `
Examples:
  everyway sweep space.yaml --redis redis://127.0.0.1 --chunk 1000000
  everyway sweep tests.json --redis redis://127.0.0.1 --chunk 20 --queue tests --fresh

Workers do the ranges: everyway work --help`;

/** Where stderr is a log, which cannot redraw a line. */
const SECONDS_BETWEEN_LINES = 10;

export function addSweepCommand(program: Command, argv: readonly string[]): void {
  const command = program.command("sweep").description("spread a space over workers, through Redis");
  if (!argv.includes("sweep")) return;
  addQueueFlags(command.argument("<spec>", "a JSON or YAML file; - is standard input"))
    .requiredOption("--chunk <n>", "tuples in a range", rankFlag)
    .option("--attempts <n>", "tries before a range has failed for good (3)", wholeFlag)
    .option("--max-failures <n>", "stop once this many ranges have failed for good (100)", wholeFlag)
    .option("--fresh", "forget what the queue holds, and start from the first range")
    .option("--encoding <name>", ENCODING_HELP)
    .addOption(maxStatesOption())
    .option("-q, --quiet", "report only failures")
    .addHelpText("after", EXAMPLES)
    .action(sweep);
}

async function sweep(path: string, flags: Flags): Promise<void> {
  const queue = await loadQueue();
  const space = openPlan(await readSpecFile(path, flags), flags);
  const display = flags.quiet ? undefined : new Display();
  await untilStopped(async (signal) => {
    const result = await queue
      .runSweep(space, {
        ...flags,
        limits: { maxStates: flags.maxStates },
        signal,
        onNotice: (message) => display?.say(withFreshFlag(message)),
        onProgress: (progress) => display?.show(progress),
      })
      .finally(() => display?.clear());
    if (!result.finished) reportFailures(result, queue);
    else if (display?.hasProgressed) report(`finished: ${queue.counted(result.ranges, "range")} done`);
  }, "stopped; the same command continues the sweep");
}

function reportFailures(
  { ranges, done, failed }: SweepResult,
  { counted, describeRange }: QueueModule,
): never {
  for (const range of failed) report(`${describeRange(range)} failed: ${range.reason}`);
  const left = ranges - done - BigInt(failed.length);
  const early = left > 0n ? `, so the sweep stopped with ${grouped(left)} more to do (--max-failures)` : "";
  const found = `${grouped(failed.length)} of ${counted(ranges, "range")} failed for good${early}`;
  throw new Error(`${found}; the same command tries them again`);
}

class Display {
  private readonly line = new ProgressLine(true);
  private readonly isLog = !isTerminal(2);
  private nextLogLine = process.uptime() + SECONDS_BETWEEN_LINES;
  /** The rate leaves out earlier runs, and the wait for a first worker. */
  private start: { readonly done: bigint; readonly seconds: number } | undefined;
  hasProgressed = false;

  show(progress: SweepProgress): void {
    const now = process.uptime();
    this.hasProgressed = true;
    if (progress.running > 0) this.start ??= { done: progress.done, seconds: now };
    this.line.update(() => this.describe(progress));
    if (!this.isLog || now < this.nextLogLine) return;
    this.nextLogLine = now + SECONDS_BETWEEN_LINES;
    report(this.describe(progress));
  }

  say(message: string): void {
    this.clear();
    report(message);
  }

  clear(): void {
    this.line.clear();
  }

  private describe({ ranges, done, running, failed }: SweepProgress): string {
    const parts = [`${(done * 100n) / ranges}%`, `${grouped(done)} of ${grouped(ranges)} ranges`];
    parts.push(running > 0 ? `${running} running` : "waiting for workers");
    if (failed > 0) parts.push(`${grouped(failed)} failed`);
    if (this.start && running > 0 && done > this.start.done) {
      const secondsEach = (process.uptime() - this.start.seconds) / Number(done - this.start.done);
      parts.push(`${describeDuration(secondsEach * Number(ranges - done))} left`);
    }
    return parts.join(" · ");
  }
}
