// Splits a condition into as many conditions as it can, all of which must hold. Small ones are more
// often a plain total or conflict, and tie fewer columns together.
import { cellsByKey } from "../../../expressions/cells.js";
import { isComparison } from "../../../expressions/compact.js";
import { keyOfTerm } from "../../../expressions/key.js";
import { ONE, Ratio, ZERO } from "../../../expressions/ratio.js";
import { valueAtCell } from "../../../expressions/residual.js";
import { isNumeric } from "../../../expressions/settle.js";
import { negation, simplified } from "../../../expressions/simplify.js";
import {
  type Accumulator,
  constant,
  countOf,
  isOpen,
  isOperation,
  type Term,
} from "../../../expressions/term.js";
import type { Vocabulary } from "../../../expressions/vocabulary.js";
import type { Work } from "../../../ground/work.js";

export function* conjunctsOf(term: Term, vocabulary: Vocabulary, into: Term[] = []): Work<Term[]> {
  const parts =
    junctionParts(term) ?? absoluteParts(term) ?? meanParts(term) ?? (yield* distinctParts(term, vocabulary));
  if (!parts) into.push(term);
  for (const part of parts ?? []) yield* conjunctsOf(part, vocabulary, into);
  return into;
}

function junctionParts(term: Term): readonly Term[] | null {
  if (isOperation(term, "and")) return term.operands;
  if (!isOperation(term, "not") || !isOperation(term.operands[0], "or")) return null;
  return term.operands[0].operands.map(negation);
}

/** `abs(x) <= 5` is `x <= 5 && -x <= 5`. */
function absoluteParts(term: Term): Term[] | null {
  if (!isOperation(term, "less") && !isOperation(term, "atMost")) return null;
  const [left, right] = term.operands;
  if (!isOperation(left, "abs") || right.kind !== "constant" || !isNumeric(right)) return null;
  return [left.operands[0], simplified("negate", left.operands)].map((side) =>
    simplified(term.operator, [side, right]),
  );
}

const isCount = (term: Term): term is Accumulator =>
  term.kind === "accumulator" && keyOfTerm(term) === keyOfTerm(countOf(term.cells));

/** `mean(x) <= 5` is `count() > 0 && sum(x) <= 5 * count()`. */
function meanParts(term: Term): Term[] | null {
  if (!isComparison(term) || !term.operands.some(({ kind }) => kind === "constant")) return null;
  const mean = term.operands.find((side) => isOperation(side, "multiply"));
  const divisor = mean?.operands.at(-1);
  if (!mean || !divisor || !isOperation(divisor, "invert") || !isCount(divisor.operands[0])) return null;
  const [count] = divisor.operands;
  const sides = term.operands.map((side) =>
    simplified("multiply", side === mean ? mean.operands.slice(0, -1) : [side, count]),
  );
  return [simplified("less", [constant(ZERO), count]), simplified(term.operator, sides)];
}

/** `distinct(team) == count()` is a quota of one for each team. */
function* distinctParts(term: Term, vocabulary: Vocabulary): Work<Term[] | null> {
  if (!isOperation(term, "equal") && !isOperation(term, "atMost")) return null;
  const isDistinct = (side: Term): side is Accumulator =>
    side.kind === "accumulator" && side.fold === "distinct" && !isOpen(side.body);
  const [other, distinct] =
    term.operator === "equal" && isDistinct(term.operands[0]) ? term.operands.toReversed() : term.operands;
  if (!isDistinct(distinct)) return null;
  const length = distinct.cells === (yield* vocabulary.cells()) ? vocabulary.fixedLength : null;
  const isLength =
    other.kind === "constant" && other.value instanceof Ratio && `${other.value}` === `${length}`;
  if (!isLength && !(isCount(other) && other.cells === distinct.cells)) return null;
  const parts = yield* cellsByKey(
    distinct.cells,
    (cell) => valueAtCell(distinct.body, cell),
    vocabulary.meter,
  );
  return parts.map((part) => simplified("atMost", [countOf(part.cells), constant(ONE)]));
}
