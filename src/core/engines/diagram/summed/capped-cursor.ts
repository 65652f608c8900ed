// Steps through permutations whose sum is bounded on one side only. That needs no tables: an item leads
// to a tuple if the lightest of the others still fit behind it.

import { charge } from "../../../ground/work.js";
import type { IndexCursor } from "../../../spaces/family.js";
import { DONE } from "../../../spaces/source.js";
import type { Scale } from "./scale.js";

/** A scan of fewer items is too short to be worth a call of `charge`. */
const LONG_SCAN = 64;

export interface Capped {
  readonly scale: Scale;
  readonly caps: Int32Array;
  readonly lightestFirst: Int32Array;
}

export class CappedCursor implements IndexCursor {
  readonly indexes: Int32Array;
  length: number;
  private readonly scale: Scale;
  private readonly weights: Float64Array;
  private readonly lightestFirst: Int32Array;
  private readonly left: Int32Array;
  /**
   * For each position: the most that it and the later ones may weigh together, and the most that it may weigh
   * itself.
   */
  private readonly allowances: Float64Array;
  private readonly rooms: Float64Array;

  /** Takes over from a cursor that a seek has placed. */
  constructor({ scale, caps, lightestFirst }: Capped, { indexes, length }: IndexCursor) {
    this.indexes = indexes;
    this.length = length;
    this.scale = scale;
    this.weights = scale.weights;
    this.lightestFirst = lightestFirst;
    this.left = caps.slice();
    this.allowances = new Float64Array(indexes.length + 1).fill(scale.max(length));
    this.rooms = new Float64Array(indexes.length);
    for (let position = 0; position < length; position++) {
      this.rooms[position] = this.allowances[position] - this.lightest(length - position - 1);
      this.takeFirst(position, indexes[position]);
    }
  }

  next(): number {
    const { indexes, left } = this;
    for (let position = this.length - 1; position >= 0; position--) {
      left[indexes[position]]++;
      if (!this.takeFirst(position, indexes[position] + 1)) continue;
      this.fillFrom(position + 1);
      return position;
    }
    while (this.length < indexes.length) {
      this.allowances[0] = this.scale.max(++this.length);
      if (this.lightest(this.length) > this.allowances[0]) continue;
      this.fillFrom(0);
      return 0;
    }
    return DONE;
  }

  private fillFrom(first: number): void {
    const { rooms, allowances, length } = this;
    for (let position = first; position < length; position++) {
      rooms[position] = allowances[position] - this.lightest(length - position - 1);
      this.takeFirst(position, 0);
    }
  }

  private takeFirst(position: number, from: number): boolean {
    const { weights, left, allowances } = this;
    const room = this.rooms[position];
    let item = from;
    while (item < left.length && (weights[item] > room || left[item] === 0)) item++;
    if (item - from > LONG_SCAN) charge((item - from) >> 2);
    if (item === left.length) return false;
    this.indexes[position] = item;
    left[item]--;
    allowances[position + 1] = allowances[position] - weights[item];
    return true;
  }

  /** The total of this many of the lightest unused items; infinite if there are fewer. */
  private lightest(count: number): number {
    const { weights, left, lightestFirst } = this;
    let total = 0;
    for (let place = 0, wanted = count; wanted > 0; place++) {
      if (place === left.length) return Number.POSITIVE_INFINITY;
      const item = lightestFirst[place];
      const taken = Math.min(wanted, left[item]);
      total += taken * weights[item];
      wanted -= taken;
    }
    return total;
  }
}
