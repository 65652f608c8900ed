import { isIP } from "node:net";
import { badInput, grouped, quoted } from "../core/ground/errors.js";

/** A count from `least` to `most`, or the fallback where none is given. */
export function countOption(value: unknown, name: string, fallback: number, [least, most]: Bounds): number {
  if (value === undefined) return fallback;
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
  const reason = `expected a whole number from ${grouped(least)} to ${grouped(most)}, found ${quoted(value)}`;
  throw badInput(reason, [name]);
}

type Bounds = readonly [least: number, most: number];

export function queueName(name: unknown = "default"): string {
  if (typeof name === "string" && /^[\w.-]{1,100}$/.test(name)) return name;
  throw badInput(`expected up to 100 letters, digits, ".", "_" and "-", found ${quoted(name)}`, ["queue"]);
}

/** The host and port: the only part of the URL that a message may show. */
export function redisAddress(url: unknown): string {
  const parts = typeof url === "string" && URL.canParse(url) ? new URL(url) : undefined;
  // An unescaped "/", "?" or "#" in a password would make the start of it look like a port.
  const isWhole = parts && /^(\/\d*)?$/.test(parts.pathname) && !/@/.test(parts.search + parts.hash);
  if (
    isWhole &&
    /^rediss?:\/\//.test(url as string) &&
    parts.hostname !== "" &&
    !/%(?![\da-f]{2})/i.test(parts.href)
  ) {
    return `${parts.hostname}:${parts.port || 6379}`;
  }
  throw badInput("expected a URL such as redis://:password@host:6379/0, its password percent-encoded", [
    "redis",
  ]);
}

/** ioredis sends no server name (SNI), by which hosted Redis services choose the certificate and the database. */
export function tlsOptions(url: string): { tls?: { servername: string } } {
  const { protocol, hostname } = new URL(url);
  const isName = !hostname.startsWith("[") && isIP(hostname) === 0;
  return protocol === "rediss:" && isName ? { tls: { servername: hostname } } : {};
}
