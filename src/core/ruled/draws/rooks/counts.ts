// Counts draws by inclusion and exclusion over the barred cells, as rook polynomials do. Each placement of
// k rooks on barred cells counts (−1)^k times the placements of the other rooks anywhere: (n − k)!, or
// (n − k − 1)! in a single loop. NO_SWAPS also takes away the draws with swaps, in the same manner.
// The board is written as rectangles (blocks.ts) and cut into rows and columns (pieces.ts). Those are put in a good
// order (order.ts) and swept (sweep.ts), and the sweep's paths are added up (polynomials.ts).
// The cost grows with how tangled the barred cells are, and only gently with the number of people.
import { costOf } from "../../../ground/math/bigint.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import { type Chains, NOBODY } from "../board.js";
import type { Blocks } from "./blocks.js";
import { clustersOf } from "./clusters.js";
import { sweepOrder } from "./order.js";
import { type Piece, piecesOf, type Step } from "./pieces.js";
import { polynomialsOf } from "./polynomials.js";
import { MOST_SIDES, sweep } from "./sweep.js";

const COST_PER_PIECE = 500;

/** For each person, the ways to finish the draw if this giver draws them. */
export function* waysByReceiver(
  chains: Chains,
  giver: number,
  blocks: Blocks,
  factorials: readonly bigint[],
  meter: Meter,
): Work<bigint[]> {
  const { size, loops } = chains.board;
  const { barred } = blocks;
  const held = meter.held;
  const { pieces, drawn, swapped } = piecesOf(chains, giver, blocks);
  if (swapped.id > MOST_SIDES) meter.hold(Number.MAX_SAFE_INTEGER);
  const clusters = clustersOf(pieces);
  if (meter.due(COST_PER_PIECE * pieces.length + 20 * size)) yield;

  const standIns = new Int32Array(size).fill(NOBODY);
  const byRole: number[] = [];
  const swept: Piece[] = [];
  for (const cluster of clusters) {
    for (const [i, { receiver, steps }] of cluster.pieces.entries()) {
      if (receiver === NOBODY || !chains.allows(giver, receiver, barred)) continue;
      const maySwap = steps[0].kind === "whole" && !barred[receiver * size + giver];
      const role = 2 * cluster.roles[i] + (maySwap ? 1 : 0);
      byRole[role] ??= receiver;
      standIns[receiver] = byRole[role];
      if (byRole[role] !== receiver) continue;
      steps.find(({ kind }) => kind === "column")?.sides.push(drawn);
      if (maySwap) steps[0].sides.push(swapped);
    }
    for (const piece of yield* sweepOrder(cluster.pieces, meter))
      if (piece.steps.some(({ sides, mustLink }) => mustLink || sides.length > 0)) swept.push(piece);
  }

  const steps: Step[] = swept.flatMap((piece) => piece.steps);
  const receivers = swept.flatMap((piece) => piece.steps.map(() => piece.receiver));
  const isChained = loops === "SINGLE";
  const course = {
    steps,
    picks: [drawn, swapped],
    isChained,
    mayClose: isChained && swept.length === pieces.length,
  };
  const ways = new Array<bigint>(size).fill(0n);
  const cost = 10 + 4 * costOf(factorials[chains.left]);
  for (const [step, terms] of yield* polynomialsOf(yield* sweep(course, meter), meter)) {
    for (const [filled, term] of terms.entries()) {
      ways[receivers[step]] += term * factorials[Math.max(0, chains.left - filled - (isChained ? 1 : 0))];
      if (meter.due(cost)) yield;
    }
  }
  meter.release(meter.held - held);
  return Array.from(standIns, (standIn) => (standIn === NOBODY ? 0n : ways[standIn]));
}
