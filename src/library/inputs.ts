// What the library's functions take, and how that becomes the core's lists and sources.
import { Budget, type BudgetOptions } from "../core/budget.js";
import { grouped, type InputPath, limitExceeded } from "../core/errors.js";
import { ItemList } from "../core/items.js";
import { knownOptions } from "../core/options.js";
import type { Source } from "../core/source.js";
import { Space } from "../core/space.js";
import { finish, type Work } from "../core/work.js";

/** Any iterable of items. A string is split into characters as a reader sees them. */
export type Items<Item> = Iterable<Item>;

declare const pattern: unique symbol;
/** The tuple of a pattern: one string. As a named factor it stands bare, not as a list. */
export type Word = [string] & { readonly [pattern]?: never };
export type IsWord<Tuple> = typeof pattern extends keyof Tuple ? true : false;

export const MAX_ITEMS = 10_000_000;

export function listOf(items: unknown, ...path: (string | number)[]): ItemList {
  return finish(ItemList.from(isIterableObject(items) ? listed(items, path) : items, path));
}

function isIterableObject(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** An iterable may be endless, and a space as good as. */
function listed(items: Iterable<unknown>, path: InputPath): unknown[] {
  const tooMany = (found: string): Error => limitExceeded("maxItems", MAX_ITEMS, found, path);
  if (items instanceof Space && items.count > MAX_ITEMS)
    throw tooMany(`${grouped(items.count)} tuples to list as items`);
  const list: unknown[] = [];
  for (const item of items) if (list.push(item) > MAX_ITEMS) throw tooMany("too many items in a list");
  return list;
}

/** `known` names the options that the function takes. */
export function built<Tuple, Options extends object>(
  build: (options: Partial<Options>, budget: Budget) => Work<Source>,
  options: Options | undefined,
  known: readonly (keyof Options & string)[],
): Space<Tuple> {
  const given: Partial<Options> & BudgetOptions = knownOptions(options, known);
  return Space.of(finish(build(given, new Budget({ maxStates: given.maxStates }))));
}
