// Which totals the rest of a tuple can add, between the least and the most: the dynamic programme for subset
// sum, a bit for each total. Where there is no room for that, two smaller tables each rule out some totals.
// One keeps them modulo a round number, and sees that prices ending in .99 cannot make 20.50 in threes. The
// other keeps a few ranges, and sees wide gaps. Near the end of a tuple, the totals are simply listed.

import { endingsOf } from "../../../graph/endings.js";
import { sumsAhead } from "../../../graph/longest-paths.js";
import { BYTES_PER_STATE } from "../../../ground/budget.js";
import { firstAbove } from "../../../ground/math/search.js";
import type { Work } from "../../../ground/work.js";
import type { Guide } from "../guides/guide.js";
import { PathGuide } from "../guides/path-guide.js";
import type { SearchMeter } from "../search-meter.js";
import { Ranges } from "./ranges.js";
import { Residues } from "./residues.js";

/** No total that the rest of the tuple can add lies above the result and at or below the limit. */
export type AtMost = (limit: number) => number;

/** In words of 32 bits: 7,875 words are 252,000 totals, which is 1,000 × 252. */
const ROUND_WIDTHS = [7875, 375, 125, 25, 1];

/** The weights are whole numbers. Null without a layered graph, or without room. */
export function* reachOf(guide: Guide, weights: Float64Array, meter: SearchMeter): Work<AtMost | null> {
  if (!(guide instanceof PathGuide)) return null;
  const { graph } = guide;
  const extremes = yield* meter.optional(sumsAhead(graph, weights, meter));
  if (!extremes) return null;
  const { least, most } = extremes;
  const span = most.reduce((widest, high, node) => Math.max(widest, high - least[node]), 0) + 1;
  const room = Math.floor((meter.room * BYTES_PER_STATE) / 4 / (graph.nodes + graph.labels.length / 2));
  const isExact = span <= 32 * room;
  const round = ROUND_WIDTHS.find((width) => width <= room) ?? 1;
  const width = isExact ? Math.ceil(span / 32) : Math.max(1, room - (room % round));
  const fine = yield* meter.optional(Residues.of(graph, weights, width, meter));
  const ranges = isExact ? null : yield* meter.optional(Ranges.of(graph, weights, meter));
  const endings = isExact
    ? null
    : yield* meter.optional(endingsOf(graph, weights, extremes, meter), 3 * meter.room);

  return (limit) => {
    const { node } = guide;
    if (limit >= most[node]) return most[node];
    if (limit < least[node]) return Number.NEGATIVE_INFINITY;
    if (endings && endings.starts[node] < endings.starts[node + 1])
      return endings.totals[
        firstAbove(endings.totals, endings.starts[node], endings.starts[node + 1], limit) - 1
      ];
    const total = ranges ? ranges.atMost(node, Math.floor(limit)) : Math.floor(limit);
    return fine ? fine.atMost(node, total) : total;
  };
}
