// Splits a condition into as many conditions as it can, all of which must hold. Small ones are more
// often a plain total or conflict, and tie fewer columns together.
import { cellsByKey } from "../../../expressions/cells.js";
import { isComparison, resultTestOf } from "../../../expressions/compact.js";
import { type Datum, NAN } from "../../../expressions/datum.js";
import { keyOfTerm } from "../../../expressions/key.js";
import { operate } from "../../../expressions/operators.js";
import { ONE, Ratio, ratioOfCount, ZERO } from "../../../expressions/ratio.js";
import { valueAtCell } from "../../../expressions/residual.js";
import { isNumeric } from "../../../expressions/settle.js";
import { negation, simplified } from "../../../expressions/simplify.js";
import type { Tabulator } from "../../../expressions/tabulate.js";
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
    junctionParts(term) ??
    absoluteParts(term) ??
    extremeParts(term) ??
    meanParts(term) ??
    (yield* allOrNoneParts(term, vocabulary.tables)) ??
    (yield* distinctParts(term, vocabulary));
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

/** `max(a, b) <= 5` is `a <= 5 && b <= 5`, and so `min($next - it) >= 3` is a condition on each pair of neighbours. */
function extremeParts(term: Term): Term[] | null {
  if (!isOperation(term, "less") && !isOperation(term, "atMost")) return null;
  const side = term.operands[0].kind === "constant" ? 1 : 0;
  const [bounded, bound] = [term.operands[side], term.operands[1 - side]];
  if (bounded.kind !== "operation" || bound.kind !== "constant" || !isNumeric(bound)) return null;
  const compared = (value: Term): Term => simplified(term.operator, term.operands.with(side, value));
  // Where lengths vary, `foldOf` gives NAN for a tuple without values, and fills empty slots with the first value.
  if (bounded.operator === "if") {
    const [isFilled, value, ofNothing] = bounded.operands;
    return ofNothing.kind === "constant" && ofNothing.value === NAN ? [isFilled, compared(value)] : null;
  }
  if (bounded.operator !== (side === 0 ? "max" : "min")) return null;
  return bounded.operands.map((value) =>
    isOperation(value, "if") && value.operands[2] === bounded.operands[0]
      ? simplified("or", [negation(value.operands[0]), compared(value.operands[1])])
      : compared(value),
  );
}

/** `count(it == $next) == 0` is a sum of ones and zeros that must all be 0. A count of them all goes likewise. */
function* allOrNoneParts(term: Term, tables: Tabulator): Work<Term[] | null> {
  const sum = resultTestOf(term, "add");
  const [known, ...bits] = sum?.operands ?? [];
  if (!sum || known.kind !== "constant" || !bits.every(isBit)) return null;
  const passing = [...Array(bits.length + 1).keys()].filter((ones) =>
    sum.holdsFor(operate("add", [known.value, ratioOfCount(ones)])),
  );
  if (passing.length !== 1 || passing[0] % bits.length !== 0) return null;
  const parts: Term[] = [];
  for (const bit of bits) parts.push(yield* equalTo(bit, constant(passing[0] === 0 ? ZERO : ONE), tables));
  return parts;
}

function isBit(term: Term): boolean {
  if (isOperation(term, "if")) return term.operands.slice(1).every(isBit);
  const is = (value: Datum) => value === ZERO || value === ONE;
  return term.kind === "constant"
    ? is(term.value)
    : term.kind === "lookup" && term.results.every(is) && is(term.otherwise);
}

/** `(c ? 1 : 0) == 0` is `!c`. */
function* equalTo(bit: Term, wanted: Term, tables: Tabulator): Work<Term> {
  if (!isOperation(bit, "if")) return yield* tables.apply("equal", [bit, wanted]);
  const [test, yes, no] = bit.operands;
  const [ifYes, ifNo] = [yield* equalTo(yes, wanted, tables), yield* equalTo(no, wanted, tables)];
  if (ifNo.kind !== "constant") return simplified("if", [test, ifYes, ifNo]);
  return ifNo.value ? simplified("or", [negation(test), ifYes]) : simplified("and", [test, ifYes]);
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
