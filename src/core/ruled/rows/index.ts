// Finds the family of a space, for a design.
import { EMPTY } from "../../engines/local/row-graph.js";
import type { BudgetLimits } from "../../ground/budget.js";
import { badInput, quoted } from "../../ground/errors.js";
import { ready, type Work } from "../../ground/work.js";
import { Reverse } from "../../spaces/combinators/reverse.js";
import { Shuffle } from "../../spaces/combinators/shuffle.js";
import { DistinctGroups } from "../../spaces/families/groups/distinct.js";
import { Groups } from "../../spaces/families/groups/splits.js";
import type { Source } from "../../spaces/source.js";
import { evenArray } from "./algebra/arrays.js";
import type { RowFamily } from "./family.js";
import { GroupRows } from "./group-rows.js";
import { readRow } from "./include.js";
import { Matrix } from "./matrix.js";
import { orderRowsOf } from "./order-rows.js";
import { admits } from "./possible.js";

export function* rowFamilyOf(source: Source, limits: Partial<BudgetLimits>): Work<RowFamily> {
  if (source instanceof Shuffle) return yield* rowFamilyOf(source.unshuffled, limits);
  if (source instanceof Reverse) return yield* rowFamilyOf(source.forwards, limits);
  if (source.count === 0n) throw badInput("this space has no tuples, so there are none to make a design of");
  if (source instanceof Groups) return new GroupRows(source);
  if (source instanceof DistinctGroups) throw badInput("a design of groups needs items that all differ");
  const matrix = yield* Matrix.of(source, limits);
  const family = matrix ? matrixRows(matrix) : yield* orderRowsOf(source, limits);
  if (family) return family;
  throw badInput(
    "a design needs a product, groups, permutations, derangements, combinations or subsets, and this is another kind of space",
  );
}

function matrixRows(matrix: Matrix): RowFamily {
  const { source, kind, rows, columns } = matrix;
  return {
    source,
    kind,
    matrix,
    items: matrix.items,
    width: rows.columns,
    strengths: { least: 1, most: matrix.widest, why: matrix.whyWidest },
    hasRules: matrix.hasRules,
    interactionsOf: (strength, among) => matrix.interactionsOf(strength, among),
    perRow: (interactions) => matrix.perRow(interactions),
    rulesOut: () => false,
    movesIn: (search) => matrix.movesIn(search),
    rowOf: (values, layout) => matrix.rowOf(values, layout),
    *read(given) {
      const row = yield* readRow(given, matrix);
      if (typeof row === "string" || !row.includes(EMPTY)) return row;
      return `it has no value for ${quoted(columns[row.indexOf(EMPTY)].name ?? row.indexOf(EMPTY))}`;
    },
    tupleOf: (row) => matrix.tupleOf(row),
    admits: (row) => admits(rows, row),
    pattern: (first, count, strength) =>
      kind === "combinations" ? ready([]) : evenArray(rows, strength, count, first),
  };
}
