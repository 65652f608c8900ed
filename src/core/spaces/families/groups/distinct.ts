// Splits in which equal items are interchangeable: the partitions of a multiset. They are counted by pruned search.
import type { Budget } from "../../../ground/budget.js";
import { keyOf } from "../../../ground/values.js";
import type { Work } from "../../../ground/work.js";
import { ItemList } from "../../items.js";
import { Backtracker } from "../../pruned/backtracker.js";
import { PrunedFamily } from "../../pruned/pruned-family.js";
import type { Tracker } from "../../pruned/tracker.js";
import { type Cursor, ifReached, type Layout, type Shape, type Source } from "../../source.js";
import { DistinctTracker } from "./distinct-tracker.js";
import type { GroupSizes } from "./sizes.js";

export const DISTINCT_ADVICE = (): string =>
  "With distinct, splits are counted one at a time. Use fewer items, or bound the groups' number or sizes.";

/** The items with the equal ones together, in the place of the first. Null unless some are interchangeable. */
export function* gathered(items: ItemList, isDistinct: boolean): Work<ItemList | null> {
  const kinds = isDistinct ? items.kinds() : [];
  if (!kinds.some(({ length }) => length > 1)) return null;
  const values = kinds.flatMap((equals) => equals.map(() => items.values[equals[0]]));
  return yield* ItemList.of(values, items.fromChars, items.numerals);
}

/** The groups that a `DistinctTracker`'s choices stand for. */
export function groupsOf(
  choices: ArrayLike<number>,
  kinds: readonly (readonly number[])[],
  values: readonly unknown[],
): unknown[][] {
  const left = kinds.map(({ length }) => length);
  const groups: unknown[][] = [];
  for (let start = 0, leader = 0; start < choices.length; start += choices[start] + 1) {
    while (left[leader] === 0) leader++;
    const group: unknown[] = [];
    for (let place = 0; place <= choices[start]; place++) {
      const kind = place === 0 ? leader : choices[start + place];
      left[kind]--;
      group.push(values[kinds[kind][0]]);
    }
    groups.push(group);
  }
  return groups;
}

export class DistinctGroups implements Source {
  readonly count: bigint;
  private readonly kinds: readonly (readonly number[])[];

  private constructor(
    private readonly items: ItemList,
    private readonly family: PrunedFamily,
    readonly shape: Shape & { readonly layout: Layout },
  ) {
    this.count = family.count;
    this.kinds = items.kinds();
  }

  /** `items` are `gathered`. `test` is that of one group. */
  static *of(
    items: ItemList,
    sizes: GroupSizes,
    shape: DistinctGroups["shape"],
    budget: Budget,
    test?: { readonly cost: number; start(): Tracker },
  ): Work<DistinctGroups> {
    const { length } = items;
    const kinds = items.kinds();
    const all = new Int32Array(length).fill(length);
    const stock = { firstLabels: new Int32Array(length), items: all, caps: all, rises: false };
    const cost = 3 + (kinds.length >> 4) + (test?.cost ?? 0);
    const backtracker = () =>
      new Backtracker(stock, new DistinctTracker(kinds, sizes, test && (() => test.start())), cost);
    const family = yield* PrunedFamily.of({ stock, minSize: length, backtracker }, budget, DISTINCT_ADVICE);
    return new DistinctGroups(items, family, shape);
  }

  *open(rank: bigint): Work<Cursor> {
    const choices = yield* this.family.open(rank);
    const copy = (): unknown[][] => groupsOf(choices.indexes, this.kinds, this.items.values);
    let values: unknown[][] | null = null;
    return {
      get values() {
        values ??= copy();
        return values;
      },
      layout: this.shape.layout,
      next() {
        values = null;
        return Math.min(0, choices.next());
      },
      copy,
    };
  }

  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const { items, kinds } = this;
    if (!values.every(Array.isArray) || values.flat().length !== items.length) return null;
    const kindOf = (value: unknown): number => kinds.indexOf(items.indexesOf(value));
    const choices = values.flatMap((group) =>
      group.map((value, place) => (place === 0 ? group.length - 1 : kindOf(value))),
    );
    const rank = yield* this.family.rank(Int32Array.from(choices));
    // The choices leave out the leaders, so those are compared too.
    const isFound = rank !== null && keyOf(groupsOf(choices, kinds, items.values)) === keyOf(values);
    return isFound ? ifReached(rank, from, backwards) : null;
  }
}
