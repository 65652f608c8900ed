import { type BigIntStats, fstatSync } from "node:fs";

/** After a plain stat of a pipe, Node's realpath stops following links, and packages behind one load wrongly. */
export function statsOf(fd: number): BigIntStats {
  return fstatSync(fd, { bigint: true });
}

/** node:tty is slow to load, so it is asked only about devices. */
export function isTerminal(fd: number): boolean {
  return statsOf(fd).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(fd);
}
