// Looks through chains, slices and ranges of sizes, to the stretches that one path can list.
import { Chain } from "../../core/combinators/chain.js";
import { Slice } from "../../core/combinators/slice.js";
import { BySize } from "../../core/families/selections/by-size.js";
import { IndexedSource } from "../../core/indexed-source.js";
import { lastIndexAtMost, maxBig, minBig } from "../../core/math/bigint.js";
import type { Span } from "../../core/reading/walk.js";
import type { Source } from "../../core/source.js";

export interface Segment {
  readonly source: Source;
  /** Not empty, and short enough to be counted in a number. */
  readonly span: Span;
}

const LONGEST = BigInt(Number.MAX_SAFE_INTEGER);

export function* segmentsOf(source: Source, span: Span): Generator<Segment> {
  if (source instanceof Slice) {
    yield* segmentsOf(source.whole, { from: source.from + span.from, limit: span.limit });
  } else if (source instanceof Chain) {
    for (const [part, { from, limit }] of cutAt(source.starts, span)) {
      yield* segmentsOf(source.parts[part], { from: from - source.starts[part], limit });
    }
  } else {
    const starts =
      source instanceof IndexedSource && source.family instanceof BySize ? source.family.starts : [0n];
    for (const [, { from, limit }] of cutAt(starts, span)) {
      for (let done = 0n; done < limit; done += LONGEST) {
        yield { source, span: { from: from + done, limit: minBig(LONGEST, limit - done) } };
      }
    }
  }
}

/** The share of a span that each part has, given the rank at which each starts. */
function* cutAt(starts: readonly bigint[], span: Span): Generator<[part: number, share: Span]> {
  if (span.limit === 0n) return;
  const end = span.from + span.limit;
  for (let part = lastIndexAtMost(starts, span.from); part < starts.length && starts[part] < end; part++) {
    const from = maxBig(span.from, starts[part]);
    yield [part, { from, limit: minBig(end, starts[part + 1] ?? end) - from }];
  }
}
