// Picks one of three methods to count a draw. Rook polynomials serve any number of people, if the rules split into
// a few cases (cases.ts). For other rules, a table over the sets of people who have been drawn serves about 20.
// That table cannot follow loops, so those need a graph of all the draws, which serves about 14.
import type { Base } from "../../constraints/base.js";
import type { Problem } from "../../constraints/problem.js";
import { Counts } from "../../engines/diagram/counting/counts.js";
import { estimateCounts } from "../../engines/diagram/counting/estimate.js";
import { PathDiagram } from "../../engines/diagram/counting/path-diagram.js";
import type { Diagram } from "../../engines/diagram/diagram.js";
import { DiagramFamily } from "../../engines/diagram/diagram-family.js";
import { type Graph, NOWHERE } from "../../graph/graph.js";
import { refine } from "../../graph/refine.js";
import type { Culprit, Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Family } from "../../spaces/family.js";
import type { Model } from "../model.js";
import { modelOf } from "../model.js";
import type { Board } from "./board.js";
import { boardGraph } from "./cases.js";
import { drawMachine } from "./machine.js";
import { rookDiagram } from "./rooks/index.js";
import { MOST_PEOPLE, SubsetDiagram } from "./subsets.js";

/** A draw that is read and checked, but not yet counted. */
export interface Draw {
  readonly board: Board;
  readonly problem: Problem;
  /** The rules' own graph, in which a person may be drawn twice; null without rules, or if it is too large. */
  readonly graph: Graph | null;
  /** The rules as boards; null if there are too many. */
  readonly cases: readonly Uint8Array[] | null;
}

/** These choose between the methods, which all give the same tuples. */
export const DRAW_TUNING = {
  /** Up to this many people a graph is quick to build, and it seeks and steps much faster than rooks. */
  fewPeople: 10,
  /** A table over sets is also preferred to rooks if filling it costs at most this, in the units of `due`. */
  quickTable: 1_000_000,
  mostCases: 1000,
};
/** Up to this many people a graph may well fit the budget, so rooks get only a share of it. */
const GRAPH_PEOPLE = 15;
const ROOK_SHARE = 1 / 3;

const TANGLED: Culprit = {
  path: [],
  advice: () => "There are too many people, or apart, avoid, loops and rules tie too many together.",
};
const REMEMBERS: Culprit = {
  path: ["where"],
  advice: () => "These rules look at many positions, so a count has to remember who has been drawn.",
};

export function* drawModel(draw: Draw, meter: Meter): Work<Model> {
  const { board, problem, graph, cases } = draw;
  const isSmall = board.size <= DRAW_TUNING.fewPeople;
  if (problem.constraints.length > 0 && (isSmall || !(graph || cases))) {
    meter.blame(REMEMBERS);
    return yield* modelOf(problem, meter);
  }
  const { budget } = meter;
  const [held, kept] = [meter.held, budget.keptBytes];
  const family = yield* DiagramFamily.of(yield* drawDiagram(draw, isSmall, meter), problem, meter);
  budget.keptBytes = kept + held + family.bytes;
  return { problem, family, diagram: family.diagram };
}

export function* plainDraws(board: Board, base: Base, meter: Meter): Work<Family> {
  const draw = { board, problem: { base, constraints: [] }, graph: null, cases: [board.barred] };
  return (yield* drawModel(draw, meter)).family;
}

function* drawDiagram(draw: Draw, isSmall: boolean, meter: Meter): Work<Diagram> {
  const { board, problem, cases } = draw;
  const { size, loops } = board;
  const { alphabet } = problem.base;
  const hasTable = loops === "ANY" && !isSmall && size > 0 && size <= MOST_PEOPLE && cases?.length !== 0;
  const graph = draw.graph ?? (hasTable ? yield* boardGraph(board, alphabet, meter) : null);
  const planned = hasTable && graph && graph.roots[0] !== NOWHERE ? new SubsetDiagram(graph, size) : null;
  const table = planned && meter.affords(planned.bytes, planned.cost) ? planned : null;

  if (cases && !isSmall && !(table && table.cost <= DRAW_TUNING.quickTable)) {
    const rooks = rookDiagram(board, cases, TANGLED, meter);
    const hasOtherWay = table || (size <= GRAPH_PEOPLE && cases.length > 0);
    const diagram = yield* hasOtherWay ? meter.within(meter.spare * ROOK_SHARE, rooks) : rooks;
    if (diagram) return diagram;
  }
  meter.blame(draw.graph ? REMEMBERS : TANGLED);
  if (table) return yield* table.fill(meter);
  const start = graph ?? (yield* boardGraph(board, alphabet, meter));
  const draws = yield* refine(start, drawMachine(board, meter), meter);
  const counts = yield* Counts.of(yield* estimateCounts({ graph: draws }, meter), meter);
  return yield* PathDiagram.of(counts, alphabet, meter);
}
