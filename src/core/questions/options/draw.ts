// The options of a draw. Its positions are treated as the columns of a product, so label `giver * size + receiver`
// says that this giver draws that receiver. Rooks count a whole giver's receivers at once, for any number of people.

import type { Match } from "../../constraints/rule.js";
import { graphOf } from "../../engines/diagram/choose.js";
import { positionsOf, upwards } from "../../graph/evaluators.js";
import { bytesOf } from "../../ground/math/bigint.js";
import type { Meter } from "../../ground/meter.js";
import { ready, type Work } from "../../ground/work.js";
import { Alphabet } from "../../labels/alphabet.js";
import { DRAW_TUNING, type Draw } from "../../ruled/draws/counting.js";
import { drawsByReceiver } from "../../ruled/draws/rooks/index.js";
import type { IndexedSource } from "../../spaces/indexed-source.js";
import { labelCountsOf } from "./label-counts.js";
import { optionsByColumn } from "./product.js";
import type { LabelCounts, OptionCounts } from "./result.js";

/** Rooks are slow where the barred cells are tangled, and a graph may then still fit. */
const ROOK_SHARE = 2 / 3;

export function optionsOfDraw(
  draw: Draw,
  source: IndexedSource,
  given: readonly Match[],
  meter: Meter,
): Work<OptionCounts> {
  const { lists, shape, count } = source;
  const alphabet = Alphabet.ofProduct(lists, shape.columns ?? lists.map(() => null));
  meter.hold(alphabet.size * bytesOf(count));
  return optionsByColumn(alphabet, given, meter, (isAllowed, demands) =>
    // Every draw holds every item, so a demand for one is met by all draws or by none.
    count === 0n || demands.some(({ labels }) => labels.lowest < 0)
      ? ready({ count: 0n, byLabel: Array.from(isAllowed, () => 0n) })
      : countsOfDraw(draw, count, isAllowed, meter),
  );
}

function* countsOfDraw(draw: Draw, count: bigint, isAllowed: Uint8Array, meter: Meter): Work<LabelCounts> {
  const { board, problem, cases } = draw;
  const { size } = board;
  if (cases && size > DRAW_TUNING.fewPeople) {
    const counts = yield* meter.within(meter.spare * ROOK_SHARE, byRooks(draw, cases, isAllowed, meter));
    if (counts) return counts;
  }
  const { graph } = yield* graphOf(problem, meter, { windows: false });
  const labels = meter.ints(graph.labels.length);
  const givers = positionsOf(graph, size);
  yield* upwards(graph, meter, (node, first, end) => {
    for (let edge = first; edge < end; edge++)
      labels[edge] = givers[node] * size + (graph.labels[edge] % size);
    return 5 + size;
  });
  return yield* labelCountsOf({ graph: { ...graph, labels } }, isAllowed, count, meter);
}

function* byRooks(
  { board }: Draw,
  cases: readonly Uint8Array[],
  isAllowed: Uint8Array,
  meter: Meter,
): Work<LabelCounts> {
  const { size } = board;
  const byLabel: bigint[] = [];
  for (let giver = 0; giver < size; giver++) {
    // A giver's own matches are left out of their counts.
    const allowed = isAllowed.slice().fill(1, giver * size, (giver + 1) * size);
    const narrowed = cases.map((barred) => barred.map((isBarred, cell) => isBarred | (1 - allowed[cell])));
    if (meter.due(cases.length * size * size)) yield;
    byLabel.push(...(yield* drawsByReceiver(board, narrowed, giver, meter)));
  }
  const count = byLabel
    .slice(0, size)
    .reduce((sum, draws, receiver) => (isAllowed[receiver] ? sum + draws : sum), 0n);
  return { count, byLabel };
}
