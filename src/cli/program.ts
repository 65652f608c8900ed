import { Command } from "commander";
import { report } from "./failure.js";

export function createProgram(): Command {
  const program = new Command("everyway")
    .description("Count and list every way to arrange things.")
    .exitOverride()
    .configureOutput({ outputError: (message) => report(message.replace(/^error: /, "")) });
  return program;
}
