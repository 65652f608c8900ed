// Follows a product's graph that has an order of its own, or independent parts. Columns are still filled
// from left to right: a label rules out the others of its column, and each gauge's table is mended from
// their edges upwards. A choice takes the best of its edges, and parts add up.

import type { Base } from "../../../constraints/base.js";
import { inverted } from "../../../constraints/clauses/formula.js";
import type { Graph } from "../../../graph/graph.js";
import type { Work } from "../../../ground/work.js";
import type { SearchMeter } from "../search-meter.js";
import { type Ahead, Guide, type Weights } from "./guide.js";
import type { Above } from "./live-table.js";
import { LiveTable } from "./live-table.js";

export class PartsGuide extends Guide {
  private readonly tables: LiveTable[] = [];

  private constructor(
    base: Base,
    meter: SearchMeter,
    readonly graph: Graph,
    readonly above: Above,
  ) {
    super(base, meter);
  }

  static *of(base: Base, graph: Graph, meter: SearchMeter): Work<PartsGuide> {
    const { firstEdge: starts, labels, targets, nodes } = graph;
    const label = yield* inverted({ starts, entries: labels }, base.alphabet.size, meter);
    return new PartsGuide(base, meter, graph, {
      label,
      node: yield* inverted({ starts, entries: targets }, nodes, meter),
    });
  }

  override pop(step: number): void {
    super.pop(step);
    for (const table of this.tables) table.rewind(this.length);
  }

  override *leaveOut(isOut: Uint8Array): Work<void> {
    this.tables.length = 0;
    yield* super.leaveOut(isOut);
  }

  override *heaviest(weights: Weights): Work<number[] | null> {
    const table = yield* this.meter.optional(
      LiveTable.of(this, weights.values, this.meter),
      this.meter.spare,
    );
    if (table) this.meter.release(table.bytes);
    return table?.heaviest() ?? null;
  }

  protected override *mostAhead(weights: Weights): Work<Ahead> {
    const table = yield* this.meter.optional(
      LiveTable.of(this, weights.values, this.meter),
      this.meter.spare,
    );
    if (!table) return yield* super.mostAhead(weights);
    yield* table.weighLabels(this.meter);
    this.tables.push(table);
    return (enough = Number.NEGATIVE_INFINITY) => table.ahead(enough);
  }
}
