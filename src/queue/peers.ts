import { statSync } from "node:fs";
import { createRequire } from "node:module";

interface Peers {
  bullmq: typeof import("bullmq");
  ioredis: typeof import("ioredis");
}

const PEERS = ["bullmq", "ioredis"];
const load = createRequire(import.meta.url);

export function loadPeer<Name extends keyof Peers>(name: Name): Peers[Name] {
  // If its last stat was of a pipe, Node stops following symbolic links to packages, as pnpm makes them.
  statSync(process.execPath);
  return load(name);
}

/** Throws one line unless the optional peer dependencies are installed. */
export function requirePeers(): void {
  const missing = PEERS.filter((name) => {
    try {
      return !load.resolve(name);
    } catch {
      return true;
    }
  });
  if (missing.length === 0) return;
  const error = new Error(
    `sweeps need ${missing.join(" and ")}, installed beside everyway: npm install bullmq@6 ioredis@5`,
  );
  error.stack = `Error: ${error.message}`;
  throw error;
}
