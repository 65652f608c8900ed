// The minimum-fill elimination order. Variables are neighbours if they share a clause. The one whose
// neighbours lack the fewest links among themselves is removed, those links are added, and so on. Deciding
// variables in the reverse of this order splits a formula into independent parts early.

import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";

/**
 * For each of `size` vertices, its place in the order. Each clique lists vertices that are all neighbours.
 * Fill alone would eat a chain from its ends, and make decisions nest as deep as the chain is long. So each
 * level of nesting counts as this much fill, `depthCost`, which cuts a long chain into pieces.
 */
export function* minFillOrder(
  size: number,
  cliques: Iterable<readonly number[]>,
  depthCost: number,
  meter: Meter,
): Work<Int32Array> {
  const held = meter.held;
  const graph = new FillGraph(size, meter);
  for (const clique of cliques) {
    for (const vertex of clique) {
      for (const other of clique)
        if (other < vertex && !graph.links(vertex, other)) graph.link(vertex, other);
      if (meter.due(clique.length + graph.takeCost())) yield;
    }
  }
  const places = new Int32Array(size);
  const left = Array.from(places.keys());
  for (let place = 0; place < size; place++) {
    const vertex = graph.takeBest(left, depthCost);
    places[vertex] = place;
    yield* graph.eliminate(vertex);
    if (meter.due(left.length / 4 + graph.takeCost())) yield;
  }
  meter.release(meter.held - held);
  return places;
}

/** Keeps each vertex's fill, the number of missing links among its neighbours, as links come and go. */
class FillGraph {
  private readonly words: number;
  /** A row of bits for each vertex. */
  private readonly rows: Int32Array;
  private readonly degrees: Int32Array;
  private readonly fills: Float64Array;
  /** The longest run of eliminations that has led up to each vertex. */
  private readonly depths: Int32Array;
  private steps = 0;

  constructor(
    size: number,
    private readonly meter: Meter,
  ) {
    this.words = (size + 31) >> 5;
    this.rows = meter.ints(size * this.words);
    this.degrees = meter.ints(size);
    this.depths = meter.ints(size);
    this.fills = meter.doubles(size);
  }

  /** The cost of the work since the last call, in the units of `due`. */
  takeCost(): number {
    const cost = this.steps / 6;
    this.steps = 0;
    return cost;
  }

  links(a: number, b: number): boolean {
    return (this.rows[a * this.words + (b >> 5)] & (1 << b)) !== 0;
  }

  link(a: number, b: number): void {
    const { rows, words, fills, degrees } = this;
    let shared = 0;
    for (let word = 0; word < words; word++) {
      for (let bits = rows[a * words + word] & rows[b * words + word]; bits !== 0; bits &= bits - 1, shared++)
        fills[32 * word + 31 - Math.clz32(bits & -bits)]--;
    }
    fills[a] += degrees[a]++ - shared;
    fills[b] += degrees[b]++ - shared;
    rows[a * words + (b >> 5)] |= 1 << b;
    rows[b * words + (a >> 5)] |= 1 << a;
    this.steps += words + shared;
  }

  /** Removes from the list the vertex with the least fill, and then the fewest neighbours. */
  takeBest(left: number[], depthCost: number): number {
    const { fills, degrees, depths } = this;
    let best = 0;
    let least = Number.POSITIVE_INFINITY;
    for (let i = 0; i < left.length; i++) {
      const vertex = left[i];
      const score =
        fills[vertex] + Math.floor(depths[vertex] * depthCost) + degrees[vertex] / (degrees.length + 1);
      if (score >= least) continue;
      best = i;
      least = score;
    }
    return left.splice(best, 1)[0];
  }

  *eliminate(vertex: number): Work<void> {
    const { rows, words, fills, degrees } = this;
    const neighbours: number[] = [];
    for (let word = 0; word < words; word++) {
      for (let bits = rows[vertex * words + word]; bits !== 0; bits &= bits - 1)
        neighbours.push(32 * word + 31 - Math.clz32(bits & -bits));
    }
    for (let i = 0; fills[vertex] > 0 && i < neighbours.length; i++) {
      for (let j = 0; j < i; j++)
        if (!this.links(neighbours[i], neighbours[j])) this.link(neighbours[i], neighbours[j]);
      if (this.meter.due(i / 4 + this.takeCost())) yield;
    }
    for (const neighbour of neighbours) {
      fills[neighbour] -= degrees[neighbour]-- - neighbours.length;
      this.depths[neighbour] = Math.max(this.depths[neighbour], this.depths[vertex] + 1);
      rows[neighbour * words + (vertex >> 5)] &= ~(1 << vertex);
    }
    this.steps += words + 4 * neighbours.length;
  }
}
