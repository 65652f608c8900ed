// The best tuples of any space. Slices and reverses pass down to the spaces beneath as a stretch of ranks,
// and a chain merges the best of its parts.

import { depthFirst } from "../../engines/tree/depth-first.js";
import { type Finds, mapped } from "../../engines/tree/finds.js";
import { EverywayError } from "../../ground/errors.js";
import { maxBig, minBig } from "../../ground/math/bigint.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Model } from "../../ruled/model.js";
import { modelOfSource, ownModelOf } from "../../ruled/source-model.js";
import { Chain } from "../../spaces/combinators/chain.js";
import { Reverse, reverseSource } from "../../spaces/combinators/reverse.js";
import { Shuffle } from "../../spaces/combinators/shuffle.js";
import { Slice } from "../../spaces/combinators/slice.js";
import type { Source } from "../../spaces/source.js";
import { between } from "./between.js";
import { bestByBounds, byScan, type Ranking } from "./contests.js";
import { merged } from "./merge.js";
import { cursorsOf, foundAt, type Part, treeOf, type Uncounted } from "./part.js";
import type { Scoring } from "./scores/scoring.js";
import type { SearchMeter } from "./search-meter.js";
import { type Stretch, shuffledTies } from "./shuffled-ties.js";

/** Adds to `scoring` each space that the part is made of. */
export function* rankingOfPart(part: Part, scoring: Scoring, maxStates: number): Work<Ranking> {
  const { uncounted, backwards } = part;
  if (uncounted) return rankingOfUncounted(uncounted, backwards, scoring);
  const source = yield* part.count(maxStates);
  return yield* rankingOf(source, { from: 0n, end: source.count, backwards }, scoring);
}

function rankingOfUncounted(uncounted: Uncounted, backwards: boolean, scoring: Scoring): Ranking {
  const { shape } = uncounted;
  const problem = "problem" in uncounted ? uncounted.problem : null;
  scoring.add(shape, problem?.base.alphabet);
  function* tuples(meter: SearchMeter): Finds<ReturnType<typeof foundAt> & { copy(): unknown[] }> {
    yield* mapped(depthFirst(yield* treeOf(uncounted, false, meter), backwards), (tree) => {
      const found = foundAt(tree, uncounted);
      return { ...found, copy: () => found.values };
    });
  }
  return (meter, wanted) => {
    const term = problem && scoring.termOver(problem.base.alphabet);
    if (!problem || !term) return byScan(tuples, shape, scoring)(meter, wanted);
    return bestByBounds({ problem, shape, backwards }, term, meter, wanted);
  };
}

function* rankingOf(source: Source, stretch: Stretch, scoring: Scoring): Work<Ranking> {
  const { from, end, backwards } = stretch;
  const { count } = source;
  if (source instanceof Slice) {
    const within = { from: source.from + from, end: source.from + end, backwards };
    return reranked(yield* rankingOf(source.whole, within, scoring), (rank) => rank - source.from);
  }
  if (source instanceof Reverse) {
    const mirrored = { from: count - end, end: count - from, backwards: !backwards };
    return reranked(yield* rankingOf(source.forwards, mirrored, scoring), (rank) => count - 1n - rank);
  }
  if (source instanceof Chain && count > 0n) {
    const rankings: Ranking[] = [];
    for (const [i, part] of source.parts.entries()) {
      const start = source.starts[i];
      const clamped = (rank: bigint): bigint => maxBig(0n, minBig(rank - start, part.count));
      const within = { from: clamped(from), end: clamped(end), backwards };
      rankings.push(reranked(yield* rankingOf(part, within, scoring), (rank) => start + rank));
    }
    return merged(backwards ? rankings.reverse() : rankings);
  }
  const scan = scanOf(source, stretch, scoring);
  if (source instanceof Shuffle) {
    const beneath = yield* rankingOf(source.unshuffled, { from: 0n, end: count, backwards: false }, scoring);
    // Of the best beneath, only one in so many is in a short stretch, which is then quicker to scan.
    return (end - from) ** 2n < count ? scan : shuffledTies(source, stretch, beneath, scoring);
  }
  const { shape } = source;
  const model = yield* affordableModelOf(source, scoring.meter);
  scoring.add(shape, model?.problem.base.alphabet);
  return function* (meter, wanted) {
    const score = model && from < end ? scoring.termOver(model.problem.base.alphabet) : null;
    if (!model || !score) return yield* scan(meter, wanted);
    const filter = end - from < count ? yield* between(model, from, end - 1n) : undefined;
    yield* bestByBounds({ ...model, shape, backwards, filter }, score, meter, wanted);
  };
}

/** Null where the factors are too large to list. */
function* affordableModelOf(source: Source, meter: Meter): Work<Model | null> {
  try {
    return (
      ownModelOf(source) ?? (yield* meter.within(Math.max(1, meter.spare / 2), modelOfSource(source, meter)))
    );
  } catch (error) {
    if (error instanceof EverywayError) return null;
    throw error;
  }
}

function scanOf(source: Source, { from, end, backwards }: Stretch, scoring: Scoring): Ranking {
  const span = { from: backwards ? source.count - end : from, limit: end - from };
  const tuples = () => cursorsOf(backwards ? reverseSource(source) : source, span);
  return byScan(tuples, source.shape, scoring, (place) =>
    backwards ? end - 1n - BigInt(place) : from + BigInt(place),
  );
}

function reranked(ranking: Ranking, change: (rank: bigint) => bigint): Ranking {
  return (meter, wanted) =>
    mapped(ranking(meter, wanted), (tuple) => ({
      ...tuple,
      *rank() {
        return change(yield* (tuple.rank as () => Work<bigint>)());
      },
    }));
}
