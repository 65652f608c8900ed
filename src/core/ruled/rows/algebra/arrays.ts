// Orthogonal arrays over a finite field. A row is a vector, so is a column, and a cell is their dot product. Columns
// whose vectors are independent hold every combination of values equally often.
import { EMPTY, type Symbols } from "../../../engines/local/row-graph.js";
import type { Mixer } from "../../../ground/math/mixer.js";
import { due, type Work } from "../../../ground/work.js";
import { arithmeticOf, fieldSizeFrom } from "./field.js";

/** A larger array would take too long to choose columns for. */
const MOST_STEPS = 2e7;

/** A cover of the rows without rules, if algebra has one below `rows`. A value that a column lacks is left EMPTY. */
export function* coveringArray(
  symbols: Symbols,
  strength: number,
  rows: number,
  random: Mixer,
): Work<Int32Array[]> {
  const { starts, columns } = symbols;
  const size = fieldFor(symbols);
  if (size ** strength >= rows || columns > size + 1) return [];
  const array = yield* orthogonalArray(size, strength, columns);
  // Each column's values may stand for one another in any order, so the seed chooses one.
  const orders = Array.from({ length: columns }, (_, column) => {
    const order: number[] = [];
    for (let symbol = starts[column]; order.length < size; symbol++)
      order.splice(random.below(order.length + 1), 0, symbol < starts[column + 1] ? symbol : EMPTY);
    return order;
  });
  return array.map((row) => row.map((value, column) => orders[column][value]));
}

/** An array that fills `rows` in whole copies, or else nearly, and begins with `first`. None if no size fits. */
export function* evenArray(
  symbols: Symbols,
  strength: number,
  rows: number,
  first: Int32Array,
): Work<Int32Array[]> {
  const { starts, columns } = symbols;
  const size = fieldFor(symbols);
  let digits = strength;
  while (rows % size ** (digits + 1) === 0) digits++;
  if (rows % size ** digits !== 0) while (size ** digits < rows) digits++;
  if (size ** digits > 2 * rows) return [];
  const array = yield* orthogonalArray(size, digits, columns);
  return array.map((row) =>
    row.map((value, i) => starts[i] + ((first[i] - starts[i] + value) % (starts[i + 1] - starts[i]))),
  );
}

function fieldFor({ starts }: Symbols): number {
  return fieldSizeFrom(
    starts.subarray(1).reduce((most, end, column) => Math.max(most, end - starts[column]), 0),
  );
}

/** It has `size ** digits` rows. A vector is a number with that many digits. */
function* orthogonalArray(size: number, digits: number, columns: number): Work<Int32Array[]> {
  const count = size ** digits;
  if (count * columns * size * digits > MOST_STEPS) return [];
  const { plus, times } = arithmeticOf(size);
  const units = Array.from({ length: digits }, (_, digit) => size ** digit);
  const digitOf = (vector: number, unit: number): number => Math.floor(vector / unit) % size;
  // Any `digits` of the vectors (1, x, x², …) and (…, 0, 0, 1) are independent, so those go first (Bush).
  const powerOf = (x: number, exponent: number): number =>
    exponent === 0 ? 1 : times(x, powerOf(x, exponent - 1));
  const curve = Array.from({ length: size }, (_, x) =>
    units.reduce((vector, unit, digit) => vector + unit * powerOf(x, digit), 0),
  );
  const candidates = [...curve, count / size, ...new Array(count).keys()].filter((vector) => vector > 0);
  /** For each vector, how few of the columns so far it can be made from. The next column is as far as can be. */
  let distances = new Int32Array(count).fill(count, 1);
  const array = Array.from({ length: count }, () => new Int32Array(columns));
  for (let column = 0; column < columns; column++) {
    const before = distances;
    const chosen = candidates.reduce((best, vector) => (before[vector] > before[best] ? vector : best));
    distances = before.slice();
    for (let vector = 0; vector < count; vector++) {
      for (const unit of units)
        array[vector][column] = plus(
          array[vector][column],
          times(digitOf(vector, unit), digitOf(chosen, unit)),
        );
      for (let factor = 1; factor < size; factor++) {
        let sum = 0;
        for (const unit of units)
          sum += unit * plus(digitOf(vector, unit), times(factor, digitOf(chosen, unit)));
        distances[sum] = Math.min(distances[sum], before[vector] + 1);
      }
      if (due(6 * size * digits)) yield;
    }
  }
  return array;
}
