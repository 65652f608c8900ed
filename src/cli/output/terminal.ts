import { fstatSync } from "node:fs";

/** node:tty is slow to load, so it is asked only about devices. */
export function isTerminal(fd: number): boolean {
  return fstatSync(fd).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(fd);
}
