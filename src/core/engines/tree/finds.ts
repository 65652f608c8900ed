// A search is `Work` with many results: a generator that yields each as it is known, and undefined to give way.
import type { Ratio } from "../../expressions/ratio.js";
import type { Work } from "../../ground/work.js";
import type { Layout } from "../../spaces/source.js";

// biome-ignore lint/suspicious/noConfusingVoidType: `yield*` over `Work` yields void
export type Finds<Result> = Generator<Result | void, void, void>;

export interface Found {
  readonly values: unknown[];
  readonly layout: Layout;
}

export interface Scored extends Found {
  /** Higher is better: a score to minimize is negated. */
  readonly score: Ratio;
  /** Of a tuple of a counted space. */
  readonly rank?: () => Work<bigint>;
}

/** Null if there are no more. */
export function* nextOf<Result>(finds: Finds<Result>): Work<Result | null> {
  for (;;) {
    const { done, value } = finds.next();
    if (done) return null;
    if (value !== undefined) return value;
    yield;
  }
}

export function* mapped<From, To>(finds: Finds<From>, change: (found: From) => To): Finds<To> {
  for (const found of finds) yield found === undefined ? undefined : change(found);
}

/** Memory for what comes and goes during a search, such as the tuples that wait to be sent. */
export interface Shelf {
  readonly maxBytes: number;
  /** Says how much of it is in use. */
  use(bytes: number): void;
}
