// The real command's server, in a process of its own, on a free loopback port.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

export async function spawnServer({ args = [], env = {}, nodeArgs = [], port = 0 } = {}) {
  const child = spawn(process.execPath, [...nodeArgs, CLI, "serve", "--port", String(port), ...args], {
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const exited = once(child, "exit");
  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
        const match = /http:\/\/[^\s"]+\/graphql/.exec(output);
        if (match) resolve(match[0]);
      });
    }
    exited.then(() => reject(new Error(`the server ended before it listened:\n${output}`)));
  });
  return {
    url,
    wsUrl: url.replace(/^http/, "ws"),
    origin: new URL(url).origin,
    port: Number(new URL(url).port),
    child,
    output: () => output,
    /** Resolves to the exit code and signal. */
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return exited;
    },
  };
}
