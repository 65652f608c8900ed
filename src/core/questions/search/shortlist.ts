import type { Ratio } from "../../expressions/ratio.js";
import { sortedBy } from "../../ground/math/sort.js";
import type { Work } from "../../ground/work.js";

interface Entry<Item> {
  readonly item: Item;
  readonly score: Ratio;
  readonly arrival: number;
}

/** Negative if `a` is better. */
function order(a: Entry<unknown>, b: Entry<unknown>): number {
  return b.score.compare(a.score) || a.arrival - b.arrival;
}

/** Keeps the `capacity` best items that it is offered, and of equal ones the first. It is a binary heap, worst on top. */
export class Shortlist<Item extends { readonly score: Ratio }> {
  /** How many items were added, including those that were dropped again. */
  arrivals = 0;
  private readonly heap: Entry<Item>[] = [];

  constructor(private readonly capacity: number) {}

  /** What a newcomer has to beat; null while there is room. */
  get scoreToBeat(): Ratio | null {
    return this.heap.length < this.capacity ? null : this.heap[0].score;
  }

  wants(score: Ratio): boolean {
    return this.heap.length < this.capacity || score.compare(this.heap[0].score) > 0;
  }

  /** Call only if `wants(score)`. A full shortlist drops its worst item. */
  add(item: Item): void {
    const { heap } = this;
    const entry = { item, score: item.score, arrival: this.arrivals++ };
    if (heap.length === this.capacity) this.replaceWorst(entry);
    else this.insert(entry);
  }

  private insert(entry: Entry<Item>): void {
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && order(heap[(at - 1) >> 1], entry) < 0; at = (at - 1) >> 1)
      heap[at] = heap[(at - 1) >> 1];
    heap[at] = entry;
  }

  /** The best first. */
  *sorted(): Work<Item[]> {
    return (yield* sortedBy(this.heap, order)).map(({ item }) => item);
  }

  private replaceWorst(entry: Entry<Item>): void {
    const { heap } = this;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && order(heap[child], heap[child + 1]) < 0) child++;
      if (order(entry, heap[child]) > 0) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = entry;
  }
}
