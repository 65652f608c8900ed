// Random tuples of a problem that is not counted, none twice.

import type { Problem } from "../../constraints/problem.js";
import { readsOrder } from "../../constraints/problem.js";
import { mixedOrders } from "../../engines/local/mixing.js";
import type { Finds, Found } from "../../engines/tree/finds.js";
import { mapped } from "../../engines/tree/finds.js";
import { randomWalk } from "../../engines/tree/random-walk.js";
import type { Solver } from "../../engines/tree/solver.js";
import { TightestFirst } from "../../engines/tree/tightest-first.js";
import type { Mixer } from "../../ground/math/mixer.js";
import type { Work } from "../../ground/work.js";
import type { SelectionBase } from "../../ruled/bases.js";
import { isSelection } from "../../ruled/bases.js";
import type { Shape } from "../../spaces/source.js";
import { ProblemTree } from "./problem-tree.js";
import { puzzleSolver, solverWithin } from "./puzzles.js";
import type { SearchMeter } from "./search-meter.js";

export function* randomTuples(
  problem: Problem,
  shape: Shape,
  random: Mixer,
  meter: SearchMeter,
): Finds<Found> {
  const { alphabet } = problem.base;
  // A first attempt at a puzzle builds no graph. If it gives up, the thorough one does.
  const solver = meter.isThorough ? null : yield* puzzleSolver(problem, meter);
  meter.hasOtherEngine ||= solver !== null;
  const tree = solver
    ? yield* TightestFirst.of(solver, problem.base, meter)
    : yield* ProblemTree.of(problem, { isRandom: true }, meter);
  const found = mapped(randomWalk<typeof tree>(tree, random, meter.shelf()), () => tree.indexes());
  yield* mapped(mixed(found, problem, random, meter), (indexes) => alphabet.tupleOf(indexes, shape));
}

/** Orders are mixed by moves that only change places, so only the rules on order need to be asked. */
function mixed(
  found: Finds<Int32Array>,
  problem: Problem,
  random: Mixer,
  meter: SearchMeter,
): Finds<Int32Array> {
  const { base } = problem;
  if (!isSelection(base) || base.kind !== "ordered") return found;
  const constraints = problem.constraints.filter(readsOrder);
  const solvers = new Map<number, Solver | null>();
  function* solverFor(size: number): Work<Solver | null> {
    if (solvers.has(size)) return solvers.get(size) ?? null;
    const free = (base as SelectionBase).with({
      minSize: size,
      maxSize: size,
      caps: base.caps.map(() => size),
    });
    const solver = yield* solverWithin({ base: free, constraints }, meter);
    solvers.set(size, solver);
    return solver;
  }
  return mixedOrders(found, solverFor, random, meter.shelf());
}
