// Goes through the makeups of one size that can be drawn from the items that are left, and hold a given kind.
import { type Makeups, ROOT } from "./makeups.js";

export const FINISHED = -1;
/** From `next`: it has found nothing yet, but the caller should yield. */
export const PAUSE = -2;
const NODES_AT_ONCE = 10_000;

export class MakeupWalk {
  /** The nodes that the latest `next` looked at. */
  cost = 0;
  private node: number;
  private readonly end: number;
  /** By depth: how many sets of items have the makeup so far, and the sum of their kinds' `places`. */
  private readonly picksTo: number[] = [1];
  private readonly placesTo: number[] = [0];
  /** The items left of each kind and all later ones. */
  private readonly supply: number[];

  constructor(
    private readonly makeups: Makeups,
    private readonly size: number,
    private readonly left: Int32Array,
    private readonly held: number,
    private readonly places: Float64Array,
  ) {
    [this.node, this.end] = makeups.bySize.get(size) ?? [0, 0];
    this.supply = new Array(left.length);
    for (let kind = left.length - 1, sum = 0; kind >= 0; kind--) {
      sum += left[kind];
      this.supply[kind] = sum;
    }
  }

  /** The groups of the latest makeup that hold one given item of the held kind. Infinite if too many for a double. */
  get picks(): number {
    return this.picksTo[this.size];
  }

  get placeSum(): number {
    return this.placesTo[this.size];
  }

  /** The last node of the next makeup; or FINISHED, or PAUSE. */
  next(): number {
    const { left, held, size, supply, picksTo, placesTo, end } = this;
    const { kinds, copies, depths, parents, ends } = this.makeups;
    let { node } = this;
    let found = FINISHED;
    let cost = 0;
    while (node < end && found === FINISHED) {
      const kind = kinds[node];
      const copy = copies[node];
      const depth = depths[node];
      const parent = parents[node];
      if (++cost > NODES_AT_ONCE) found = PAUSE;
      else if (
        (kind > held && (parent === ROOT || kinds[parent] < held)) ||
        supply[kind] - copy + 1 < size - depth
      ) {
        // The later siblings are of later kinds still.
        node = parent === ROOT ? end : ends[parent];
      } else if (copy > left[kind] || (kind < held && depth + 1 === size)) node = ends[node];
      else {
        const free = left[kind] - copy + 1;
        const order = kind === held ? copy - 1 : copy;
        picksTo[depth + 1] = order === 0 ? picksTo[depth] : timesRatio(picksTo[depth], free, order);
        placesTo[depth + 1] = placesTo[depth] + this.places[kind];
        if (depth + 1 === size) found = node;
        node++;
      }
    }
    this.node = node;
    this.cost = cost;
    return found;
  }

  /** As `picks`, whatever its size. */
  exactPicks(leaf: number): bigint {
    if (Number.isFinite(this.picks)) return BigInt(this.picks);
    const { kinds, copies, parents } = this.makeups;
    let [above, below] = [1n, 1n];
    for (let node = leaf; node !== ROOT; node = parents[node]) {
      const order = kinds[node] === this.held ? copies[node] - 1 : copies[node];
      if (order === 0) continue;
      above *= BigInt(this.left[kinds[node]] - copies[node] + 1);
      below *= BigInt(order);
    }
    return above / below;
  }
}

/** Infinite where it could not be exact. */
function timesRatio(value: number, above: number, below: number): number {
  const product = value * above;
  return product > Number.MAX_SAFE_INTEGER ? Number.POSITIVE_INFINITY : product / below;
}
