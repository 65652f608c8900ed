// Permutations whose one rule is a sum. A graph would need a node for each set of used items; this
// keeps one table of totals, and takes each item out of it as a seek goes along. A seek costs
// about size² × totals, and a step remakes only the small tables of the last positions.
import type { IndexCursor } from "../../family.js";
import { due, type Work } from "../../work.js";
import type { Alphabet } from "../alphabet.js";
import type { Walker } from "../ruled-family.js";
import { type Capped, CappedCursor } from "./capped-cursor.js";
import type { Ring } from "./ring.js";
import type { Scale } from "./scale.js";
import type { SumTable } from "./sum-table.js";
import { type Summed, SummedCursor } from "./summed-cursor.js";

export class SummedPermutations implements Walker, Summed, Capped {
  readonly bytes: number;

  constructor(
    readonly table: SumTable,
    readonly scale: Scale,
    readonly ring: Ring,
    readonly caps: Int32Array,
    readonly alphabet: Alphabet,
    readonly lightestFirst: Int32Array,
  ) {
    this.bytes = table.cells.byteLength + 2 * scale.weights.byteLength + 2 * caps.byteLength;
  }

  count(block: number): bigint {
    const { table, scale } = this;
    const size = this.alphabet.minSize + block;
    return this.ring.sequences(size, (m) => table.residue(m, size, scale.min(size), scale.max(size)));
  }

  *open(block: number, rank: bigint): Work<IndexCursor> {
    const cursor = new SummedCursor(this, this.alphabet.minSize + block);
    let rest = rank;
    for (let position = 0; position < cursor.length; position++) {
      const table = yield* cursor.tableAt(position);
      let item = 0;
      for (
        let ways = cursor.ways(table, position, item);
        rest >= ways;
        ways = cursor.ways(table, position, ++item)
      ) {
        rest -= ways;
        if (due(costOfWays(table))) yield;
      }
      cursor.take(position, item);
      cursor.dropLargeTables(position);
    }
    const { minSize, maxSize } = this.alphabet;
    const isCapped = this.scale.min(minSize) <= 0 && this.scale.min(maxSize) <= 0;
    return isCapped ? new CappedCursor(this, cursor) : cursor;
  }

  *rank(block: number, indexes: Int32Array): Work<bigint | null> {
    const cursor = new SummedCursor(this, this.alphabet.minSize + block);
    let rank = 0n;
    for (const [position, wanted] of indexes.entries()) {
      const table = yield* cursor.tableAt(position);
      if (cursor.ways(table, position, wanted) === 0n) return null;
      for (let item = 0; item < wanted; item++) {
        rank += cursor.ways(table, position, item);
        if (due(costOfWays(table))) yield;
      }
      cursor.take(position, wanted);
      cursor.dropLargeTables(position);
    }
    return rank;
  }
}

function costOfWays({ extent }: SumTable): number {
  return extent.moduli.length * (25 + 2 * extent.longest);
}
