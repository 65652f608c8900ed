// Builds operations, and works out at once what is already known. The more prefixes have the same residual, the
// fewer states a check needs: after a = 2, b = 3 and after a = 3, b = 2, `a * b * c` is `6 * c`.
import { keyOfDatum, NAN, numberOf, positionOf } from "./datum.js";
import { isArithmetic, isCondition, type Operator, operate } from "./operators.js";
import {
  type Constant,
  constant,
  FALSE,
  isBoolean,
  isOperation,
  operation,
  type Term,
  TRUE,
} from "./term.js";

const isConstant = (term: Term): term is Constant => term.kind === "constant";
const valueOfConstant = ({ value }: Constant) => value;

export function simplified(operator: Operator, operands: readonly Term[]): Term {
  if (operands.every(isConstant)) return constant(operate(operator, operands.map(valueOfConstant)));
  const [first, second, third] = operands;
  if (operator === "and" || operator === "or") return junction(operator, operands);
  if (operator === "if")
    return isConstant(first) ? (first.value === true ? second : third) : operation("if", operands);
  if (operator === "at" && isConstant(first)) {
    const position = positionOf(first.value) ?? -1;
    if (position >= 0) return operands[2 + position] ?? constant(NAN);
  }
  if (operator === "not" && isOperation(first, "not") && isBoolean(first.operands[0]))
    return first.operands[0];
  if (operator === "in" && third) {
    // `x in [a, b]` becomes `x == a || x == b` only for a small x: nested lists would double the term at each level.
    if (first.size > 1) return operation(operator, operands);
    const equalities = operands.slice(2).map((other) => simplified("equal", [first, other]));
    return simplified("or", [simplified("in", [first, second]), ...equalities]);
  }
  if (isArithmetic(operator)) {
    if (operands.some((operand) => isConstant(operand) && !numberOf(operand.value))) return constant(NAN);
    if (["add", "multiply", "min", "max"].includes(operator)) return series(operator, operands);
  } else if (operator === "distinct" || operator === "mostRepeats") return unordered(operator, operands);
  else if (isCondition(operator) && operands.some((operand) => isConstant(operand) && operand.value === NAN))
    return FALSE;
  if (operator === "equal" && isBoolean(first) && isBoolean(second)) return equivalence(first, second);
  return operation(operator, operands);
}

export function negation(term: Term): Term {
  return simplified("not", [term]);
}

function flattened(operator: Operator, operands: readonly Term[]): readonly Term[] {
  if (!operands.some((operand) => isOperation(operand, operator))) return operands;
  return operands.flatMap((operand) => (isOperation(operand, operator) ? operand.operands : operand));
}

function junction(operator: "and" | "or", operands: readonly Term[]): Term {
  const decisive = operator === "or";
  const open: Term[] = [];
  for (const operand of flattened(operator, operands)) {
    if (!isConstant(operand)) open.push(operand);
    else if ((operand.value === true) === decisive) return decisive ? TRUE : FALSE;
  }
  return open.length === 1 && isBoolean(open[0]) ? open[0] : operation(operator, open);
}

/** The known operands become one, which comes first. */
function series(operator: Operator, operands: readonly Term[]): Term {
  const all = flattened(operator, operands);
  const known = operate(operator, all.filter(isConstant).map(valueOfConstant));
  const open = all.filter((operand) => !isConstant(operand));
  return operation(operator, known === NAN ? open : [constant(known), ...open]);
}

/** The known values come first, sorted, so that their order of arrival leaves no trace. `distinct` keeps each once. */
function unordered(operator: "distinct" | "mostRepeats", operands: readonly Term[]): Term {
  const known = operands.filter(isConstant);
  const keys = known.map(({ value }) => keyOfDatum(value));
  const byKey = new Map(keys.map((key, i) => [key, known[i]]));
  const sorted = (operator === "distinct" ? [...byKey.keys()] : keys)
    .sort()
    .map((key) => byKey.get(key) as Term);
  return operation(operator, [...sorted, ...operands.filter((operand) => !isConstant(operand))]);
}

/** Negations move outwards, so that a parity such as `a != b != c` has only two residuals at each step. */
function equivalence(first: Term, second: Term): Term {
  for (const [one, other] of [
    [first, second],
    [second, first],
  ]) {
    if (isConstant(one)) return one.value ? other : negation(other);
    if (isOperation(one, "not") && isBoolean(one.operands[0]))
      return negation(
        one === first ? equivalence(one.operands[0], other) : equivalence(other, one.operands[0]),
      );
  }
  return operation("equal", [first, second]);
}
