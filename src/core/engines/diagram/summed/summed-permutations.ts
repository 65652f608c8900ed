// Permutations whose one rule is a sum. A graph would need a node for each set of used items; this
// keeps one table of totals, and takes each item out of it as a seek goes along. A seek costs
// about size² × totals, and a step remakes only the small tables of the last positions.

import { charge, type Work } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";
import type { IndexCursor, SizeUnranker } from "../../../spaces/family.js";
import { type Descent, type Diagram, Scan } from "../diagram.js";
import { type Capped, CappedCursor } from "./capped-cursor.js";
import type { Ring } from "./ring.js";
import type { Scale } from "./scale.js";
import type { SumTable } from "./sum-table.js";
import { type Summed, SummedCursor } from "./summed-cursor.js";
import { summedUnranker } from "./unranker.js";

export class SummedPermutations implements Diagram, Summed, Capped {
  readonly engine = "sums";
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

  count(size: number): bigint {
    const { table, scale } = this;
    return this.ring.sequences(size, (m) => table.residue(m, size, scale.min(size), scale.max(size)));
  }

  unranker(): SizeUnranker | null {
    return this.caps.every((cap) => cap === 1) ? summedUnranker(this.scale, this.alphabet.maxSize) : null;
  }

  descend(size: number): Descent {
    return new SummedScan(this, new SummedCursor(this, size));
  }
}

class SummedScan extends Scan {
  /** Of the items not used before this position, once it is made. */
  private table: SumTable | null = null;

  constructor(
    private readonly diagram: SummedPermutations,
    private readonly placed: SummedCursor,
  ) {
    super(placed.indexes);
  }

  cursor(): IndexCursor {
    const { scale, alphabet } = this.diagram;
    const isCapped = scale.min(alphabet.minSize) <= 0 && scale.min(alphabet.maxSize) <= 0;
    return isCapped ? new CappedCursor(this.diagram, this.placed) : this.placed;
  }

  protected firstFrom(from: number): number {
    return from < this.diagram.caps.length ? from : -1;
  }

  protected waysAfter(item: number): bigint | Work<bigint> {
    return this.table ? this.waysIn(this.table, item) : this.waysInNewTable(item);
  }

  protected take(item: number): void {
    this.placed.take(this.position, item);
    this.placed.dropLargeTables(this.position);
    this.table = null;
  }

  private *waysInNewTable(item: number): Work<bigint> {
    this.table = yield* this.placed.tableAt(this.position);
    return this.waysIn(this.table, item);
  }

  private waysIn(table: SumTable, item: number): bigint {
    charge(costOfWays(table));
    return this.placed.ways(table, this.position, item);
  }
}

function costOfWays({ extent }: SumTable): number {
  return extent.moduli.length * (25 + 2 * extent.longest);
}
