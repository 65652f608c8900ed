// A listing command without the cost of a process.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { createProgram } from "../../src/cli/program.js";
import { folderWith } from "./support.js";

vi.stubGlobal("EVERYWAY_VERSION", "0.0.0");

/** A command as one text is split at its spaces; the other arguments are passed as they are. */
export async function output(command: string, ...others: string[]) {
  const path = join(folderWith(), "output");
  const args = [...command.split(" "), ...others, "--output", path];
  await createProgram(args).parseAsync(args, { from: "user" });
  return readFileSync(path, "utf8");
}

export const lines = async (command: string, ...others: string[]) =>
  (await output(command, ...others)).split("\n").slice(0, -1);
