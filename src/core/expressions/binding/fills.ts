import type { Work } from "../../ground/work.js";
import { demandsOf } from "../fills.js";
import { ratioOfCount } from "../ratio.js";
import { valueAtCell } from "../residual.js";
import { simplified } from "../simplify.js";
import type { Branch, Syntax } from "../syntax.js";
import { constant, isOpen, type Term } from "../term.js";

import type { Binder, Scope } from "./binder.js";
import { bindDeferred } from "./deferred.js";

/** Where each condition reads only `it`, `fills` becomes lower bounds on counts (../fills.ts). */
export function* bindFills(binder: Binder, node: Branch, scope: Scope): Work<Term> {
  const { at, operands } = node;
  const { values } = yield* binder.cells(scope);
  const meets: boolean[][] = [];
  for (const operand of operands) {
    const term = yield* binder.condition(operand, yield* binder.anyValue(scope));
    const readsOrder = (yield* binder.reads(operand, "$index")) || (yield* binder.reads(operand, "$next"));
    if (!isOpen(term) && !readsOrder) meets.push(values.map((_, cell) => valueAtCell(term, cell) === true));
    binder.vocabulary.meter.hold(8 * values.length);
    if (binder.vocabulary.meter.due(values.length)) yield;
  }
  const demands = meets.length === operands.length && (yield* demandsOf(meets, binder.vocabulary.meter));
  if (!demands) return yield* bindDeferred(binder, node, scope);
  const conditions: Term[] = [];
  for (const demand of demands) {
    const some: Syntax = {
      kind: "operation",
      at,
      operator: "or",
      operands: demand.conditions.map((i) => operands[i]),
    };
    const counting: Syntax = { kind: "aggregate", at, aggregate: "count", operands: [some] };
    const count = yield* binder.term(counting, { ...scope, isChecked: true });
    conditions.push(
      yield* binder.paidFor(simplified("atMost", [constant(ratioOfCount(demand.least)), count])),
    );
  }
  return simplified("and", conditions);
}
