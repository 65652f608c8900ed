// Processes that a test starts, all of which end with it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";

export function until(check: () => unknown) {
  return vi.waitUntil(check, { timeout: 90_000, interval: 20 });
}

export function temporaryDirectory() {
  const path = mkdtempSync(join(tmpdir(), "everyway-"));
  onTestFinished(() => rmSync(path, { recursive: true, force: true, maxRetries: 5 }));
  return path;
}

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export function start(command: string, args: string[], options = {}, lastSignal = "SIGKILL") {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      seen[name] += text;
    });
  }
  const exited = once(child, "exit");
  const ended = once(child, "close").then(([code]) => ({ code, ...seen }));
  const stop = (signal = lastSignal) => child.kill(signal) && exited;
  onTestFinished(() => stop());
  return {
    child,
    seen,
    ended,
    stop,
    says: (text: string) => until(() => (seen.stdout + seen.stderr).includes(text)),
  };
}

/** A process that has ended but was not yet reaped does not count. */
export function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
