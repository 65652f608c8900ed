// Permutations, combinations and subsets: reads their options and picks the scheme that fits.

import type { Filled } from "../../../../options/given.js";
import type { SELECTION, SUBSETS } from "../../../../options/selections.js";
import type { Budget } from "../../../ground/budget.js";
import { badInput, quoted } from "../../../ground/errors.js";
import type { Work } from "../../../ground/work.js";
import type { Family } from "../../family.js";
import { IndexedSource } from "../../indexed-source.js";
import type { ItemList } from "../../items.js";
import { bySizeMatcher, freeChoices, type Matcher, risingChoices, unusedChoices } from "../../matching.js";
import { plainShape, type Source } from "../../source.js";
import { anagramScheme } from "./anagrams.js";
import { BinarySubsets, counterMatcher } from "./binary-subsets.js";
import { BySize, type Scheme, type Selection, totalOf } from "./by-size.js";
import { combinationScheme, repeatedCombinationScheme } from "./combinations.js";
import { multisetCombinationScheme } from "./multiset-combinations.js";
import { multisetPermutationScheme } from "./multiset-permutations.js";
import { permutationScheme } from "./permutations.js";
import { poolOf } from "./pool.js";
import { powerScheme } from "./powers.js";
import { leastMatcher, symmetricFamily } from "./symmetric/index.js";
import type { Symmetries } from "./symmetric/least.js";

type SelectionOptions = Omit<Filled<typeof SELECTION>, "where">;
type SubsetsOptions = Omit<Filled<typeof SUBSETS>, "where">;

/** What the orders differ in. Each is a value of its own, so that a bundler can drop the unused ones. */
interface Order {
  readonly name: "permutations" | "combinations" | "binary";
  /** Of permutations with `upTo`. */
  readonly symmetries?: Symmetries;
  familyOf(selection: Selection, budget: Budget): Work<Family>;
  matcherOf(repeat: boolean, caps: Int32Array): Matcher;
}

/** A selection whose options are read and checked, but which is not counted. */
export interface Outline {
  readonly list: ItemList;
  readonly selection: Selection;
  /** The largest size that was asked for, which may be more than the items can fill. */
  readonly largest: number;
  readonly shape: ReturnType<typeof plainShape>;
  readonly order: Order;
  readonly matcher: Matcher;
}

/** A selection without rules. It keeps its outline, so that a question can put rules on it. */
export class PlainSelection extends IndexedSource {
  constructor(
    family: Family,
    readonly outline: Outline,
  ) {
    const { list, shape, matcher } = outline;
    super(family, new Array(shape.maxLength).fill(list), shape, matcher);
  }
}

export function* plainSelection(outline: Outline, budget: Budget): Work<Source> {
  return new PlainSelection(yield* familyOf(outline.order, outline.selection, budget), outline);
}

export const PERMUTATIONS: Order = {
  name: "permutations",
  *familyOf(selection, budget) {
    return yield* BySize.of(selection, yield* orderedScheme(selection, budget), budget);
  },
  matcherOf: (repeat) => bySizeMatcher(repeat ? freeChoices : unusedChoices),
};

export const COMBINATIONS: Order = {
  name: "combinations",
  *familyOf(selection, budget) {
    return yield* BySize.of(selection, yield* unorderedScheme(selection, budget), budget);
  },
  matcherOf: (repeat) => bySizeMatcher((candidates) => risingChoices(candidates, repeat ? 0 : 1)),
};

function symmetricOrder(symmetries: Symmetries): Order {
  return {
    name: "permutations",
    symmetries,
    *familyOf(selection, budget) {
      return yield* symmetricFamily(
        symmetries,
        selection,
        yield* PERMUTATIONS.familyOf(selection, budget),
        budget,
      );
    },
    matcherOf: (repeat, caps) => leastMatcher(symmetries, repeat, caps),
  };
}

function counterOrder(isGray: boolean): Order {
  return {
    name: "binary",
    familyOf: (selection, budget) => BinarySubsets.of(selection, isGray, budget),
    matcherOf: () => counterMatcher(isGray),
  };
}

export function* permutationsOutline(
  items: ItemList,
  options: SelectionOptions,
  budget: Budget,
): Work<Outline> {
  const sizes = sizesOf(options, 1, items.length) ?? [items.length, items.length];
  const { upTo } = options;
  const order = upTo
    ? symmetricOrder({ rotates: upTo.includes("ROTATION"), reverses: upTo.includes("REVERSAL") })
    : PERMUTATIONS;
  return yield* outlineOf(order, items, sizes, options, budget);
}

export function* combinationsOutline(
  items: ItemList,
  options: SelectionOptions,
  budget: Budget,
): Work<Outline> {
  if (options.upTo)
    throw badInput("combinations have no order to turn or reverse; use permutations", ["upTo"]);
  const sizes = sizesOf(options, 1, items.length);
  if (!sizes)
    throw badInput("combinations need size, minSize or maxSize; for every size, use subsets", ["size"]);
  return yield* outlineOf(COMBINATIONS, items, sizes, options, budget);
}

export function* subsetsOutline(items: ItemList, options: SubsetsOptions, budget: Budget): Work<Outline> {
  const { order, minSize, distinct } = options;
  const equals = order === "GRAY" && distinct && items.kinds().find(({ length }) => length > 1);
  if (equals) {
    const reason = `GRAY needs items that all differ, found ${quoted(items.values[equals[0]])} twice; turn distinct off to count them by position`;
    throw badInput(reason, ["order"]);
  }
  const sizes = sizesOf(options, minSize, items.length) ?? [minSize, items.length];
  const outline = yield* outlineOf(
    order === "SIZE" ? COMBINATIONS : counterOrder(order === "GRAY"),
    items,
    sizes,
    { ...options, repeat: false },
    budget,
  );
  return { ...outline, selection: { ...outline.selection, isSubsets: true } };
}

type Sizes = readonly [min: number, max: number];

function sizesOf(
  { size, minSize, maxSize }: Pick<SelectionOptions, "size" | "minSize" | "maxSize">,
  defaultMin: number,
  defaultMax: number,
): Sizes | undefined {
  if (minSize === undefined && maxSize === undefined) return size === undefined ? undefined : [size, size];
  if (size !== undefined) throw badInput("give either size, or minSize and maxSize, not both", ["size"]);
  if (minSize !== undefined && maxSize !== undefined && minSize > maxSize) {
    throw badInput(`${minSize} is above maxSize, which is ${maxSize}`, ["minSize"]);
  }
  return [minSize ?? defaultMin, maxSize ?? defaultMax];
}

function* outlineOf(
  order: Order,
  items: ItemList,
  [minSize, largest]: Sizes,
  { repeat, distinct, sort }: SelectionOptions,
  budget: Budget,
): Work<Outline> {
  const maxSize = repeat && items.length > 0 ? largest : Math.min(largest, items.length);
  budget.checkTupleLength(Math.max(minSize, maxSize));
  const { list, copies } = yield* poolOf(items, distinct, sort);
  const caps = Int32Array.from(copies, (times) => Math.max(1, repeat ? maxSize : Math.min(times, maxSize)));
  const selection: Selection = { ordered: order.name === "permutations", caps, minSize, maxSize };
  const longest = maxSize * list.maxBytes;
  const shape = plainShape({
    width: minSize === largest ? minSize : null,
    maxLength: maxSize,
    maxBytes: 2 + (repeat ? longest : Math.min(longest, items.totalBytes)),
    fromChars: list.fromChars,
  });
  return { list, selection, largest, shape, order, matcher: order.matcherOf(repeat, caps) };
}

export function familyOf(order: Order, selection: Selection, budget: Budget): Work<Family> {
  // With no size to list, any scheme will do.
  const isEmpty = selection.minSize > selection.maxSize;
  return isEmpty ? BySize.of(selection, powerScheme(0, 0), budget) : order.familyOf(selection, budget);
}

function* orderedScheme({ caps, minSize, maxSize }: Selection, budget: Budget): Work<Scheme> {
  if (caps.every((cap) => cap >= maxSize)) return powerScheme(caps.length, maxSize);
  if (caps.every((cap) => cap === 1)) return permutationScheme(caps);
  return minSize === totalOf(caps)
    ? anagramScheme(caps)
    : yield* multisetPermutationScheme(caps, maxSize, budget);
}

function* unorderedScheme({ caps, maxSize }: Selection, budget: Budget): Work<Scheme> {
  if (caps.every((cap) => cap >= maxSize)) return repeatedCombinationScheme(caps.length);
  if (caps.every((cap) => cap === 1)) return combinationScheme(caps.length);
  return yield* multisetCombinationScheme(caps, maxSize, budget);
}
