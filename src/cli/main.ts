import { CommanderError } from "commander";
import { exitCodeOf, report } from "./failure.js";
import { createProgram } from "./program.js";

async function main(): Promise<void> {
  await createProgram(process.argv).parseAsync();
}

main().catch((error: unknown) => {
  // Commander has already written its own message, or the help.
  if (!(error instanceof CommanderError)) report(error instanceof Error ? error.message : String(error));
  process.exitCode = exitCodeOf(error);
});
