// What each position of a tuple may still hold: its domain. Each is a sparse set, with the possible items at
// the front of the position's stretch of one array. Removing an item swaps it to the back, so restoring the old
// size undoes any number of removals.

/** How many of `Domains.reads` make one unit of `due`. */
export const READS_PER_UNIT = 3;

export class Domains {
  /** The domain of position p is `indexes[starts[p]]` and the `sizes[p] - 1` after it, in no order. */
  readonly starts: Int32Array;
  readonly sizes: Int32Array;
  readonly indexes: Int32Array;
  /** For each change, from the oldest: its position, and the size before and after it. */
  readonly trail: Int32Array;
  trailLength = 0;
  /** Array reads so far, roughly. Propagators add their own. */
  reads = 0;
  /** Where each item stands in its position's stretch. */
  private readonly places: Int32Array;

  /** `items` has the number of items at each position. */
  constructor(items: Int32Array) {
    this.sizes = items.slice();
    this.starts = new Int32Array(items.length + 1);
    for (let position = 0; position < items.length; position++)
      this.starts[position + 1] = this.starts[position] + items[position];
    this.indexes = new Int32Array(this.starts[items.length]);
    for (let position = 0; position < items.length; position++)
      for (let index = 0; index < items[position]; index++)
        this.indexes[this.starts[position] + index] = index;
    this.places = this.indexes.slice();
    this.trail = new Int32Array(3 * this.indexes.length);
  }

  has(position: number, index: number): boolean {
    return this.places[this.starts[position] + index] < this.sizes[position];
  }

  /** The item of a position that is fixed, which means that it has one left. */
  only(position: number): number {
    return this.indexes[this.starts[position]];
  }

  /** False, with nothing changed, if that would leave none. */
  remove(position: number, index: number): boolean {
    if (!this.has(position, index)) return true;
    const size = this.sizes[position];
    if (size === 1) return false;
    this.move(position, index, size - 1);
    this.shrink(position, size - 1);
    return true;
  }

  /** False, with nothing changed, if the item is not possible there. */
  fix(position: number, index: number): boolean {
    if (!this.has(position, index)) return false;
    if (this.sizes[position] === 1) return true;
    this.move(position, index, 0);
    this.shrink(position, 1);
    return true;
  }

  /** Gives a position this one item, whatever it had. This cannot be undone. */
  set(position: number, index: number): void {
    this.move(position, index, 0);
    this.sizes[position] = 1;
  }

  undoTo(trailLength: number): void {
    const { trail, sizes } = this;
    for (let at = this.trailLength - 3; at >= trailLength; at -= 3) sizes[trail[at]] = trail[at + 1];
    this.trailLength = trailLength;
  }

  private move(position: number, index: number, place: number): void {
    const { indexes, places } = this;
    const start = this.starts[position];
    const other = indexes[start + place];
    indexes[start + places[start + index]] = other;
    places[start + other] = places[start + index];
    indexes[start + place] = index;
    places[start + index] = place;
  }

  private shrink(position: number, size: number): void {
    const { trail, trailLength } = this;
    trail[trailLength] = position;
    trail[trailLength + 1] = this.sizes[position];
    trail[trailLength + 2] = this.sizes[position] = size;
    this.trailLength += 3;
  }
}
