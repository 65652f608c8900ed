import type { Work } from "../../ground/work.js";
import { cellsByKey } from "../cells.js";
import { keyOfDatum, NAN, positionOf } from "../datum.js";
import { operate } from "../operators.js";
import { Ratio, ratioOfCount, ZERO } from "../ratio.js";
import { valueAtCell, valueAtEnd } from "../residual.js";
import { negation, simplified } from "../simplify.js";
import { ifFilled, type Slot } from "../slots.js";
import { type Branch, readsTuple, type Syntax } from "../syntax.js";
import { constant, countOf, isOpen, leavesOf, lookup, type Term, TRUE } from "../term.js";

import type { Binder, Scope } from "./binder.js";
import { bindDeferred } from "./deferred.js";

/** One condition for each key that the items have: the part is empty, or it passes. */
export function* bindEvery(binder: Binder, node: Branch, scope: Scope): Work<Term> {
  const [keyNode, condition] = node.operands;
  const cells = yield* binder.cells(scope);
  const key = yield* binder.term(keyNode, yield* binder.anyValue(scope));
  if ((scope.slots ? readsTuple(keyNode) : isOpen(key)) || (yield* binder.reads(keyNode, "$next")))
    throw binder.complaints.keyReadsTuple(keyNode);
  if (!scope.isChecked) {
    const anyKey = key.kind === "lookup" ? lookup(cells, 0, key.results, NAN) : key;
    yield* binder.condition(condition, { part: cells, keys: keysWith(keyNode, anyKey, scope) });
  }
  if (scope.slots || (yield* binder.reads(keyNode, "$index"))) return yield* everyBySlot(binder, node, scope);
  const conditions: Term[] = [];
  for (const part of yield* cellsByKey(cells, (cell) => valueAtCell(key, cell), binder.vocabulary.meter)) {
    const keys = keysWith(keyNode, constant(part.key), scope);
    const holds = yield* binder.paidFor(
      yield* binder.term(condition, { part: part.cells, keys, isChecked: true }),
    );
    const isTaken = simplified("less", [constant(ZERO), countOf(part.cells)]);
    const holdsIfEmpty =
      !leavesOf(holds).some(({ cells }) => cells.list !== null) && valueAtEnd(holds) === true;
    conditions.push(holdsIfEmpty ? holds : simplified("or", [negation(isTaken), holds]));
  }
  return simplified("and", conditions);
}

/** Where each slot's key is known beforehand, as that of `$index % 4` is, so are the parts. */
function* everyBySlot(binder: Binder, node: Branch, scope: Scope): Work<Term> {
  const [keyNode, condition] = node.operands;
  const slots = yield* binder.slots(scope);
  const keys = yield* binder.forEachSlot(slots, scope, (inner) => binder.term(keyNode, inner));
  const parts = new Map<string, { key: Term; slots: Slot[] }>();
  for (const [i, key] of keys.entries()) {
    if (key.kind !== "constant") {
      const limit = slots.every(({ isFilled }) => isFilled === TRUE) ? limitOnRepeats(condition, keys) : null;
      return limit ?? (yield* bindDeferred(binder, node, scope));
    }
    const name = keyOfDatum(key.value);
    if (!parts.get(name)?.slots.push(slots[i])) parts.set(name, { key, slots: [slots[i]] });
  }
  const conditions: Term[] = [];
  for (const part of parts.values()) {
    const inner = { slots: part.slots, keys: keysWith(keyNode, part.key, scope), isChecked: true };
    conditions.push(ifFilled(part.slots[0], yield* binder.paidFor(yield* binder.term(condition, inner))));
  }
  return simplified("and", conditions);
}

export function* bindWindows(
  binder: Binder,
  { operands: [length, condition] }: Branch,
  scope: Scope,
): Work<Term> {
  const { keys } = scope;
  if (!scope.isChecked) yield* binder.condition(condition, { part: yield* binder.cells(scope), keys });
  const size = positionOf(valueAtEnd(yield* binder.term(length, scope))) as number;
  const all = yield* binder.slots(scope);
  const conditions: Term[] = [];
  for (let end = size; end <= all.length; end++) {
    const slots = all.slice(end - size, end).map(({ value }) => ({ value, isFilled: TRUE }));
    const holds = yield* binder.term(condition, { slots, keys, isChecked: true });
    conditions.push(ifFilled(all[end - 1], yield* binder.paidFor(holds)));
    if (binder.vocabulary.meter.due(size)) yield;
  }
  return simplified("and", conditions);
}

const isCount = (node: Syntax): boolean =>
  node.kind === "aggregate" &&
  node.aggregate === "count" &&
  node.operands[0].kind === "literal" &&
  node.operands[0].value === true;

/** `every(key, count() <= 2)` and `every(key, count() == 2)` in a form that prunes. Null for other conditions. */
function limitOnRepeats(condition: Syntax, keys: readonly Term[]): Term | null {
  if (condition.kind !== "operation") return null;
  const { operator, operands } = condition;
  const isEqual = operator === "equal";
  if (!isEqual && operator !== "less" && operator !== "atMost") return null;
  const [count, bound] = isEqual && isCount(operands[1]) ? operands.toReversed() : operands;
  if (!isCount(count) || bound.kind !== "literal" || !(bound.value instanceof Ratio)) return null;
  const limit = constant(bound.value);
  const isWithin = simplified(isEqual ? "atMost" : operator, [simplified("mostRepeats", keys), limit]);
  if (!isEqual) return isWithin;
  // If no key comes more than twice, then each comes just twice exactly if there are half as many keys as slots.
  const parts = operate("multiply", [ratioOfCount(keys.length), operate("invert", [bound.value])]);
  return simplified("and", [isWithin, simplified("equal", [simplified("distinct", keys), constant(parts)])]);
}

function keysWith(keyNode: Syntax, key: Term, { keys }: Scope): Scope["keys"] {
  return keyNode.kind === "name" ? new Map(keys).set(keyNode.name, key) : keys;
}
