// The most even splits first, where the score asks for them (scores/spread.ts).

import { depthFirst } from "../../engines/tree/depth-first.js";
import type { Work } from "../../ground/work.js";
import type { Balancing } from "../../ruled/groups/index.js";
import type { EvenTree } from "../../ruled/groups/search/even-tree.js";
import type { Layout, Shape } from "../../spaces/source.js";
import { bestFirst, type Contest } from "./best-first.js";
import type { Ranking } from "./contests.js";
import type { Scoring } from "./scores/scoring.js";
import { spreadOf } from "./scores/spread.js";

/** `scan` serves any other score. */
export function evenFirst(
  balancing: Balancing,
  shape: Shape,
  backwards: boolean,
  scoring: Scoring,
  scan: Ranking,
): Ranking {
  const layout = shape.layout as Layout;
  return function* (meter, wanted) {
    const spread = yield* spreadOf(scoring.expression, balancing.group, meter);
    if (!spread) return yield* scan(meter, wanted);
    const maxBytes = meter.roomForTuples;
    const contest: Contest<EvenTree> = {
      hasBounds: true,
      grain: spread.grain,
      maxLength: shape.maxLength + balancing.group.size,
      // A tree remembers its dead ends, which a lower bar may open again, so each round gets a new tree.
      round: (bar) =>
        depthFirst(balancing.tree({ ...spread, maxBytes, admits: (bound) => bar.admits(bound) }), backwards),
      score: (tree) => scoring.scoreOf(tree.values(), layout),
      place: (tree) => tree.place().map((step) => (backwards ? -step : step)),
      copy(tree) {
        const split = { members: tree.members.slice(), starts: [...tree.starts] };
        return { values: tree.values(), layout, rank: () => balancing.splits?.rankOf(split) as Work<bigint> };
      },
    };
    yield* bestFirst(contest, wanted, meter.shelf());
  };
}
