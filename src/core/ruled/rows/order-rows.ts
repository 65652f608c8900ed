// Permutations and derangements as rows. An interaction of strength 1 is an item at a position, and one of
// strength 2 is an item straight after another.
import { allOf } from "../../constraints/plain-test.js";
import { testOf } from "../../constraints/problem.js";
import { Interactions } from "../../engines/local/interactions.js";
import { EMPTY, symbolsOf } from "../../engines/local/row-graph.js";
import { Budget, type BudgetLimits } from "../../ground/budget.js";
import { quoted } from "../../ground/errors.js";
import { Meter } from "../../ground/meter.js";
import { isPlainObject } from "../../ground/values.js";
import type { Work } from "../../ground/work.js";
import { Derangements } from "../../spaces/families/derangements/index.js";
import { IndexedSource } from "../../spaces/indexed-source.js";
import { lowestRank, type Source } from "../../spaces/source.js";
import { modelInAnyOrder } from "../source-model.js";
import { williamsItem } from "./algebra/schedules.js";
import type { RowFamily } from "./family.js";
import { requireDifferentItems } from "./matrix.js";
import { type Ordering, OrderMoves } from "./order-moves.js";

/** Null for any other kind of space. */
export function* orderRowsOf(source: Source, limits: Partial<BudgetLimits>): Work<RowFamily | null> {
  if (!(source instanceof IndexedSource) || source.lists.length === 0) return null;
  const meter = new Meter(new Budget(limits));
  const problem = (yield* modelInAnyOrder(source, meter))?.problem;
  const isDraw = source.family instanceof Derangements || problem?.base.barred !== undefined;
  if (!isDraw && problem?.base.kind !== "ordered") return null;
  const { lists, shape } = source;
  const [list, width, items] = [lists[0], lists.length, lists[0].length];
  requireDifferentItems(list, problem?.base.caps);
  const barred = problem?.base.barred;
  const hasRules = barred !== undefined || Boolean(problem?.constraints.length);
  const ownTests = barred && problem?.base.test ? [problem.base.test] : [];
  const ordering: Ordering = {
    items,
    firstLabels: problem?.base.alphabet.firstLabels() ?? new Int32Array(width),
    test: problem && hasRules ? allOf([...ownTests, yield* testOf(problem, meter)]) : null,
    isBarred: (position, item) =>
      barred ? barred[position * items + item] === 1 : isDraw && position === item,
  };

  const family: RowFamily = {
    source,
    kind: "orders",
    matrix: null,
    items: list.values,
    width,
    strengths: { least: 1, most: Math.min(2, width), why: "for an item straight after another" },
    hasRules,
    interactionsOf: (strength) => new Interactions(symbolsOf([strength === 1 ? width : items, items]), 2),
    perRow: () => width,
    rulesOut: (strength, [head, tail]) =>
      strength === 1 ? ordering.isBarred(head, tail - width) : head === tail - items,
    movesIn: (search) => new OrderMoves(ordering, search),
    rowOf: (values) =>
      new Int32Array(width).map((_, i) => (i < values.length ? list.indexesOf(values[i])[0] : EMPTY)),
    *read(given) {
      const values = isPlainObject(given) ? shape.columns?.map((name) => given[name]) : given;
      if (!Array.isArray(values)) return `expected a tuple, found ${quoted(given)}`;
      const stranger = values.findIndex((value) => list.indexesOf(value).length === 0);
      if (stranger >= 0) return `there is no item ${quoted(values[stranger])}`;
      return (yield* lowestRank(source, values)) === null
        ? "no tuple has these items in this order"
        : family.rowOf(values, shape.layout);
    },
    tupleOf: (row) => ({
      values: [...row].filter((item) => item !== EMPTY).map((item) => list.values[item]),
      layout: shape.layout,
    }),
    *admits(row) {
      return (yield* lowestRank(source, family.tupleOf(row).values)) !== null;
    },
    *pattern(first, _, strength) {
      const inFirst = new Set(first);
      const order = [...first, ...list.values.keys()].filter((item, i) =>
        i < width ? item !== EMPTY : !inFirst.has(item),
      );
      const named = new Int32Array(items);
      for (const [place, item] of order.entries()) named[williamsItem(items, 0, place)] = item;
      // In a draw, everyone gives to the next along some circle, then to the second next, and so on.
      const placeOf = new Int32Array(items);
      for (const [place, item] of order.entries()) placeOf[item] = place;
      const rows = isDraw ? items - 1 : items * (strength > 1 ? 1 + (items % 2) : 1);
      return (function* () {
        for (let row = 0; row < rows; row++)
          yield first.map((item, i) =>
            item === EMPTY
              ? EMPTY
              : isDraw
                ? order[(placeOf[i] + row + 1) % items]
                : named[williamsItem(items, row, i)],
          );
      })();
    },
  };
  return family;
}
