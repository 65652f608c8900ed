import { type Rank, wholeRank } from "../../ground/arguments.js";
import { badInput, quoted } from "../../ground/errors.js";
import { INSPECT } from "./preview.js";
import { toArray } from "./to-array.js";

const NO_RANKS =
  'filter tests each tuple in turn, so its result has no count and no ranks; use toArray(), or say it as a rule, which keeps both: where: [{ check: "a < b" }]';

/** The values that pass a callback. They can only be read in order, so there is no `count` and no `at`. */
export class Filtered<Item> implements Iterable<Item> {
  readonly #start: () => IterableIterator<Item>;

  private constructor(start: () => IterableIterator<Item>) {
    this.#start = start;
  }

  /** @internal */
  static of<Item>(items: { [Symbol.iterator](): IterableIterator<Item> }): Filtered<Item> {
    return new Filtered(() => items[Symbol.iterator]());
  }

  /** Starts again from the first each time. */
  [Symbol.iterator](): IterableIterator<Item> {
    return this.#start();
  }

  map<Result>(callback: (item: Item, index: number) => Result): Filtered<Result> {
    requireCallback(callback);
    const items = this.#start;
    return new Filtered(function* () {
      let index = 0;
      for (const item of items()) yield callback(item, index++);
    });
  }

  filter<Kept extends Item>(callback: (item: Item, index: number) => item is Kept): Filtered<Kept>;
  filter(callback: (item: Item, index: number) => unknown): Filtered<Item>;
  filter(callback: (item: Item, index: number) => unknown): Filtered<Item> {
    requireCallback(callback);
    const items = this.#start;
    return new Filtered(function* () {
      let index = 0;
      for (const item of items()) if (callback(item, index++)) yield item;
    });
  }

  /** The first `limit`, or all if there are fewer. Nothing after the last of them is tested. */
  take(limit: Rank): Filtered<Item> {
    const most = limit === Number.POSITIVE_INFINITY ? limit : Number(wholeRank(limit, ["limit"]));
    const items = this.#start;
    return new Filtered(function* () {
      let taken = 0;
      if (most === 0) return;
      for (const item of items()) {
        yield item;
        if (++taken === most) return;
      }
    });
  }

  /** Throws LIMIT_EXCEEDED once the array would no longer fit in memory. */
  toArray(): Item[] {
    return toArray(this);
  }

  /** @internal It shows no values, since finding even the first may take for ever. */
  [INSPECT](): string {
    return "Filtered [ lazy; see its values with take(5).toArray() ]";
  }
}

function refuseRanks(): never {
  throw badInput(NO_RANKS);
}

// The type has neither. A caller without types gets the reason, and not a silent `undefined`.
Object.defineProperties(Filtered.prototype, { count: { get: refuseRanks }, at: { value: refuseRanks } });

export function requireCallback(callback: unknown): void {
  if (typeof callback !== "function")
    throw badInput(`expected a function, found ${quoted(callback)}`, ["callback"]);
}
