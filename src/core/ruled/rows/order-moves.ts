// The moves of permutations and derangements: an item takes a position, and the one that stood there takes its old
// one, or leaves. A row has a cell for each position, which holds an item. The first tally counts pairs of a
// position and an item, and the second pairs of an item and the next.
import { accepts, type PlainTest } from "../../constraints/plain-test.js";
import { EMPTY } from "../../engines/local/row-graph.js";
import { type LocalSearch, MAX_STEP_COST, type Moves } from "../../engines/local/search.js";
import type { Tally } from "../../engines/local/tally.js";
import { mixed } from "../../graph/hash.js";
import type { Tracker } from "../../spaces/pruned/tracker.js";

export interface Ordering {
  readonly items: number;
  /** For each position, the label of its first item. */
  readonly firstLabels: Int32Array;
  readonly test: PlainTest | null;
  isBarred(position: number, item: number): boolean;
}

const ROWS_WEIGHED = 24;
const PARTNERS = 32;
/** How often a third item is tried where the rules refuse an exchange, which always splits a single loop in two. */
const THIRD_TRIES = 4;

export class OrderMoves implements Moves {
  private readonly tracker: Tracker | undefined;
  private readonly labels: Int32Array;
  /** The first cell of the row that is being weighed. */
  private first = 0;

  constructor(
    private readonly ordering: Ordering,
    private readonly search: LocalSearch,
  ) {
    this.tracker = ordering.test?.start();
    this.labels = new Int32Array(search.width);
  }

  set(row: number, position: number, item: number, tallies: readonly Tally[]): void {
    const { cells, width } = this.search;
    const { items } = this.ordering;
    const cell = row * width + position;
    const before = cells[cell];
    cells[cell] = item;
    if (tallies.length === 0) return;
    const second = (start: number, one: number): number => (one === EMPTY ? EMPTY : start + one);
    tallies[0].others[0] = position;
    tallies[0].change(row, 1, second(width, before), second(width, item));
    if (tallies.length === 1) return;
    const { others } = tallies[1];
    others[0] = position > 0 ? cells[cell - 1] : EMPTY;
    if (others[0] !== EMPTY) tallies[1].change(row, 1, second(items, before), second(items, item));
    others[0] = position + 1 < width ? second(items, cells[cell + 1]) : EMPTY;
    if (others[0] !== EMPTY) tallies[1].change(row, 1, before, item);
  }

  passes(row: number): boolean {
    const { cells, width, ledger } = this.search;
    const { ordering, labels, tracker } = this;
    let size = 0;
    for (; size < width && cells[row * width + size] !== EMPTY; size++) {
      if (ordering.isBarred(size, cells[row * width + size])) return false;
      labels[size] = ordering.firstLabels[size] + cells[row * width + size];
    }
    ledger.cost += 2 * size * (1 + 2 * (ordering.test?.cost ?? 0));
    return !tracker || accepts(tracker, labels, size);
  }

  hashOf(row: number): number {
    const { cells, width } = this.search;
    return cells.subarray(row * width, (row + 1) * width).reduce(mixed, 1);
  }

  propose(tally: Tally, [one, other]: readonly number[], isShort: boolean): void {
    const { cells, width, live, random, ledger, tallies } = this.search;
    const isOfNeighbours = tally !== tallies[0];
    const head = Math.min(one, other);
    const item = Math.max(one, other) - (isOfNeighbours ? this.ordering.items : width);
    let weighed = 0;
    for (let left = live.length, i = random.below(left); left > 0; left--, i = (i || live.length) - 1) {
      this.first = live[i] * width;
      // Where the item would have to stand.
      const position = isOfNeighbours ? this.positionOf(head) + 1 || width : head;
      ledger.cost += 2;
      if (isShort === (position < width && cells[this.first + position] === item)) continue;
      if (isShort) this.place(item, position, isOfNeighbours ? head : EMPTY);
      else this.displace(position);
      if (isOfNeighbours && isShort) this.place(head, this.positionOf(item) - 1, item);
      else if (isOfNeighbours) this.displace(position - 1);
      if (++weighed === ROWS_WEIGHED || ledger.cost > MAX_STEP_COST) return;
    }
  }

  /** −1 for an item that the row lacks. */
  private positionOf(item: number): number {
    const { cells, width, ledger } = this.search;
    ledger.cost += width >> 2;
    for (let position = 0; position < width; position++)
      if (cells[this.first + position] === item) return position;
    return -1;
  }

  private displace(position: number): void {
    const { items } = this.ordering;
    for (let left = Math.min(items, PARTNERS), item = this.search.random.below(items); left > 0; left--) {
      item = (item || items) - 1;
      this.place(item, position, EMPTY);
    }
  }

  /** Weighs moves that put the item at the position, and leave `staying` where it is. */
  private place(item: number, position: number, staying: number): void {
    const { search, first } = this;
    const { cells, width } = search;
    const displaced = position >= 0 && position < width ? cells[first + position] : EMPTY;
    if (
      displaced === EMPTY ||
      displaced === item ||
      item === staying ||
      this.ordering.isBarred(position, item)
    )
      return;
    const old = this.positionOf(item);
    search.begin();
    search.write(first + position, item);
    if (old >= 0) search.write(first + old, displaced);
    for (let tries = search.weigh() ? 0 : THIRD_TRIES; tries > 0; tries--) {
      const third = search.random.below(width);
      if (third === position || third === old || [EMPTY, staying].includes(cells[first + third])) continue;
      search.begin(1);
      search.write(first + third, displaced);
      if (old >= 0) search.write(first + old, cells[first + third]);
      search.weigh();
    }
  }
}
