// `everyway work`.

import type { Command, Option } from "commander";
import { badInput } from "../core/ground/errors.js";
import type { Rendering } from "../queue/outputs/rendering.js";
import type { Output } from "../queue/work.js";
import { renderChunks } from "../render/index.js";
import { report, systemReasonOf } from "./failure.js";
import { boundedFlag, wholeFlag } from "./flags.js";
import { addFormatFlags, type FormatFlags, renderOptionsOf } from "./output/format-flags.js";
import { addQueueFlags, loadQueue, type QueueFlags, type QueueModule, untilStopped } from "./sweep-queue.js";

interface Flags extends QueueFlags, FormatFlags {
  readonly outputDir?: string;
  readonly exec?: string;
  readonly concurrency?: number;
  readonly lease?: number;
  readonly wait?: number;
}

const EXAMPLES = `
Examples:
  everyway work --redis redis://127.0.0.1 --output-dir out --format csv
  everyway work --redis redis://127.0.0.1 --format jsonl --exec './score > scores/$EVERYWAY_RANGE'

A range may run twice. The command also gets EVERYWAY_FROM and EVERYWAY_LIMIT.`;

const DAY_SECONDS = 86_400;

export function addWorkCommand(program: Command, argv: readonly string[]): void {
  const command = program.command("work").description("do the ranges of a sweep");
  if (!argv.includes("work")) return;
  addQueueFlags(command)
    .option("--output-dir <dir>", "write a file for each range")
    .option("--exec <command>", "run this shell command for each range, with the tuples on its input")
    .option("--concurrency <n>", "ranges in hand at once, for --exec (1)", wholeFlag)
    .option(
      "--lease <seconds>",
      "how long a worker that dies keeps its ranges (15)",
      boundedFlag(1, DAY_SECONDS),
    )
    .option("--wait <seconds>", "give up if no sweep is under way by then", boundedFlag(0, 365 * DAY_SECONDS))
    .option("-q, --quiet", "report only what ends the worker");
  // The listing commands' flags, less their one file.
  const formatFlags = addFormatFlags(command.createCommand()).options;
  for (const option of formatFlags) if (option.long !== "--output") command.addOption(reworded(option));
  command.addHelpText("after", EXAMPLES).action(work);
}

function reworded(option: Option): Option {
  if (option.long === "--header") option.description = "name the columns in every file, not just the first";
  return option;
}

async function work(flags: Flags): Promise<void> {
  if ((flags.outputDir === undefined) === (flags.exec === undefined)) {
    throw badInput("give either --output-dir or --exec");
  }
  const queue = await loadQueue();
  const output = outputOf(flags, queue);
  const onNotice = flags.quiet ? undefined : report;
  const [leaseMs, waitMs] = [flags.lease, flags.wait].map((seconds) => seconds && seconds * 1000);
  await untilStopped(async (signal) => {
    const { finished, done } = await queue.runWorker(output, { ...flags, leaseMs, waitMs, signal, onNotice });
    const share = `this worker did ${queue.counted(done, "range")}`;
    if (!finished) throw new Error(`no sweep is under way: it has failed, or was never started; ${share}`);
    onNotice?.(`the sweep is finished; ${share}`);
  }, "stopped; other workers will do the ranges that were in hand");
}

function outputOf(flags: Flags, { CommandOutput, DirectoryOutput }: QueueModule): Output {
  const { exec, outputDir = "" } = flags;
  if (exec?.trim() === "") throw badInput("--exec needs a command");
  // A command sees one range alone, so each has the header. Files are laid end to end.
  if (exec !== undefined) return new CommandOutput(exec, renderingOf(flags, flags.header ?? true));
  const rendering = renderingOf(flags, flags.header);
  try {
    return new DirectoryOutput(outputDir, rendering);
  } catch (error) {
    throw badInput(`--output-dir: cannot write in ${outputDir || '""'}: ${systemReasonOf(error)}`);
  }
}

/** Unless `header` says otherwise, only the first range has one. */
function renderingOf(flags: Flags, header: boolean | undefined): Rendering {
  const options = renderOptionsOf(flags, true);
  const { format, separator, groupSeparator, field, guardFormulas } = options;
  const isTable = format === "csv" || format === "tsv";
  const words = [
    `--format ${format}`,
    separator !== undefined && `--separator ${JSON.stringify(separator)}`,
    groupSeparator !== undefined && `--group-separator ${JSON.stringify(groupSeparator)}`,
    field !== undefined && `--field ${JSON.stringify(field)}`,
    isTable && header !== undefined && (header ? "--header" : "--no-header"),
    isTable && !guardFormulas && "--no-formula-guard",
  ];
  return {
    description: words.filter(Boolean).join(" "),
    extension: format === "text" ? "txt" : format,
    chunksOf: ({ source, range }) =>
      renderChunks(source, range, { ...options, header: header ?? range.index === 0n }),
  };
}
