// Checks on single positions, as propagators. A selection is first read as if it were a product with the same
// list in every column, so it makes no difference which of the two a puzzle was written as.

import { boundedSumOf } from "../../expressions/bounded-sum.js";
import { Cells } from "../../expressions/cells.js";
import { resultTestOf } from "../../expressions/compact.js";
import { datumOf, keyOfDatum } from "../../expressions/datum.js";
import { slownessOf } from "../../expressions/digits.js";
import { after, valueAtEnd, withLookups } from "../../expressions/residual.js";
import type { Accumulator, Lookup, Term } from "../../expressions/term.js";
import { constant, leavesOf, lookup } from "../../expressions/term.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";
import { COST_PER_NODE } from "../machines/check.js";
import { cardinality, Keys } from "./cardinality.js";
import type { Propagated, Propagator } from "./propagator.js";
import { everyPosition } from "./propagator.js";
import type { Allows } from "./relation.js";
import { Relation } from "./relation.js";
import { SumBounds } from "./sum-bounds.js";

/** A check on more positions than this, and on most of them, prunes sooner by its plain test. */
const FEW_POSITIONS = 4;

export function* checkPropagators<Check extends { readonly term: Term }>(
  checks: readonly Check[],
  alphabet: Alphabet,
  meter: Meter,
): Work<Propagated<Check>> {
  const reader = new PositionReader(alphabet, meter);
  const [propagators, left]: [Propagator[], Check[]] = [[], []];
  for (const check of checks) {
    const term = reader.inColumns(check.term);
    const own = term && (reader.cardinality(term) ?? (yield* reader.sum(term)) ?? reader.relation(term));
    if (own) propagators.push(...own);
    else left.push(check);
    if (meter.due(20 * check.term.size)) yield;
  }
  return { propagators, left };
}

const positionOf = ({ cells }: Pick<Lookup, "cells">): number => cells.list as number;

class PositionReader {
  /** For each position of a selection, cells with labels of their own. */
  private readonly columns: Cells[] = [];
  /** The first of those labels at each position, and then their number. */
  private readonly starts: Int32Array;
  private readonly keyNumbers = new Map<string, number>();
  private readonly keysOfTables = new Map<Lookup["results"], Keys>();

  constructor(
    private readonly alphabet: Alphabet,
    private readonly meter: Meter,
  ) {
    const { isProduct, starts, maxSize, size } = alphabet;
    this.starts = isProduct ? starts : new Int32Array(maxSize + 1).map((_, position) => position * size);
  }

  /** Null if the term reads more than single positions, as `max(it)` does. */
  inColumns(term: Term): Term | null {
    const { isProduct, size } = this.alphabet;
    const isPosition = ({ kind, cells }: Lookup | Accumulator): boolean =>
      kind === "lookup" && (isProduct ? cells.list !== null : cells.length === size);
    if (!leavesOf(term).every(isPosition)) return null;
    return isProduct ? term : withLookups(term, (read) => this.inColumn(read));
  }

  private inColumn({ cells, skip, results, otherwise }: Lookup): Term {
    if (skip >= this.alphabet.maxSize) return constant(otherwise);
    this.columns[skip] ??= new Cells(
      cells.labels.map((label) => this.starts[skip] + label),
      cells.values,
      skip,
    );
    return lookup(this.columns[skip], 0, results, otherwise);
  }

  /** `distinct(a, b, c) == 3`, or a limit on repeats, however the comparison is put. */
  cardinality(term: Term): Propagator[] | null {
    const distinct = resultTestOf(term, "distinct");
    const test = distinct ?? resultTestOf(term, "mostRepeats");
    const keys = test?.operands.filter((key) => key.kind === "lookup");
    if (!test || keys?.length !== test.operands.length) return null;
    // Both can give any result from 1 to the number of keys.
    const passing = keys.map((_, i) => i + 1).filter((result) => test.holdsFor(datumOf(result)));
    const limit = passing.length;
    if (distinct ? passing[0] !== keys.length : passing.at(-1) !== limit) return null;
    return cardinality(
      keys.map(positionOf),
      keys.map(({ results }) => this.keysOf(results)),
      () => limit,
    );
  }

  *sum(term: Term): Work<Propagator[] | null> {
    const { starts, meter } = this;
    const sum = yield* boundedSumOf(term, meter);
    const reach = sum?.weights.reduce((all, weight) => all + Math.abs(Number(weight)), 0) ?? 0;
    if (!sum || reach > Number.MAX_SAFE_INTEGER / 4) return null;
    const none = new Float64Array(0);
    const weights = everyPosition(this.alphabet).map((): Float64Array => none);
    for (let [i, position] = [0, 0]; i < sum.labels.length; i++) {
      while (sum.labels[i] >= starts[position + 1]) position++;
      if (weights[position] === none)
        weights[position] = meter.doubles(starts[position + 1] - starts[position]);
      weights[position][sum.labels[i] - starts[position]] = Number(sum.weights[i]);
    }
    return [SumBounds.of(weights, Number(sum.min ?? -reach), Number(sum.max ?? reach))];
  }

  relation(term: Term): Propagator[] | null {
    const { alphabet, starts, meter } = this;
    const positions = [...new Set(leavesOf(term).map(positionOf))];
    if (positions.length > Math.max(FEW_POSITIONS, alphabet.maxSize / 2)) return null;
    const allows: Allows = (indexes) =>
      valueAtEnd(
        positions.reduce((rest, position, slot) => after(rest, starts[position] + indexes[slot]), term),
      ) === true;
    const cost = 2 * COST_PER_NODE * term.size * slownessOf(term, alphabet.positions);
    return [new Relation(positions, allows, cost, alphabet, meter)];
  }

  private keysOf(results: Lookup["results"]): Keys {
    const { keyNumbers, keysOfTables, meter } = this;
    const numberOf = (key: string): number =>
      keyNumbers.get(key) ?? keyNumbers.set(key, keyNumbers.size).size - 1;
    const keys =
      keysOfTables.get(results) ?? new Keys(Int32Array.from(results.map(keyOfDatum), numberOf), meter);
    if (!keysOfTables.has(results)) meter.charge(20 * results.length);
    keysOfTables.set(results, keys);
    return keys;
  }
}
