// What the library's functions take, and how that becomes the core's lists and sources.
import { Budget, type BudgetOptions } from "../core/budget.js";
import { ItemList } from "../core/items.js";
import type { Source } from "../core/source.js";
import { Space } from "../core/space.js";
import { finish, type Work } from "../core/work.js";

/** Any iterable of items. A string is split into characters as a reader sees them. */
export type Items<Item> = Iterable<Item>;

declare const pattern: unique symbol;
/** The tuple of a pattern: one string. As a named factor it stands bare, not as a list. */
export type Word = [string] & { readonly [pattern]?: never };
export type IsWord<Tuple> = typeof pattern extends keyof Tuple ? true : false;

export function listOf(items: unknown, ...path: (string | number)[]): ItemList {
  return finish(ItemList.from(items, path));
}

export function built<Tuple>(
  build: (budget: Budget) => Work<Source>,
  { maxStates }: BudgetOptions = {},
): Space<Tuple> {
  return Space.of(finish(build(new Budget({ maxStates }))));
}
