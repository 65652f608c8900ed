// Search: the tuples of a space in order, best first or at random, whether or not it can be counted.

import { depthFirst } from "../../engines/tree/depth-first.js";
import { type Finds, type Found, mapped, nextOf, type Scored } from "../../engines/tree/finds.js";
import { randomWalk } from "../../engines/tree/random-walk.js";
import type { Tree } from "../../engines/tree/tree.js";
import { Budget } from "../../ground/budget.js";
import { Mixer } from "../../ground/math/mixer.js";
import { Meter } from "../../ground/meter.js";
import { keyOf } from "../../ground/values.js";
import { unlessTooComplex, type Work } from "../../ground/work.js";
import { Shuffle } from "../../spaces/combinators/shuffle.js";
import type { Source } from "../../spaces/source.js";
import { merged } from "./merge.js";
import { bandsOf, cursorsOf, foundBy, type Part, sourceOf, walked, wholeOf } from "./part.js";
import { randomTuples } from "./random-tuples.js";
import { rankingOfPart } from "./ranking.js";
import { type Objective, Scoring } from "./scores/scoring.js";
import { quickStates, type SearchLimits, type SearchMeter } from "./search-meter.js";
import { countsByColumn, withTrees } from "./variety/parts.js";
import { Variety, type VarietyLimits } from "./variety/variety.js";
import { attempts, betweenCounts, firstToFinish } from "./ways.js";

export interface Question {
  /** At most one of these two. */
  readonly objective?: Objective;
  readonly seed?: string;
  /** No more than this many are read. */
  readonly wanted: number;
  readonly variety?: VarietyLimits;
}

export interface Answer extends Found {
  readonly score?: string;
}

/** After this many tuples in a row that do not differ enough, a shuffle is not worth reading on. */
const MOST_MISSES = 1000;

/** Checks the question. The search itself goes on only as it is read. */
export function* searchOf(
  parts: readonly Part[],
  question: Question,
  limits: SearchLimits,
): Work<Finds<Answer>> {
  const { objective, seed, wanted, variety } = question;
  const meter = new Meter(new Budget({ maxStates: limits.maxStates }));
  const isByColumn = variety ? yield* countsByColumn(parts, variety, meter) : false;
  const varietyOf = (own: Meter) => variety && new Variety(variety, isByColumn, own);
  if (objective) return yield* best(parts, new Scoring(objective, meter), wanted, varietyOf, limits);
  if (!variety) return seed === undefined ? inOrder(parts, limits) : atRandom(parts, seed, limits);
  const trees = yield* withTrees(parts, seed !== undefined, meter);
  function* varied(own: SearchMeter): Finds<Found> {
    const given = new Variety(variety as VarietyLimits, isByColumn, own);
    if (seed !== undefined) yield* variedAtRandom(parts, trees, seed, given, own, limits);
    else for (const part of trees) yield* given.sifted(searchedInOrder(part, own, given));
  }
  return firstToFinish(attempts(varied, limits, trees.length), seed === undefined);
}

function* best(
  parts: readonly Part[],
  scoring: Scoring,
  wanted: number,
  varietyOf: (meter: Meter) => Variety | undefined,
  limits: SearchLimits,
): Work<Finds<Answer>> {
  const rankings = [];
  for (const part of parts) rankings.push(yield* rankingOfPart(part, scoring, limits.maxStates));
  yield* scoring.bindAll();
  const ranking = merged(rankings);
  const attempt = (meter: SearchMeter): Finds<Scored> => {
    const variety = varietyOf(meter);
    return variety?.sifted(ranking(meter, Number.POSITIVE_INFINITY, variety)) ?? ranking(meter, wanted);
  };
  const ways = attempts(attempt, limits, scoring.parts);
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
    const searched = attempts((meter) => searchedInOrder(part, meter), limits);
    const counted = (maxStates: number): Finds<Found> => listed(part, maxStates);
    yield* part.uncounted
      ? firstToFinish(betweenCounts(counted, briefly, searched, limits), true)
      : counted(limits.maxStates);
  }
}

function* listed(part: Part, maxStates: number): Finds<Found> {
  yield* allOf(yield* sourceOf(part, maxStates));
}

function* searchedInOrder(part: Part, meter: SearchMeter, variety?: Variety): Finds<Found> {
  const { uncounted, backwards } = part;
  if (!uncounted) return yield* listed(part, meter.spare);
  const start = meter.mark();
  for (const band of backwards ? bandsOf(uncounted).reverse() : bandsOf(uncounted)) {
    yield* walked(band, { variety }, meter, (tree) => depthFirst(tree, backwards));
    meter.rewind(start);
  }
}

function atRandom(parts: readonly Part[], seed: string, limits: SearchLimits): Finds<Answer> {
  function* shuffled(maxStates: number): Finds<Found> {
    yield* allOf(new Shuffle(yield* wholeOf(parts, maxStates), seed));
  }
  if (!parts.some(({ uncounted }) => uncounted)) return shuffled(limits.maxStates);
  const walks = attempts((meter) => walkedAtRandom(parts, seed, meter), limits, parts.length);
  return firstToFinish(betweenCounts(shuffled, quickStates(limits.maxStates), walks, limits), false);
}

function* walkedAtRandom(
  parts: readonly Part[],
  seed: string,
  meter: SearchMeter,
  variety?: Variety,
): Finds<Found> {
  const random = new Mixer().absorbText(seed);
  const draws: Finds<Found>[] = [];
  for (const [i, { uncounted, count }] of parts.entries()) {
    const walk = (tree: Tree): Finds<Tree> => randomWalk(tree, random, meter.shelf());
    if (!uncounted) draws.push(allOf(new Shuffle(yield* count(meter.spare), `${i} ${seed}`)));
    else if ("tree" in uncounted || uncounted.filter || variety)
      draws.push(walked(uncounted, { isRandom: true, variety }, meter, walk));
    else draws.push(randomTuples(uncounted.problem, uncounted.shape, random, meter));
  }
  while (draws.length > 0) {
    const part = random.below(draws.length);
    const found = yield* nextOf(draws[part]);
    if (found) yield found;
    else draws.splice(part, 1);
  }
}

/** Reads the shuffle, which is uniform, until tuples that differ enough become rare. Then the pruned trees take over. */
function* variedAtRandom(
  parts: readonly Part[],
  trees: readonly Part[],
  seed: string,
  variety: Variety,
  meter: SearchMeter,
  limits: SearchLimits,
): Finds<Found> {
  const whole = limits.cannotCount
    ? null
    : yield* unlessTooComplex(wholeOf(parts, quickStates(limits.maxStates)));
  // The walk meets these tuples again, and `maxUses` alone would let them through twice.
  const drawn = new Map<string, number>();
  const keyOfFound = ({ values, layout }: Found): string => keyOf([values, layout.names]);
  let misses = 0;
  for (const found of whole ? allOf(new Shuffle(whole, seed)) : []) {
    if (!found) yield;
    else if (variety.admit(found)) {
      const key = keyOfFound(found);
      meter.hold(80 + key.length);
      drawn.set(key, (drawn.get(key) ?? 0) + 1);
      misses = 0;
      yield found;
    } else if (++misses === MOST_MISSES) break;
  }
  if (whole && misses < MOST_MISSES) return;
  for (const found of walkedAtRandom(trees, seed, meter, variety)) {
    const key = found ? keyOfFound(found) : "";
    const copies = drawn.get(key);
    if (copies) drawn.set(key, copies - 1);
    else if (!found || variety.admit(found)) yield found;
  }
}

function allOf(source: Source): Finds<Found> {
  return mapped(cursorsOf(source, { from: 0n, limit: source.count }), foundBy);
}
