// Limits how many positions may have the same key. With a limit of 1 this is "all different": the key is the item
// in a permutation, its artist in a playlist, and its diagonal for a queen.

import type { Meter } from "../../ground/meter.js";
import type { Domains } from "./domains.js";
import type { Propagator } from "./propagator.js";

/** The key of each item of a position, as a number from 0, with the items of each key in a linked list. */
export class Keys {
  readonly first: Int32Array;
  readonly next: Int32Array;

  constructor(
    readonly ofItem: Int32Array,
    meter: Meter,
  ) {
    this.first = meter.ints(1 + ofItem.reduce((a, b) => Math.max(a, b), 0)).fill(-1);
    this.next = meter.ints(ofItem.length);
    for (let index = 0; index < ofItem.length; index++) {
      this.next[index] = this.first[ofItem[index]];
      this.first[ofItem[index]] = index;
    }
  }
}

/** `Pigeonholes` reads every domain. That pays only if they are small, and the keys can fill few more positions than they must. */
const MOST_COUNTED_ITEMS = 2000;
const MOST_ROOM = 1.25;

/** `keys` has an entry for each of the positions, and `limitOf` says how many of them may have a key. */
export function cardinality(
  positions: readonly number[],
  keys: readonly Keys[],
  limitOf: (key: number) => number,
): Propagator[] {
  const limits = new Limits(positions, keys, limitOf);
  if (keys.reduce((items, { ofItem }) => items + ofItem.length, 0) > MOST_COUNTED_ITEMS) return [limits];
  const all = [...new Set(keys.flatMap(({ ofItem }) => [...ofItem]))];
  const room = all.reduce((sum, key) => sum + limitOf(key), 0);
  return room > MOST_ROOM * positions.length ? [limits] : [limits, new Pigeonholes(limits, all)];
}

/** A key that has reached its limit is taken from the other positions. */
class Limits implements Propagator {
  readonly wakesOn = "fixed";

  constructor(
    readonly positions: readonly number[],
    readonly keys: readonly Keys[],
    readonly limitOf: (key: number) => number,
  ) {}

  narrow(domains: Domains, slot: number): boolean {
    if (slot < 0) return true;
    const { positions, keys } = this;
    const { sizes } = domains;
    const key = keys[slot].ofItem[domains.only(positions[slot])];
    const limit = this.limitOf(key);
    domains.reads += 3 * positions.length;
    let uses = 1;
    for (let other = 0; limit > 1 && other < positions.length; other++)
      if (other !== slot && sizes[positions[other]] === 1)
        uses += Number(keys[other].ofItem[domains.only(positions[other])] === key);
    if (uses !== limit) return uses < limit;
    for (let other = 0; other < positions.length; other++) {
      const { first, next } = keys[other];
      if (other === slot || key >= first.length || (limit > 1 && sizes[positions[other]] === 1)) continue;
      for (let index = first[key]; index >= 0; index = next[index])
        if (!domains.remove(positions[other], index)) return false;
    }
    return true;
  }
}

/**
 * Fails where the keys that are left cannot fill the positions. Where they only just can, each must be used as
 * often as it may: a digit that fits in one cell of a sudoku's row goes there.
 */
class Pigeonholes implements Propagator {
  readonly wakesOn = "narrowed";
  readonly positions: readonly number[];
  /** For each key: how many slots can have it, and the last of those. */
  private readonly places: Int32Array;
  private readonly lastSlot: Int32Array;

  constructor(
    private readonly limits: Limits,
    private readonly all: readonly number[],
  ) {
    this.positions = limits.positions;
    this.places = new Int32Array(1 + Math.max(0, ...all));
    this.lastSlot = this.places.slice();
  }

  narrow(domains: Domains): boolean {
    const { positions, places, lastSlot, all } = this;
    const { keys, limitOf } = this.limits;
    const { starts, sizes, indexes } = domains;
    for (const key of all) {
      places[key] = 0;
      lastSlot[key] = -1;
    }
    for (let slot = 0; slot < positions.length; slot++) {
      const start = starts[positions[slot]];
      const end = start + sizes[positions[slot]];
      const { ofItem } = keys[slot];
      domains.reads += 2 * (end - start) + 4;
      for (let at = start; at < end; at++) {
        const key = ofItem[indexes[at]];
        if (lastSlot[key] !== slot) places[key]++;
        lastSlot[key] = slot;
      }
    }
    let room = 0;
    for (const key of all) room += Math.min(places[key], limitOf(key));
    if (room !== positions.length) return room > positions.length;
    for (const key of all) {
      if (places[key] !== 1) continue;
      const position = positions[lastSlot[key]];
      const { ofItem } = keys[lastSlot[key]];
      for (let at = starts[position] + sizes[position] - 1; at >= starts[position]; at--)
        if (ofItem[indexes[at]] !== key && !domains.remove(position, indexes[at])) return false;
    }
    return true;
  }
}
