// Whatever goes wrong ends as one line on stderr and an exit code.
import { CommanderError } from "commander";
import { EverywayError } from "../core/errors.js";

const FAILED = 1;
const MISTAKE = 2;

/** Users' text may hold line breaks or terminal escapes, and neither may act here. */
export function report(message: string): void {
  const line = message
    .trim()
    .replace(/\s*\n\s*/g, " ")
    .replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
  process.stderr.write(`everyway: ${line}\n`);
}

export function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : MISTAKE;
  return error instanceof EverywayError ? MISTAKE : FAILED;
}
