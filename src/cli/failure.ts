// Whatever goes wrong ends as one line on stderr and an exit code.

import { getSystemErrorMap } from "node:util";
import { CommanderError } from "commander";
import { badInput, EverywayError, type InputPath, markedUncountable } from "../core/ground/errors.js";
import { flagNamed } from "../files/remark.js";

const FAILED = 1;
const MISTAKE = 2;

/** One line on stderr. Users' text may hold line breaks or terminal escapes, and neither may act here. */
export function report(message: string): void {
  const line = message
    .trim()
    .replace(/\s*\n\s*/g, " ")
    .replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
  writeStderr(`everyway: ${line}\n`);
}

/** A stderr that has closed, as after a hang-up, must not turn a message into a crash. */
export function writeStderr(text: string): void {
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  process.stderr.write(text);
}

export function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : MISTAKE;
  return error instanceof EverywayError ? MISTAKE : FAILED;
}

/** A mistake at a flag, or at a file's line. */
export function mistakeAt(place: string, reason: string): EverywayError {
  return badInput(`${place}: ${reason}`);
}

/** Such as "ENOENT". */
export function systemCodeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function isReaderGone(error: unknown): boolean {
  return ["EPIPE", "ECONNRESET"].includes(systemCodeOf(error) ?? "");
}

/** What the system refused, in words and without the call that was made. */
export function systemReasonOf(error: unknown): string {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  if (code === "ENOSPC") return "the disk is full (no space left on device)";
  if (code === "EISDIR") return "it is a directory";
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** Words a refusal in the user's terms: by a flag, or by a file's line. */
export type Explain = (path: InputPath, reason: string) => string;

/** The same refusal in the user's terms. Other errors pass unchanged. */
export function explained(error: unknown, explain: Explain): unknown {
  if (!(error instanceof EverywayError)) return error;
  // The library names the limit as an option, and here people know it as a flag.
  const reason = error.reason.replace("(maxStates)", "(--max-states)");
  const refusal = new EverywayError(error.code, explain(error.path, reason));
  return error.uncountable ? markedUncountable(refusal, error.uncountable) : refusal;
}

/** For a function whose options are flags of the same names. */
export const explainByOption: Explain = ([option], reason) =>
  option === undefined ? reason : `${flagNamed(`${option}`)}: ${reason}`;
