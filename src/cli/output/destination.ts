// Standard output, or what --output names.

import { openSync, statSync } from "node:fs";
import { badInput, quoted } from "../../core/ground/errors.js";
import { isReaderGone, report, systemCodeOf, systemReasonOf } from "../failure.js";
import { AtomicFile } from "./atomic-file.js";
import { type Sink, sinkOf } from "./sinks.js";
import { isTerminal, statsOf } from "./terminal.js";

export interface Destination {
  readonly sink: Sink;
  readonly isTerminal: boolean;
  /** Only for an ordinary file. Devices and pipes are written as they are. */
  readonly file?: AtomicFile;
}

/**
 * Runs `write` on the destination, which it commits or keeps. After a failure files are as they
 * were. A reader that leaves, as `head` does, is no failure.
 */
export async function writeTo(
  path: string | undefined,
  tag: string | undefined,
  write: (destination: Destination) => Promise<void>,
): Promise<void> {
  const destination = path === undefined || path === "-" ? direct(1) : open(path, tag);
  try {
    await write(destination);
  } catch (error) {
    destination.file?.discard();
    if (isReaderGone(error)) return;
    if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
    const outcome = destination.file ? "; nothing was replaced" : "";
    throw new Error(`cannot write ${path ?? "the output"}: ${systemReasonOf(error)}${outcome}`);
  }
}

function direct(fd: number): Destination {
  return { sink: sinkOf(fd), isTerminal: isTerminal(fd) };
}

function open(path: string, tag: string | undefined): Destination {
  if (/(^|\/)$/.test(path)) throw badInput(`--output needs the name of a file, found ${quoted(path)}`);
  try {
    const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
    // Such as /dev/stdout: the shell has opened that file already, perhaps to append to it.
    const stdout = statsOf(1);
    if (stats?.ino && stats.ino === stdout.ino && stats.dev === stdout.dev) return direct(1);
    if (stats && !stats.isFile()) return direct(openSync(path, "w"));
    const file = new AtomicFile(path, tag);
    return { ...direct(file.fd), file };
  } catch (error) {
    const message = `cannot write ${path}: ${systemReasonOf(error)}`;
    throw systemCodeOf(error) === "ENOSPC" ? new Error(message) : badInput(message);
  }
}

/** For an output that is short, such as a count. */
export function writeLine(path: string | undefined, text: string): Promise<void> {
  return writeTo(path, undefined, async ({ sink, file }) => {
    await sink.write({ bytes: Buffer.from(`${text}\n`), tuples: 1 });
    file?.commit();
  });
}

/** To a person, an empty screen looks like a fault. Scripts get no line, as from grep. */
export function noteNoTuples({ isTerminal }: Destination, { quiet }: { readonly quiet?: boolean }): void {
  if (isTerminal && !quiet) report("there is nothing to list: no tuple fits");
}
