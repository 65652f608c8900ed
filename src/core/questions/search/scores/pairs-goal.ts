// A sum of terms that each read one or two positions, as the legs of a route do. Each pair of positions gets a table.
// A table can add at most its best cell; once its first position is filled, at most the best of that row.
// Tables of neighbouring positions also give a sharper and slower bound (bounds/neighbours.ts).
import { type Datum, numberOf } from "../../../expressions/datum.js";
import { operate } from "../../../expressions/operators.js";
import { ONE, type Ratio } from "../../../expressions/ratio.js";
import { after, valueAtEnd } from "../../../expressions/residual.js";
import { constant, type Lookup, leavesOf, operation, type Term } from "../../../expressions/term.js";
import { charge, type Work } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";
import { neighboursBound, type PairTable } from "../bounds/neighbours.js";
import type { Guide } from "../guides/guide.js";
import type { SearchMeter } from "../search-meter.js";
import { grainOf } from "./any-goal.js";
import { scaledParts } from "./form.js";
import type { Goal } from "./goal.js";

/** A term of the sum, and the positions that it reads. */
interface Pair extends Pick<PairTable, "first" | "second"> {
  readonly term: Term;
}

interface Table extends PairTable {
  readonly best: number;
}

/** Null where the score has another form, where tuples differ in size, or where the tables do not fit. */
export function* pairsGoal(term: Term, guide: Guide, meter: SearchMeter): Work<Goal | null> {
  const { alphabet } = guide.base;
  const isFixed = alphabet.minSize === alphabet.maxSize && alphabet.maxSize > 0;
  const pairs = isFixed ? pairsOf(term, ONE, alphabet) : [null];
  if (pairs.includes(null)) return null;
  const tables = yield* meter.optional(tablesOf(pairs as Pair[], guide, meter), 2 * meter.room);
  if (!tables) return null;
  const firstLabels = alphabet.firstLabels();
  const { labels } = guide;
  return {
    grain: yield* grainOf(term),
    score() {
      charge(20 * term.size * guide.length);
      return numberOf(valueAtEnd(labels.reduce((rest, label) => after(rest, label), term)));
    },
    slowBound: neighboursBound(guide, tables),
    quickBound() {
      const { length } = guide;
      let [total, magnitude] = [0, 0];
      for (const { first, second, cells, bestOfRow, best } of tables) {
        const row = length > first ? labels[first] - firstLabels[first] : -1;
        const most =
          row < 0
            ? best
            : length > second
              ? cells[row][labels[second] - firstLabels[second]]
              : bestOfRow[row];
        if (most === Number.NEGATIVE_INFINITY) return most;
        total += most;
        magnitude += Math.abs(most);
      }
      charge(tables.length);
      return total + magnitude * (tables.length + 4) * Number.EPSILON + 1e-290;
    },
  };
}

/** A null stands for a term that reads more than two positions. */
function pairsOf(term: Term, factor: Ratio, alphabet: Alphabet): (Pair | null)[] {
  const inner = scaledParts(term);
  if (inner) return inner.parts.flatMap((part) => pairsOf(part, factor.times(inner.factor), alphabet));
  const positions = leavesOf(term).map((leaf) => {
    if (leaf.kind === "accumulator" || positionOf(leaf) >= alphabet.maxSize) return -1;
    const isWhole = leaf.cells.length === alphabet.lists[alphabet.listAt(positionOf(leaf))].length;
    return isWhole && (leaf.cells.list !== null) === alphabet.isProduct ? positionOf(leaf) : -1;
  });
  const [first = 0, second = first, third] = [...new Set(positions)].sort((a, b) => a - b);
  if (first < 0 || third !== undefined) return [null];
  return [{ term: operation("multiply", [constant(factor), term]), first, second }];
}

const positionOf = ({ cells, skip }: Lookup): number => cells.list ?? skip;

function* tablesOf(pairs: readonly Pair[], guide: Guide, meter: SearchMeter): Work<Table[]> {
  const merged = new Map<string, Pair[]>();
  for (const pair of pairs) {
    const key = `${pair.first} ${pair.second}`;
    if (!merged.get(key)?.push(pair)) merged.set(key, [pair]);
  }
  const tables: Table[] = [];
  for (const alike of merged.values()) {
    const term = operation(
      "add",
      alike.map((pair) => pair.term),
    );
    tables.push(yield* tableOf({ ...alike[0], term }, guide, meter));
  }
  return tables;
}

function* tableOf(pair: Pair, { base, countsUses }: Guide, meter: SearchMeter): Work<Table> {
  const { term, first, second } = pair;
  const [rows, columns] = [first, second].map(
    (position) => base.alphabet.lists[base.alphabet.listAt(position)].length,
  );
  const valueAt = (part: Term, row: number, column: number): Datum => {
    if (part.kind === "lookup") return part.results[positionOf(part) === first ? row : column];
    if (part.kind !== "operation") return part.value;
    return operate(
      part.operator,
      part.operands.map((operand) => valueAt(operand, row, column)),
    );
  };
  const cells: Float64Array[] = [];
  for (let row = 0; row < rows; row++) {
    cells.push(meter.doubles(columns).fill(Number.NEGATIVE_INFINITY));
    for (let column = 0; column < columns; column++) {
      const canOccur =
        first === second ? row === column : !(countsUses && row === column && base.caps[row] === 1);
      const value = canOccur ? numberOf(valueAt(term, row, column)) : null;
      if (value) cells[row][column] = Math.max(-Number.MAX_VALUE, value.toNumber());
      if (meter.due(canOccur ? 20 * term.size : 1)) yield;
    }
  }
  const bestOf = (values: Float64Array): number =>
    values.reduce((a, b) => Math.max(a, b), Number.NEGATIVE_INFINITY);
  const bestOfRow = Float64Array.from(cells, bestOf);
  return { ...pair, cells, bestOfRow, best: bestOf(bestOfRow) };
}
