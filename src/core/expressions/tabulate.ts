// An operation on one value of the tuple is worked out for every item at once, and becomes a lookup.
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import type { Datum } from "./datum.js";
import { costOfDatum } from "./datum.js";
import { type Operator, operate } from "./operators.js";
import { valueAtCell } from "./residual.js";
import { simplified } from "./simplify.js";
import { type Lookup, lookup, type Term } from "./term.js";
import { BYTES_PER_DATUM } from "./vocabulary.js";

function readsSameValue(term: Term, { cells, skip }: Lookup): term is Lookup {
  return term.kind === "lookup" && term.cells === cells && term.skip === skip;
}

export function* tabulated(operator: Operator, operands: readonly Term[], meter: Meter): Work<Term> {
  const table = operands.find((operand) => operand.kind === "lookup");
  if (!table || !operands.every((operand) => operand.kind === "constant" || readsSameValue(operand, table))) {
    const term = simplified(operator, operands);
    if (meter.due(operands.length * (term.kind === "constant" ? costOfDatum(term.value) : 3))) yield;
    return term;
  }
  const results: Datum[] = [];
  for (let cell = 0; cell < table.cells.length; cell++) {
    const result = operate(
      operator,
      operands.map((operand) => valueAtCell(operand, cell)),
    );
    results.push(result);
    meter.hold(typeof result === "object" ? BYTES_PER_DATUM : 8);
    if (meter.due(operands.length * costOfDatum(result))) yield;
  }
  const absent = operands.map((operand) =>
    operand.kind === "lookup" ? operand.otherwise : valueAtCell(operand, 0),
  );
  return lookup(table.cells, table.skip, results, operate(operator, absent));
}
