import { checkSignal, knownOptions } from "../core/ground/arguments.js";
import { badInput, quoted } from "../core/ground/errors.js";
import { readRank } from "../spec/rank.js";
import type { Spec } from "../spec/types.js";

export interface Progress {
  /** Tuples that the consumer has taken. */
  readonly done: bigint;
  /** Tuples in the whole stream. */
  readonly total: bigint;
}

export interface TextOptions {
  readonly separator?: string;
  readonly field?: string;
}

export interface StreamOptions {
  /** The rank to start at; 0 by default. */
  readonly from?: bigint | number | string;
  /** The most tuples to give, however often the stream resumes. */
  readonly limit?: bigint | number | string;
  /** The most tuples to give in a second. */
  readonly perSecond?: number;
  /** Adds each tuple's `text`. */
  readonly text?: boolean | TextOptions;
  /** The most ranks asked for at a time. At most two windows are held. */
  readonly window?: number;
  /** Failures in a row to bear. By default 5 until the server has answered once, then 20. */
  readonly retries?: number;
  /** Aborting makes the loop throw the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called before the first tuple, and after each batch has been taken. */
  readonly onProgress?: (progress: Progress) => void;
}

/** The options once checked, with their defaults. */
export interface Settings {
  readonly of: Spec;
  readonly from: bigint;
  readonly limit: bigint | undefined;
  readonly perSecond: number;
  readonly text: TextOptions | undefined;
  readonly window: number;
  readonly retries: number | undefined;
}

export const READING_OPTIONS = ["from", "limit", "perSecond", "text", "window", "retries", "signal"] as const;

const DEFAULT_WINDOW = 20_000;

export function settingsOf(spec: Spec, options: StreamOptions): Settings {
  const { from = 0n, limit, perSecond = Infinity, text, window = DEFAULT_WINDOW, retries } = options;
  check("perSecond", perSecond, perSecond > 0, "a number above 0");
  check("window", window, Number.isSafeInteger(window) && window > 0, "a whole number above 0");
  if (retries !== undefined) check("retries", retries, retries >= 0, "a number of 0 or more");
  checkSignal(options.signal);
  return {
    of: snapshotOf(spec),
    from: readRank(from, ["from"], Infinity),
    limit: limit === undefined ? undefined : readRank(limit, ["limit"], Infinity),
    perSecond,
    text: text === true ? {} : text ? knownOptions(text, ["separator", "field"], "text") : undefined,
    window,
    retries,
  };
}

function check(name: string, value: unknown, holds: boolean, expected: string): void {
  if (typeof value === "number" && holds) return;
  throw badInput(`expected ${expected}, found ${quoted(value)}`, [name]);
}

/** Each window sends the spec again, so later changes to the caller's object must not reach it. */
function snapshotOf(spec: Spec): Spec {
  if (typeof spec !== "object" || spec === null) throw badInput(`expected a spec, found ${quoted(spec)}`);
  const json = JSON.stringify(spec, (_key, value: unknown) => {
    if (typeof value === "number" && !Number.isFinite(value)) throw badInput(`JSON cannot hold ${value}`);
    return typeof value === "bigint" ? String(value) : value;
  });
  return JSON.parse(json);
}
