// A draw as a base for the common rules.

import type { Base } from "../../constraints/base.js";
import { accepts } from "../../constraints/plain-test.js";
import { type Constraint, constrained, type Problem, readsOrder, testOf } from "../../constraints/problem.js";
import type { Graph } from "../../graph/graph.js";
import { refine } from "../../graph/refine.js";
import { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { Alphabet } from "../../labels/alphabet.js";
import { namesOf } from "../../spaces/families/derangements/index.js";
import type { Family } from "../../spaces/family.js";
import type { ItemList } from "../../spaces/items.js";
import { problemOf } from "../model.js";
import type { Board } from "./board.js";
import { boardGraph, casesOf, widestCase } from "./cases.js";
import { DRAW_TUNING, type Draw, plainDraws } from "./counting.js";
import { drawMachine } from "./machine.js";
import { boardOf, type DrawOptions } from "./reading.js";
import { DrawTracker } from "./tracker.js";

/** The share of the budget that the rules' own graph may take. */
const GRAPH_SHARE = 1 / 8;
/** The tracker keeps a matching for each case (cases.ts). With more cases than this, it keeps one for their union. */
const MOST_CASES_TRACKED = 64;

export function* drawOf(items: ItemList, options: DrawOptions, meter: Meter): Work<Draw> {
  const size = items.length;
  const board = yield* boardOf(items, options, meter);
  // Named positions are columns, as in a product, so that a rule can say `Ann != "Ben"`.
  const alphabet = options.named
    ? Alphabet.ofProduct(new Array(size).fill(items), namesOf(items))
    : Alphabet.ofSelection(items, { ordered: true, caps: new Int32Array(0), minSize: size, maxSize: size });
  const base = drawBase(board, alphabet, meter.ints(alphabet.size).fill(1));
  const read = yield* problemOf(base, options.where, meter);

  const constant = read.constraints.filter((constraint) => isConstant(constraint, alphabet));
  const holds = yield* anyOrderPasses({ base, constraints: constant }, meter);
  const constraints = read.constraints.filter((constraint) => !holds || !constant.includes(constraint));
  const tracked = (cases: readonly Uint8Array[]): Problem => ({
    base: { ...base, test: drawTest(board, cases, alphabet) },
    constraints,
  });
  if (!holds) return { board, problem: tracked([]), graph: null, cases: [] };
  if (constraints.length === 0)
    return { board, problem: { base, constraints }, graph: null, cases: [board.barred] };

  const graph = yield* meter.within(
    meter.spare * GRAPH_SHARE,
    rulesGraph(board, { base, constraints }, meter),
  );
  if (!graph) return { board, problem: { base, constraints }, graph, cases: null };
  const affordable = Math.min(DRAW_TUNING.mostCases, meter.spare / size / size);
  const cases = yield* casesOf(graph, size, affordable, meter);
  const few = cases && cases.length <= MOST_CASES_TRACKED ? cases : [yield* widestCase(graph, size, meter)];
  return { board, problem: tracked(few), graph, cases };
}

function drawBase(board: Board, alphabet: Alphabet, caps: Int32Array): Base {
  const base: Base = {
    kind: "custom",
    alphabet,
    caps,
    barred: board.barred,
    plain: (budget): Work<Family> => plainDraws(board, base, new Meter(budget)),
    *graph(_, meter) {
      return yield* refine(yield* boardGraph(board, alphabet, meter), drawMachine(board, meter), meter);
    },
    test: drawTest(board, [board.barred], alphabet),
  };
  return base;
}

function drawTest(board: Board, cases: readonly Uint8Array[], alphabet: Alphabet): Base["test"] {
  return { cost: 2 + cases.length, start: () => new DrawTracker(board, cases, alphabet.firstLabels()) };
}

function* rulesGraph(board: Board, problem: Problem, meter: Meter): Work<Graph> {
  return yield* constrained(yield* boardGraph(board, problem.base.alphabet, meter), problem, meter);
}

/** Every draw holds every item once, so a rule such as a sum of them all passes each draw or none. */
function isConstant(constraint: Constraint, { isProduct, lists }: Alphabet): boolean {
  if (!isProduct || constraint.kind === "repeat") return !readsOrder(constraint);
  if (constraint.kind !== "total") return false;
  return constraint.weights.every((weight, label, weights) => weight === weights[label % lists.length]);
}

function* anyOrderPasses(problem: Problem, meter: Meter): Work<boolean> {
  const { alphabet } = problem.base;
  const tracker = (yield* testOf(problem, meter)).start();
  const inOrder = alphabet.firstLabels().map((first, position) => first + position);
  return accepts(tracker, inOrder, alphabet.maxSize);
}
