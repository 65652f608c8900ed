// The best tuples of any space: the best of each of its pieces, merged.

import { depthFirst } from "../../engines/tree/depth-first.js";
import { type Finds, mapped } from "../../engines/tree/finds.js";
import type { Work } from "../../ground/work.js";
import { balancingOfCounted } from "../../ruled/groups/index.js";
import { reverseSource } from "../../spaces/combinators/reverse.js";
import { Shuffle } from "../../spaces/combinators/shuffle.js";
import { Groups } from "../../spaces/families/groups/splits.js";
import type { Source } from "../../spaces/source.js";
import { between } from "./between.js";
import { byBounds, byScan, type Passing, type Ranking } from "./contests.js";
import { evenFirst } from "./even-groups.js";
import { merged } from "./merge.js";
import { affordableModelOf, type Piece, piecesOf } from "./pieces.js";
import type { Scoring } from "./scores/scoring.js";
import type { SearchMeter } from "./search-meter.js";
import { shuffledTies } from "./shuffled-ties.js";
import { cursorsOf, type Subspace, type Uncounted, walked } from "./subspace.js";

/** Also adds each space within to `scoring`, which has to bind the score before the ranking starts. */
export function* rankingOfSubspace(subspace: Subspace, scoring: Scoring, maxStates: number): Work<Ranking> {
  const { uncounted, backwards } = subspace;
  if (uncounted) return rankingOfUncounted(uncounted, backwards, scoring);
  return yield* rankingOf(yield* subspace.count(maxStates), backwards, scoring);
}

function rankingOfUncounted(uncounted: Uncounted, backwards: boolean, scoring: Scoring): Ranking {
  const { shape } = uncounted;
  const problem = "problem" in uncounted ? uncounted.problem : null;
  scoring.add(shape, problem?.base.alphabet);
  const tuples = (meter: SearchMeter): Finds<Passing> =>
    mapped(
      walked(uncounted, {}, meter, (tree) => depthFirst(tree, backwards)),
      (found) => ({ ...found, copy: () => found.values }),
    );
  const scan = byScan(tuples, shape, scoring);
  if ("tree" in uncounted && uncounted.balancing)
    return evenFirst(uncounted.balancing, shape, backwards, scoring, scan);
  return problem ? byBounds({ problem, shape, backwards }, scoring, scan) : scan;
}

function* rankingOf(source: Source, backwards: boolean, scoring: Scoring): Work<Ranking> {
  const rankings: Ranking[] = [];
  for (const piece of piecesOf(source, backwards))
    rankings.push(reranked(yield* rankingOfPiece(piece, scoring), piece));
  return merged(rankings);
}

function* rankingOfPiece(piece: Piece, scoring: Scoring): Work<Ranking> {
  const { source, from, end, backwards } = piece;
  const { count, shape } = source;
  const scan = scanOf(piece, scoring);
  if (source instanceof Shuffle) {
    const beneath = yield* rankingOf(source.unshuffled, false, scoring);
    // A stretch of 10 in a shuffle of 1,000 holds about every 100th of the best, so scanning the 10 is quicker.
    return (end - from) ** 2n < count ? scan : shuffledTies(source, piece, beneath, scoring);
  }
  const model = yield* affordableModelOf(source, scoring.meter);
  scoring.add(shape, model?.problem.base.alphabet);
  if (source instanceof Groups && end - from === count)
    return evenFirst(yield* balancingOfCounted(source, scoring.meter), shape, backwards, scoring, scan);
  if (!model || from === end) return scan;
  const filter = end - from < count ? yield* between(model, from, end - 1n) : undefined;
  return byBounds({ ...model, shape, backwards, filter }, scoring, scan);
}

function scanOf({ source, from, end, backwards }: Piece, scoring: Scoring): Ranking {
  const span = { from: backwards ? source.count - end : from, limit: end - from };
  const tuples = () => cursorsOf(backwards ? reverseSource(source) : source, span);
  return byScan(tuples, source.shape, scoring, (place) =>
    backwards ? end - 1n - BigInt(place) : from + BigInt(place),
  );
}

function reranked(ranking: Ranking, { rankInWhole }: Piece): Ranking {
  return (...attempt) =>
    mapped(ranking(...attempt), (tuple) => ({
      ...tuple,
      *rank() {
        return rankInWhole(yield* (tuple.rank as () => Work<bigint>)());
      },
    }));
}
