// An operation on one value of the tuple is worked out for every item at once, and becomes a lookup.
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { costOfDatum, type Datum, isList } from "./datum.js";
import { identityOf } from "./key.js";
import { type Operator, operate } from "./operators.js";
import { Ratio } from "./ratio.js";
import { valueAtCell } from "./residual.js";
import { rewriting } from "./rewriting.js";
import { simplified } from "./simplify.js";
import { type Lookup, lookup, type Term } from "./term.js";

/** About how much memory a small datum takes. */
export const BYTES_PER_DATUM = 64;

function readsSameValue(term: Term, { cells, skip }: Lookup): term is Lookup {
  return term.kind === "lookup" && term.cells === cells && term.skip === skip;
}

/** Keeps its tables, so that `price * 2` is worked out once, at however many positions it is read. */
export class Tabulator {
  private readonly tables = new Map<string, readonly Datum[]>();

  constructor(private readonly meter: Meter) {}

  *apply(operator: Operator, operands: readonly Term[]): Work<Term> {
    const table = operands.find((operand) => operand.kind === "lookup");
    if (
      !table ||
      !operands.every((operand) => operand.kind === "constant" || readsSameValue(operand, table))
    ) {
      const before = rewriting.cost;
      const term = simplified(operator, operands);
      if (operator === "evaluate" && this.meter.due(rewriting.cost - before)) yield;
      if (this.meter.due(operands.length * (term.kind === "constant" ? costOfDatum(term.value) : 3))) yield;
      return term;
    }
    const key = `${operator} ${operands.map(keyOfOperand)}`;
    const results = this.tables.get(key) ?? (yield* this.tableOf(operator, operands, table.cells.length));
    this.tables.set(key, results);
    const absent = operands.map((operand) =>
      operand.kind === "lookup" ? operand.otherwise : valueAtCell(operand, 0),
    );
    return lookup(table.cells, table.skip, results, operate(operator, absent));
  }

  private *tableOf(operator: Operator, operands: readonly Term[], cells: number): Work<Datum[]> {
    const results: Datum[] = [];
    for (let cell = 0; cell < cells; cell++) {
      const before = rewriting.cost;
      const result = operate(
        operator,
        operands.map((operand) => valueAtCell(operand, cell)),
      );
      results.push(result);
      const parts = operator === "split" && isList(result) ? result.value.length : 0;
      this.meter.hold(typeof result === "object" ? BYTES_PER_DATUM * (1 + parts) : 8);
      if (this.meter.due(operands.length * costOfDatum(result) + 5 * parts + rewriting.cost - before)) yield;
    }
    return results;
  }
}

function keyOfOperand(operand: Term): string {
  const value = operand.kind === "lookup" ? operand.results : valueAtCell(operand, 0);
  return value instanceof Object && !(value instanceof Ratio) ? `#${identityOf(value)}` : `${value}`;
}
