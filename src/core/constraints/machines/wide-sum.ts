// A machine for a total too large for doubles. Its state is the exact total so far, numbered by an
// `Interner`.

import type { Draft } from "../../graph/draft.js";
import { edgesUpwards } from "../../graph/evaluators.js";
import { type Graph, SKIP } from "../../graph/graph.js";
import { Interner } from "../../graph/interner.js";
import { FAILED, type Machine, PASSED } from "../../graph/refine.js";
import { bitLength, maxBig, minBig } from "../../ground/math/bigint.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Total } from "../reading/totals.js";

export class WideSumMachine implements Machine {
  readonly cost: number;
  private readonly least = [0n];
  private readonly most = [0n];
  private readonly words: Int32Array;
  private readonly longs: BigUint64Array;
  private readonly interner: Interner;
  private latest = { state: FAILED, sum: 0n };

  private constructor(
    private readonly total: Total,
    meter: Meter,
  ) {
    this.longs = new BigUint64Array(Math.ceil(bitLength(2n * total.reach) / 64));
    this.words = new Int32Array(this.longs.buffer);
    this.interner = new Interner(meter);
    this.cost = 20 + this.longs.length * (10 + this.longs.length);
  }

  static *of(total: Total, graph: Graph, meter: Meter): Work<Machine> {
    const machine = new WideSumMachine(total, meter);
    const { least, most, longs } = machine;
    meter.hold(2 * graph.nodes * (32 + longs.byteLength));
    yield* edgesUpwards(graph, meter, (node, label, target) => {
      const weight = machine.weightOf(label);
      least[node] = minBig(least[node] ?? total.reach, weight + least[target]);
      most[node] = maxBig(most[node] ?? -total.reach, weight + most[target]);
      return 10 + longs.length;
    });
    return machine;
  }

  start(root: number): number {
    return this.stateAt(root, 0n);
  }

  follow(state: number, label: number, target: number, draft: Draft): void {
    if (state !== this.latest.state) {
      this.interner.read(state, this.words);
      const sum = this.longs.reduceRight((high, long) => (high << 64n) | long, 0n) - this.total.reach;
      this.latest = { state, sum };
    }
    draft.add(label, target, this.stateAt(target, this.latest.sum + this.weightOf(label)));
  }

  private weightOf(label: number): bigint {
    return label === SKIP ? 0n : this.total.weights[label];
  }

  private stateAt(node: number, sum: bigint): number {
    const { min, max, reach } = this.total;
    const least = sum + this.least[node];
    const most = sum + this.most[node];
    if (least > max || most < min) return FAILED;
    if (least >= min && most <= max) return PASSED;
    for (let i = 0, rest = sum + reach; i < this.longs.length; i++, rest >>= 64n) this.longs[i] = rest;
    return this.interner.numberOf(this.words, this.words.length);
  }
}
