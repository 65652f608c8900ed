// Search: the tuples of a space in order, best first or at random, whether or not it can be counted.

import { depthFirst } from "../../engines/tree/depth-first.js";
import { type Finds, type Found, mapped, nextOf, type Scored } from "../../engines/tree/finds.js";
import { randomWalk } from "../../engines/tree/random-walk.js";
import type { Tree } from "../../engines/tree/tree.js";
import { Budget } from "../../ground/budget.js";
import { Mixer } from "../../ground/math/mixer.js";
import { Meter } from "../../ground/meter.js";
import { unlessTooComplex, type Work } from "../../ground/work.js";
import { Shuffle } from "../../spaces/combinators/shuffle.js";
import type { Source } from "../../spaces/source.js";
import { type Answer, betweenCounts, firstToFinish, GivenTuples, quickThenThorough } from "./attempts.js";
import { merged } from "./merge.js";
import { carriedOn, MOST_MIXED, mixedTies } from "./mixed-ties.js";
import { randomTuples } from "./random-tuples.js";
import { rankingOfSubspace } from "./ranking.js";
import { type Objective, Scoring } from "./scores/scoring.js";
import { quickStates, type SearchLimits, type SearchMeter } from "./search-meter.js";
import {
  bandsOf,
  countedSubspace,
  cursorsOf,
  foundBy,
  type Subspace,
  sourceOf,
  walked,
  wholeOf,
} from "./subspace.js";
import { countsByColumn, withTrees } from "./variety/subspaces.js";
import { Variety, type VarietyLimits } from "./variety/variety.js";

export interface Question {
  readonly objective?: Objective;
  /** With an objective, it orders the ties. */
  readonly seed?: string;
  /** No more than this many are read. */
  readonly wanted: number;
  readonly variety?: VarietyLimits;
}

export type { Answer };

/** After this many tuples in a row that do not differ enough, a shuffle is not worth reading on. */
const MOST_MISSES = 1000;

/** Checks the question. The search itself goes on only as it is read. */
export function* searchOf(
  subspaces: readonly Subspace[],
  question: Question,
  limits: SearchLimits,
): Work<Finds<Answer>> {
  const { objective, seed, wanted, variety } = question;
  if (objective && seed !== undefined)
    return yield* bestWithSeed(subspaces, { objective, wanted, variety }, seed, limits);
  const meter = new Meter(new Budget({ maxStates: limits.maxStates }));
  const isByColumn = variety ? yield* countsByColumn(subspaces, variety, meter) : false;
  const varietyOf = variety && ((own: Meter) => new Variety(variety, isByColumn, own));
  if (objective) return yield* best(subspaces, new Scoring(objective, meter), wanted, varietyOf, limits);
  if (!varietyOf) return seed === undefined ? inOrder(subspaces, limits) : atRandom(subspaces, seed, limits);
  const trees = yield* withTrees(subspaces, seed !== undefined, meter);
  const varied = function* (own: SearchMeter): Finds<Found> {
    const given = varietyOf(own);
    if (seed !== undefined) yield* variedAtRandom(subspaces, trees, seed, given, own, limits);
    else for (const subspace of trees) yield* given.sifted(searchedInOrder(subspace, own, given));
  };
  return firstToFinish(quickThenThorough(varied, limits, trees.length), seed === undefined);
}

function* best(
  subspaces: readonly Subspace[],
  scoring: Scoring,
  wanted: number,
  varietyOf: ((meter: Meter) => Variety) | undefined,
  limits: SearchLimits,
): Work<Finds<Answer>> {
  const rankings = [];
  for (const subspace of subspaces)
    rankings.push(yield* rankingOfSubspace(subspace, scoring, limits.maxStates));
  yield* scoring.bindAll();
  const ranking = merged(rankings);
  const ranked = (meter: SearchMeter): Finds<Scored> => {
    const variety = varietyOf?.(meter);
    return variety?.sifted(ranking(meter, Number.POSITIVE_INFINITY, variety)) ?? ranking(meter, wanted);
  };
  const finds = mapped(
    firstToFinish(quickThenThorough(ranked, limits, scoring.subspaces), true),
    ({ values, layout, score }) => ({ values, layout, score: scoring.text(score) }),
  );
  return (function* () {
    const first = yield* nextOf(finds);
    scoring.refuseMissingFields();
    if (first) yield first;
    yield* finds;
  })();
}

function* bestWithSeed(
  subspaces: readonly Subspace[],
  question: Question,
  seed: string,
  limits: SearchLimits,
): Work<Finds<Answer>> {
  const plain = yield* searchOf(subspaces, { ...question, wanted: question.wanted + MOST_MIXED }, limits);
  const mixed = mixedTies(plain, new Mixer().absorbText(seed));
  const maxStates = quickStates(limits.maxStates);
  const whole = yield* unlessTooComplex(wholeOf(subspaces, maxStates));
  if (!whole) return mixed;
  const shuffle = [countedSubspace(new Shuffle(whole, seed))];
  if (!question.variety) return carriedOn(yield* searchOf(shuffle, question, { maxStates }), mixed);
  // Which tuples differ enough depends on the order of ties, so the other search cannot carry on from this one.
  const shuffled = yield* searchOf(shuffle, question, limits);
  return firstToFinish([() => shuffled, () => mixed], false);
}

function* inOrder(subspaces: readonly Subspace[], limits: SearchLimits): Finds<Answer> {
  // A count makes a draw uniform, but a search in order only quicker. So here it gets a quarter of the room.
  const briefly = Math.floor(quickStates(limits.maxStates) / 4);
  for (const subspace of subspaces) {
    const searched = quickThenThorough((meter) => searchedInOrder(subspace, meter), limits);
    const counted = (maxStates: number): Finds<Found> => listed(subspace, maxStates);
    yield* subspace.uncounted
      ? firstToFinish(betweenCounts(counted, briefly, searched, limits), true)
      : counted(limits.maxStates);
  }
}

function* listed(subspace: Subspace, maxStates: number): Finds<Found> {
  yield* allOf(yield* sourceOf(subspace, maxStates));
}

function* searchedInOrder(subspace: Subspace, meter: SearchMeter, variety?: Variety): Finds<Found> {
  const { uncounted, backwards } = subspace;
  if (!uncounted) return yield* listed(subspace, meter.spare);
  const start = meter.mark();
  for (const band of backwards ? bandsOf(uncounted).reverse() : bandsOf(uncounted)) {
    yield* walked(band, { variety }, meter, (tree) => depthFirst(tree, backwards));
    meter.rewind(start);
  }
}

function atRandom(subspaces: readonly Subspace[], seed: string, limits: SearchLimits): Finds<Answer> {
  function* shuffled(maxStates: number): Finds<Found> {
    yield* allOf(new Shuffle(yield* wholeOf(subspaces, maxStates), seed));
  }
  if (!subspaces.some(({ uncounted }) => uncounted)) return shuffled(limits.maxStates);
  const walks = quickThenThorough(
    (meter) => walkedAtRandom(subspaces, seed, meter),
    limits,
    subspaces.length,
  );
  return firstToFinish(betweenCounts(shuffled, quickStates(limits.maxStates), walks, limits), false);
}

function* walkedAtRandom(
  subspaces: readonly Subspace[],
  seed: string,
  meter: SearchMeter,
  variety?: Variety,
): Finds<Found> {
  const random = new Mixer().absorbText(seed);
  const draws: Finds<Found>[] = [];
  for (const [i, { uncounted, count }] of subspaces.entries()) {
    const walk = (tree: Tree): Finds<Tree> => randomWalk(tree, random, meter.shelf());
    if (!uncounted) draws.push(allOf(new Shuffle(yield* count(meter.spare), `${i} ${seed}`)));
    else if ("tree" in uncounted || uncounted.filter || variety)
      draws.push(walked(uncounted, { isRandom: true, variety }, meter, walk));
    else draws.push(randomTuples(uncounted.problem, uncounted.shape, random, meter));
  }
  while (draws.length > 0) {
    const subspace = random.below(draws.length);
    const found = yield* nextOf(draws[subspace]);
    if (found) yield found;
    else draws.splice(subspace, 1);
  }
}

/** Reads the shuffle, which is uniform, until tuples that differ enough become rare. Then the pruned trees take over. */
function* variedAtRandom(
  subspaces: readonly Subspace[],
  trees: readonly Subspace[],
  seed: string,
  variety: Variety,
  meter: SearchMeter,
  limits: SearchLimits,
): Finds<Found> {
  const whole = limits.cannotCount
    ? null
    : yield* unlessTooComplex(wholeOf(subspaces, quickStates(limits.maxStates)));
  // The walk meets these tuples again, and `maxUses` alone would let them through twice.
  const drawn = new GivenTuples();
  let misses = 0;
  for (const found of whole ? allOf(new Shuffle(whole, seed)) : []) {
    if (!found) yield;
    else if (variety.admit(found)) {
      meter.hold(drawn.add(found));
      misses = 0;
      yield found;
    } else if (++misses === MOST_MISSES) break;
  }
  if (whole && misses < MOST_MISSES) return;
  for (const found of walkedAtRandom(trees, seed, meter, variety))
    if (!found || (!drawn.takeOut(found) && variety.admit(found))) yield found;
}

function allOf(source: Source): Finds<Found> {
  return mapped(cursorsOf(source, { from: 0n, limit: source.count }), foundBy);
}
