// Asks search for any one tuple.
import { hasOnlyClauses, type Problem } from "../../constraints/problem.js";
import { nextOf } from "../../engines/tree/finds.js";
import { unlessTooComplex, type Work } from "../../ground/work.js";
import { searchOf } from "../search/index.js";
import type { Subspace } from "../search/subspace.js";

export function* hasTuple(subspace: Subspace, problem: Problem | null, maxStates: number): Work<boolean> {
  function* search(cannotCount: boolean, seed?: string): Work<boolean> {
    const finds = yield* searchOf([subspace], { seed, wanted: 1 }, { maxStates, cannotCount });
    return (yield* nextOf(finds)) !== null;
  }
  if (problem?.base.kind !== "product") return yield* search(false);
  // A product is searched before it is counted. With a seed, search fills the tightest column first, which suits
  // a puzzle. Clauses alone are quicker in order.
  const seed = hasOnlyClauses(problem) ? undefined : "any";
  return (yield* unlessTooComplex(search(true, seed))) ?? (yield* search(false));
}
