import type { Trait } from "../alphabet.js";

export class LabelSet implements Trait {
  /** The lowest and the highest member; -1 in an empty set. */
  readonly lowest: number;
  readonly highest: number;

  constructor(
    readonly first: number,
    readonly values: Uint8Array,
  ) {
    const lowest = values.indexOf(1);
    this.lowest = lowest < 0 ? -1 : first + lowest;
    this.highest = lowest < 0 ? -1 : first + values.lastIndexOf(1);
  }

  has(label: number): boolean {
    return label >= this.lowest && label <= this.highest && this.values[label - this.first] === 1;
  }
}
