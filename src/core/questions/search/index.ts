// Search: the tuples of a space in order, best first or at random, whether or not it can be counted.

import { depthFirst } from "../../engines/tree/depth-first.js";
import { type Finds, type Found, mapped, nextOf } from "../../engines/tree/finds.js";
import { randomWalk } from "../../engines/tree/random-walk.js";
import { Budget } from "../../ground/budget.js";
import { Mixer } from "../../ground/math/mixer.js";
import { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { Chain } from "../../spaces/combinators/chain.js";
import { Shuffle } from "../../spaces/combinators/shuffle.js";
import type { Source } from "../../spaces/source.js";
import { merged } from "./merge.js";
import { bandsOf, cursorsOf, foundAt, foundBy, type Part, sourceOf, treeOf } from "./part.js";
import { rankingOfPart } from "./ranking.js";
import { type Objective, Scoring } from "./scores/scoring.js";
import { quickStates, type SearchLimits, type SearchMeter } from "./search-meter.js";
import { attempts, betweenCounts, firstToFinish } from "./ways.js";

export interface Question {
  /** At most one of these two. */
  readonly objective?: Objective;
  readonly seed?: string;
  /** No more than this many are read. */
  readonly wanted: number;
}

export interface Answer extends Found {
  readonly score?: string;
}

/** Checks the question. The search itself goes on only as it is read. */
export function* searchOf(
  parts: readonly Part[],
  question: Question,
  limits: SearchLimits,
): Work<Finds<Answer>> {
  const { objective, seed, wanted } = question;
  if (objective) return yield* best(parts, objective, wanted, limits);
  return seed === undefined ? inOrder(parts, limits) : atRandom(parts, seed, limits);
}

function* best(
  parts: readonly Part[],
  objective: Objective,
  wanted: number,
  limits: SearchLimits,
): Work<Finds<Answer>> {
  const scoring = new Scoring(objective, new Meter(new Budget({ maxStates: limits.maxStates })));
  const rankings = [];
  for (const part of parts) rankings.push(yield* rankingOfPart(part, scoring, limits.maxStates));
  yield* scoring.bindAll();
  const ranking = merged(rankings);
  const ways = attempts((meter) => ranking(meter, wanted), limits, scoring.parts);
  return (function* () {
    const finds = firstToFinish(ways, true);
    const first = yield* nextOf(finds);
    scoring.refuseMissingFields();
    if (!first) return;
    const shown = ({ values, layout, score }: typeof first): Answer => ({
      values,
      layout,
      score: scoring.text(score),
    });
    yield shown(first);
    yield* mapped(finds, shown);
  })();
}

function* inOrder(parts: readonly Part[], limits: SearchLimits): Finds<Answer> {
  // A count only makes this quicker, whereas it makes a draw uniform.
  const briefly = Math.floor(quickStates(limits.maxStates) / 4);
  for (const part of parts) {
    const { uncounted, backwards } = part;
    function* listed(maxStates: number): Finds<Found> {
      yield* allOf(yield* sourceOf(part, maxStates));
    }
    if (!uncounted) {
      yield* listed(limits.maxStates);
      continue;
    }
    const searched = attempts(function* (meter) {
      const start = meter.mark();
      for (const band of backwards ? bandsOf(uncounted).reverse() : bandsOf(uncounted)) {
        meter.rewind(start);
        yield* mapped(depthFirst(yield* treeOf(band, false, meter), backwards), (tree) =>
          foundAt(tree, band),
        );
      }
    }, limits);
    yield* firstToFinish(betweenCounts(listed, briefly, searched, limits), true);
  }
}

function atRandom(parts: readonly Part[], seed: string, limits: SearchLimits): Finds<Answer> {
  function* shuffled(maxStates: number): Finds<Found> {
    const sources: Source[] = [];
    for (const part of parts)
      sources.push(yield* sourceOf(part, part.uncounted ? maxStates : limits.maxStates));
    yield* allOf(new Shuffle(sources.length === 1 ? sources[0] : new Chain(sources), seed));
  }
  function* walked(meter: SearchMeter): Finds<Found> {
    const random = new Mixer().absorbText(seed);
    const draws: Finds<Found>[] = [];
    for (const [i, { uncounted, count }] of parts.entries()) {
      if (!uncounted) draws.push(allOf(new Shuffle(yield* count(limits.maxStates), `${i} ${seed}`)));
      else {
        const walk = randomWalk(yield* treeOf(uncounted, true, meter), random, meter.shelf());
        draws.push(mapped(walk, (tree) => foundAt(tree, uncounted)));
      }
    }
    while (draws.length > 0) {
      const part = random.below(draws.length);
      const found = yield* nextOf(draws[part]);
      if (found) yield found;
      else draws.splice(part, 1);
    }
  }
  if (!parts.some(({ uncounted }) => uncounted)) return shuffled(limits.maxStates);
  return firstToFinish(
    betweenCounts(shuffled, quickStates(limits.maxStates), attempts(walked, limits, parts.length), limits),
    false,
  );
}

function allOf(source: Source): Finds<Found> {
  return mapped(cursorsOf(source, { from: 0n, limit: source.count }), foundBy);
}
