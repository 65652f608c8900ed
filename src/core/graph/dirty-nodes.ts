// The nodes that must be worked out again after a change below them, as a bit for each. They are taken from the
// lowest up: edges lead to lower nodes, so all of a node's targets are final by the time that its turn comes.
import { charge } from "../ground/work.js";
import { NOWHERE } from "./graph.js";

export class DirtyNodes {
  private readonly bits: Int32Array;
  /** The words before this one are clean. */
  private word = 0;

  constructor(nodes: number) {
    this.bits = new Int32Array((nodes + 31) >> 5);
  }

  /** While nodes are being taken, only one above the latest may be added. */
  add(node: number): void {
    this.bits[node >> 5] |= 1 << node;
  }

  /** NOWHERE once all are clean. */
  take(): number {
    const { bits } = this;
    for (let word = this.word; word < bits.length; word++) {
      if (bits[word] === 0) continue;
      const lowest = bits[word] & -bits[word];
      bits[word] ^= lowest;
      this.word = word;
      return 32 * word + 31 - Math.clz32(lowest);
    }
    this.word = 0;
    charge(bits.length >> 3);
    return NOWHERE;
  }
}
