import { type BigIntStats, fstatSync } from "node:fs";

/** `bigint` avoids a fault in Node: after a plain stat of a pipe it stops following links, as pnpm's packages need. */
export function statsOf(fd: number): BigIntStats {
  return fstatSync(fd, { bigint: true });
}

/** node:tty is slow to load, so it is asked only about devices. */
export function isTerminal(fd: number): boolean {
  return statsOf(fd).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(fd);
}
