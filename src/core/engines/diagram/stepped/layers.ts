// Counts for products and repeating permutations whose one rule is a step. A graph would need an edge for
// each pair of neighbours. But the values that may follow an item are a range, so with prefix sums over the
// next position its ways to finish are one subtraction.

import type { Step } from "../../../constraints/reading/steps.js";
import { bytesOf, costOf } from "../../../ground/math/bigint.js";
import { firstAbove } from "../../../ground/math/search.js";
import { sortedBy } from "../../../ground/math/sort.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";

/** The counts for one position, counted from the end, so that tuples of all sizes share their last layers. */
export interface Layer {
  readonly levels: Int32Array;
  /** For each item, the ways to finish after it, and the run of the next layer's items that may follow it. */
  readonly ways: readonly bigint[];
  readonly leadsOn: Uint8Array;
  readonly firstNext: Int32Array;
  readonly endNext: Int32Array;
  readonly count: bigint;
}

/** A layer's items, sorted by level: the rank of an item's number among all different numbers. */
interface SortedLayer {
  readonly levels: Int32Array;
  /** Prefix sums: for each item, the ways of all those before it. */
  readonly before: readonly bigint[];
  /** 1 or -1 if the items stand in rising or falling order, else 0. */
  readonly slope: number;
}

/** The last position's layer comes first. */
export function* layersOf(alphabet: Alphabet, step: Step, meter: Meter): Work<Layer[]> {
  const layers: Layer[] = [];
  for (let position = alphabet.maxSize - 1; position >= 0; position--) {
    const list = alphabet.listAt(position);
    const levels = step.levels.subarray(alphabet.starts[list], alphabet.starts[list + 1]);
    const later = layers.at(-1);
    layers.push(yield* layerOf(levels, later && (yield* sortedLayer(later, meter)), step, meter));
  }
  return layers;
}

function* layerOf(levels: Int32Array, next: SortedLayer | undefined, step: Step, meter: Meter): Work<Layer> {
  const ways: bigint[] = [];
  meter.hold(levels.length);
  const leadsOn = new Uint8Array(levels.length);
  const firstNext = meter.ints(levels.length);
  const endNext = meter.ints(levels.length);
  let count = 0n;
  for (let index = 0; index < levels.length; index++) {
    ways[index] = 1n;
    if (next) {
      const { length } = next.levels;
      const low = firstAbove(next.levels, 0, length, step.lowestNext[levels[index]] - 1);
      const high = firstAbove(next.levels, low, length, step.highestNext[levels[index]]);
      ways[index] = next.before[high] - next.before[low];
      firstNext[index] = next.slope > 0 ? low : next.slope < 0 ? length - high : 0;
      endNext[index] = next.slope > 0 ? high : next.slope < 0 ? length - low : length;
    }
    leadsOn[index] = ways[index] > 0n ? 1 : 0;
    count += ways[index];
    meter.hold(bytesOf(count));
    if (meter.due(10 + 3 * costOf(count))) yield;
  }
  return { levels, ways, leadsOn, firstNext, endNext, count };
}

function* sortedLayer({ levels, ways, count }: Layer, meter: Meter): Work<SortedLayer> {
  const order = yield* sortedBy([...levels.keys()], (a, b) => levels[a] - levels[b]);
  const bytes = levels.length * bytesOf(count);
  meter.hold(bytes);
  const sorted = new Int32Array(levels.length);
  const before = [0n];
  for (const [place, index] of order.entries()) {
    sorted[place] = levels[index];
    before.push(before[place] + ways[index]);
    if (meter.due(30 + costOf(count))) yield;
  }
  meter.release(bytes);
  const isRising = sorted.every((level, place) => level === levels[place]);
  const isFalling = sorted.every((level, place) => level === levels[levels.length - 1 - place]);
  return { levels: sorted, before, slope: isRising ? 1 : isFalling ? -1 : 0 };
}
