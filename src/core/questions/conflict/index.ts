// Why nothing fits: some suspects (rules and matches) that leave no tuple between them, and none of which is
// needless. QuickXplain (Junker, 2004) finds k of n suspects by asking "is there a tuple?" about 2k log(n/k) times.
import { COST_PER_STATE } from "../../ground/budget.js";
import { EverywayError } from "../../ground/errors.js";
import { COST_BETWEEN_YIELDS, type Work } from "../../ground/work.js";

/**
 * Asks whether the space has a tuple under just these suspects. Null if it has. If not, the suspects that may
 * be to blame, which can be all of them. It throws an `EverywayError` where it cannot tell within the states.
 */
export type Trial<Suspect> = (kept: readonly Suspect[], maxStates: number) => Work<readonly Suspect[] | null>;

/** QuickXplain can go on without an answer, so its questions get only this share of the budget. */
const QUICK_SHARE = 1 / 16;
/** The questions after the first may together take as long as this many budgets are worth. */
const MOST_BUDGETS = 8;

/** Null if there is a tuple. The result is in the order of `suspects`, and prefers the early ones. */
export function* minimalConflict<Suspect>(
  suspects: readonly Suspect[],
  trial: Trial<Suspect>,
  maxStates: number,
): Work<Suspect[] | null> {
  const blamed = yield* trial(suspects, maxStates);
  if (!blamed) return null;
  let yieldsLeft = (MOST_BUDGETS * maxStates * COST_PER_STATE) / COST_BETWEEN_YIELDS;

  /** Null where it cannot tell. */
  function* isEmpty(kept: readonly Suspect[], share: number): Work<boolean | null> {
    let answer: boolean | null = null;
    function* ask(): Work<void> {
      try {
        answer = (yield* trial(kept, Math.floor(maxStates * share))) !== null;
      } catch (error) {
        if (!(error instanceof EverywayError)) throw error;
      }
    }
    for (const _ of ask()) {
      if (--yieldsLeft < 0) throw undecided();
      yield;
    }
    return answer;
  }

  /** `taken` and `candidates` together leave no tuple. Returns the candidates that are needed for that. */
  function* quickXplain(taken: Suspect[], candidates: Suspect[], mayBeEnough: boolean): Work<Suspect[]> {
    if (mayBeEnough && (yield* isEmpty(taken, QUICK_SHARE))) return [];
    if (candidates.length <= 1) return candidates;
    const [early, late] = [
      candidates.slice(0, candidates.length >> 1),
      candidates.slice(candidates.length >> 1),
    ];
    const neededLate = yield* quickXplain(taken.concat(early), late, true);
    const neededEarly = yield* quickXplain(taken.concat(neededLate), early, neededLate.length > 0);
    return neededEarly.concat(neededLate);
  }

  const isNarrowed = blamed.length < suspects.length && (yield* isEmpty(blamed, 1));
  let conflict = yield* quickXplain([], [...(isNarrowed ? blamed : suspects)], true);
  // QuickXplain keeps a suspect where it got no answer, and takes for granted that fewer rules leave no fewer
  // tuples, which a slice breaks. So each suspect must still show that it is needed.
  for (let i = 0; i < conflict.length; i++) {
    const others = conflict.toSpliced(i, 1);
    const isNeedless = yield* isEmpty(others, 1);
    if (isNeedless === null) throw undecided();
    if (isNeedless) [conflict, i] = [others, -1];
  }
  return conflict;
}

function undecided(): EverywayError {
  const reason =
    "no tuple fits, but it is too costly to tell which rules are to blame (maxStates). Try fewer items, or leave out rules that you trust.";
  return new EverywayError("TOO_COMPLEX", reason, [], "maxStates");
}
