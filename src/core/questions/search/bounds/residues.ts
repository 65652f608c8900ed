import { edgesUpwards } from "../../../graph/evaluators.js";
import { END, type Graph, weightOf } from "../../../graph/graph.js";
import type { Work } from "../../../ground/work.js";
import type { SearchMeter } from "../search-meter.js";

/** A search for the next total looks no further. */
const WORDS_SEARCHED = 16;

/** For each node a ring of bits: the remainders of the totals that it can add. */
export class Residues {
  private constructor(
    private readonly bits: Int32Array,
    private readonly width: number,
  ) {}

  static *of(graph: Graph, weights: Float64Array, width: number, meter: SearchMeter): Work<Residues> {
    const residues = new Residues(meter.ints(graph.nodes * width), width);
    residues.bits[END] = 1;
    yield* edgesUpwards(graph, meter, (node, label, target) => {
      residues.addTurned(node, target, weightOf(label, weights));
      return 2 + width / 4;
    });
    return residues;
  }

  atMost(node: number, limit: number): number {
    const { bits, width } = this;
    const place = this.placeOf(limit);
    let word = place >>> 5;
    let top = limit;
    for (let [searched, unused] = [0, 31 - (place & 31)]; searched < WORDS_SEARCHED; searched++, unused = 0) {
      const found = bits[node * width + word] << unused;
      if (found !== 0) return top - Math.clz32(found);
      top -= 32 - unused;
      word = (word === 0 ? width : word) - 1;
    }
    return top;
  }

  private addTurned(node: number, target: number, weight: number): void {
    const { bits, width } = this;
    const turn = this.placeOf(weight);
    const shift = turn & 31;
    const [from, start, end] = [target * width, node * width, (node + 1) * width];
    let carry = shift === 0 ? 0 : bits[from + width - 1] >>> (32 - shift);
    for (let i = 0, at = start + (turn >>> 5); i < width; i++) {
      const word = bits[from + i];
      bits[at] |= (word << shift) | carry;
      carry = shift === 0 ? 0 : word >>> (32 - shift);
      if (++at === end) at = start;
    }
  }

  private placeOf(total: number): number {
    const modulus = 32 * this.width;
    const rest = total % modulus;
    return rest < 0 ? rest + modulus : rest;
  }
}
