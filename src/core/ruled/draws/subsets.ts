// Counts draws by dynamic programming over who has been drawn, as in Held and Karp's method: a table has the
// ways to finish for each set of people and each node of the rules' own graph. It stores no edges, so it fits
// 20 people where a graph of the draws would not. It cannot follow loops.

import { type Descent, type Diagram, Scan } from "../../engines/diagram/diagram.js";
import { positionsOf } from "../../graph/evaluators.js";
import { END, type Graph } from "../../graph/graph.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";

export const MOST_PEOPLE = 24;
/** 18! is below 2^53, so the ways to finish with up to this many people left are exact in doubles. */
const MOST_IN_DOUBLES = 18;
const BYTES_PER_BIGINT = 40;

/** The nodes at which one giver draws, and for each set of as many people as have drawn, their ways to finish. */
interface Layer {
  readonly nodes: number[];
  ways: Float64Array | bigint[];
}

export class SubsetDiagram implements Diagram {
  readonly engine = "subsets";
  readonly seekCost: number;
  readonly bytes: number;
  /** Of filling the tables, in the units of `due`. */
  readonly cost: number;
  private readonly layers: Layer[];
  /** For each node, its place in its layer; for each set as a bit mask, its place among the sets of its size. */
  private readonly placeOfNode: Int32Array;
  private placeOfSet = new Int32Array(0);
  private readonly sets: number[] = [1];

  /** The graph has a tuple. Nothing large is made until `fill`. */
  constructor(
    readonly graph: Graph,
    readonly size: number,
  ) {
    const givers = positionsOf(graph, size);
    this.layers = Array.from({ length: size + 1 }, () => ({ nodes: [], ways: [] }));
    this.placeOfNode = givers.map((giver, node) => this.layers[giver].nodes.push(node) - 1);
    for (let drawn = 0; drawn < size; drawn++)
      this.sets.push((this.sets[drawn] * (size - drawn)) / (drawn + 1));
    let [bytes, cost] = [4 * 2 ** size + 16 * graph.labels.length, 2 ** size];
    for (const [node, giver] of givers.entries()) {
      const isLarge = size - giver > MOST_IN_DOUBLES;
      const edges = graph.firstEdge[node + 1] - graph.firstEdge[node];
      bytes += this.sets[giver] * (isLarge ? BYTES_PER_BIGINT : 8);
      cost += this.sets[giver] * (1 + edges * (isLarge ? 10 : 1 / 2));
    }
    [this.bytes, this.cost, this.seekCost] = [bytes, cost, 20 * size * size];
  }

  *fill(meter: Meter): Work<Diagram> {
    const { size, layers, placeOfNode } = this;
    const { firstEdge, labels, targets } = this.graph;
    meter.hold(this.bytes);
    const placeOfSet = new Int32Array(2 ** size);
    this.placeOfSet = placeOfSet;
    const bits = labels.map((label) => 1 << (label % size));
    const places = targets.map((target) => placeOfNode[target]);
    layers[size].ways = Float64Array.of(1);
    for (let giver = size - 1; giver >= 0; giver--) {
      const { nodes } = layers[giver];
      const { ways: next, nodes: nextNodes } = layers[giver + 1];
      const cells = this.sets[giver] * nodes.length;
      const ways = size - giver > MOST_IN_DOUBLES ? new Array<bigint>(cells) : new Float64Array(cells);
      for (let place = 0, set = 2 ** giver - 1, cell = 0; cell < cells; set = nextSet(set)) {
        placeOfSet[set] = place++;
        for (const node of nodes) {
          const [first, end] = [firstEdge[node], firstEdge[node + 1]];
          let [small, large] = [0, 0n];
          for (let edge = first; edge < end; edge++) {
            if (set & bits[edge]) continue;
            const later = next[placeOfSet[set | bits[edge]] * nextNodes.length + places[edge]];
            if (ways instanceof Float64Array) small += later as number;
            else large += BigInt(later);
          }
          if (ways instanceof Float64Array) ways[cell++] = small;
          else ways[cell++] = large;
          if (meter.due(1 + (end - first) / 2)) yield;
        }
      }
      layers[giver].ways = ways;
    }
    return this;
  }

  count(): bigint {
    return this.waysAt(0, this.graph.roots[0], 0);
  }

  descend(): Descent {
    return new SubsetDescent(this);
  }

  waysAt(giver: number, node: number, drawn: number): bigint {
    const { nodes, ways } = this.layers[giver];
    return node === END ? 1n : BigInt(ways[this.placeOfSet[drawn] * nodes.length + this.placeOfNode[node]]);
  }
}

/** The next larger number with as many bits set (Gosper's method). */
function nextSet(set: number): number {
  const lowest = set & -set;
  return set === 0 ? 0 : (set + lowest) | ((((set + lowest) ^ set) >> 2) / lowest);
}

class SubsetDescent extends Scan {
  private node: number;
  private drawn = 0;
  /** The edge of the receiver that `firstFrom` gave. */
  private edge = 0;

  constructor(private readonly diagram: SubsetDiagram) {
    super(new Int32Array(diagram.size));
    this.node = diagram.graph.roots[0];
  }

  protected firstFrom(from: number): number {
    const { graph, size } = this.diagram;
    for (this.edge = graph.firstEdge[this.node]; this.edge < graph.firstEdge[this.node + 1]; this.edge++) {
      const receiver = graph.labels[this.edge] % size;
      if (receiver >= from && (this.drawn & (1 << receiver)) === 0) return receiver;
    }
    return -1;
  }

  protected waysAfter(receiver: number): bigint {
    const { diagram } = this;
    return diagram.waysAt(this.position + 1, diagram.graph.targets[this.edge], this.drawn | (1 << receiver));
  }

  protected take(receiver: number): void {
    this.node = this.diagram.graph.targets[this.edge];
    this.drawn |= 1 << receiver;
  }
}
