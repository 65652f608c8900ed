#!/usr/bin/env node
import { CommanderError } from "commander";
import { exitCodeOf, report } from "./failure.js";
import { createProgram } from "./program.js";

try {
  await createProgram(process.argv).parseAsync();
} catch (error) {
  // Commander has already written its own message, or the help.
  if (!(error instanceof CommanderError)) report(error instanceof Error ? error.message : String(error));
  process.exitCode = exitCodeOf(error);
}
