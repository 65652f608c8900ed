// Fast paths work on one plain source at a time, so a span is first cut into legs.

import { lastIndexAtMost, minBig } from "../../ground/math/bigint.js";
import type { Chain } from "../combinators/chain.js";
import { indexedOf } from "../combinators/shuffle.js";
import { Slice } from "../combinators/slice.js";
import { BySize } from "../families/selections/by-size.js";
import { IndexedSource } from "../indexed-source.js";
import type { Source } from "../source.js";
import type { Span } from "./walk.js";

/** A span, never empty, of a source that is no chain or slice. Subsets get one leg for each size. */
export interface Leg extends Span {
  readonly source: Source;
}

export function* legsOf(source: Source, span: Span): Generator<Leg> {
  if (span.limit === 0n) return;
  if (source instanceof Slice) {
    yield* legsOf(source.whole, { from: source.from + span.from, limit: span.limit });
  } else if (isChain(source)) {
    for (const [part, { from, limit }] of cutAt(source.starts, span)) {
      yield* legsOf(source.parts[part], { from: from - source.starts[part], limit });
    }
  } else if (source instanceof IndexedSource && source.family instanceof BySize) {
    for (const [, piece] of cutAt(source.family.starts, span)) yield { source, ...piece };
  } else yield { source: indexedOf(source) ?? source, ...span };
}

/** `instanceof` would put chains into every bundle. */
const isChain = (source: Source): source is Chain => "sources" in source;

function* cutAt(starts: readonly bigint[], span: Span): Generator<[number, Span]> {
  const end = span.from + span.limit;
  for (let part = lastIndexAtMost(starts, span.from), from = span.from; from < end; part++) {
    const to = minBig(end, starts[part + 1] ?? end);
    yield [part, { from, limit: to - from }];
    from = to;
  }
}
