// The real command, in a process of its own and a folder of its own.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { CLI } from "../support/server.js";

/** A folder that holds these files until the test ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "everyway-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export const fileWith = (name: string, content: string | Uint8Array) =>
  join(folderWith({ [name]: content }), name);

const argsOf = (command: string | string[]) => (Array.isArray(command) ? command : command.split(" "));

export function everyway(command: string | string[], options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...argsOf(command)], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout, stderr };
}

/** A script for sh, in which `everyway` is the command. */
export function shell(script: string, cwd?: string) {
  const prelude = `everyway() { "${process.execPath}" "${CLI}" "$@"; }\n`;
  const { status, stdout, stderr } = spawnSync("sh", ["-c", prelude + script], { cwd, encoding: "utf8" });
  return { status, stdout, stderr };
}

/** Nobody reads its output until `ended` is called. */
export function start(command: string | string[], options = {}) {
  const child = spawn(process.execPath, [CLI, ...argsOf(command)], options);
  onTestFinished(() => void child.kill("SIGKILL"));
  // With a listener, what is buffered is not thrown away at the exit.
  child.stdout.on("readable", () => {});
  const exited = once(child, "exit");
  const stderr = child.stderr.toArray().then((chunks) => chunks.join(""));
  const ended = async () => {
    const stdout = Buffer.concat(await child.stdout.toArray()).toString();
    return { status: (await exited)[0], stdout, stderr: await stderr };
  };
  return { child, exited, stderr, ended };
}

export const until = (condition: () => unknown) => vi.waitUntil(condition, { timeout: 100_000, interval: 5 });

/** The lines that the command writes on stderr from now until the test ends. */
export function capturedNotes() {
  const notes: string[] = [];
  const spy = vi
    .spyOn(process.stderr, "write")
    .mockImplementation((text) => notes.push(String(text).trim()) > 0);
  onTestFinished(() => spy.mockRestore());
  return notes;
}
