import { knownOptions } from "../core/ground/arguments.js";
import { Budget, type BudgetOptions } from "../core/ground/budget.js";
import { badInput, grouped, type InputPath, limitExceeded } from "../core/ground/errors.js";
import { finish, type Work, within } from "../core/ground/work.js";
import { ItemList } from "../core/spaces/items.js";
import { Sequence } from "../core/spaces/reading/sequence.js";
import { Space } from "../core/spaces/reading/space.js";
import type { Source } from "../core/spaces/source.js";
import { type ObjectType, optionsOf } from "../options/declaration.js";
import type { Filled, Options } from "../options/given.js";
import { WHERE } from "../options/rules.js";
import { checkedOption, isAsIfAbsent, OptionReader, withDefaults } from "../spec/option-reader.js";
import { MAX_ITEMS } from "./limits.js";

/** Any iterable of items. A string is split into characters as a reader sees them. */
export type Items<Item> = Iterable<Item>;

declare const pattern: unique symbol;
/** The tuple of a pattern: one string. As a named factor it stands bare, not as a list. */
export type Word = [string] & { readonly [pattern]?: never };
export type IsWord<Tuple> = typeof pattern extends keyof Tuple ? true : false;

export function listOf(items: unknown, ...path: (string | number)[]): ItemList {
  return finish(ItemList.from(isIterableObject(items) ? listed(items, path) : items, path));
}

export function isIterableObject(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** Stops at a limit, since an iterable may never end. */
function listed(items: Iterable<unknown>, path: InputPath): unknown[] {
  const tooMany = (found: string): Error => limitExceeded("maxItems", MAX_ITEMS, found, path);
  if (items instanceof Sequence && items.count > MAX_ITEMS)
    throw tooMany(`${grouped(items.count)} tuples to list as items`);
  const list: unknown[] = [];
  for (const item of items) if (list.push(item) > MAX_ITEMS) throw tooMany("too many items in a list");
  return list;
}

/** A family's options as the library takes them. */
export type OptionsOf<Family extends ObjectType> = Options<Family> & BudgetOptions;

/** For a family whose declaration is a bare string, with no fields. */
export const NO_OPTIONS = { name: "", fields: {} } as const satisfies ObjectType;

/**
 * Checks the options against the family's declaration, fills in its defaults, and builds the space.
 * They come from `refuseRules` or `checkRules`, if the family has rules.
 */
export function built<Tuple, Family extends ObjectType>(
  family: Family,
  options: OptionsOf<Family> | undefined,
  build: (options: Filled<Family>, budget: Budget) => Work<Source>,
): Space<Tuple> {
  const fields = optionsOf(family);
  const known = [...Object.keys(fields), "maxStates"];
  const { maxStates, ...given } = knownOptions<Record<string, unknown>>(options, known);
  const checked: Record<string, unknown> = {};
  for (const name in given) {
    const value = checkedOption(fields[name].type, given[name], [name]);
    if (!isAsIfAbsent(fields[name], value)) checked[name] = value;
  }
  const budget = new Budget({ maxStates: maxStates as number | undefined });
  return Space.of(finish(build(withDefaults(fields, checked) as Filled<Family>, budget)), budget.notes.all);
}

/** The options that need the engine for rules, which `everyway/plain` leaves out. */
const RULED = ["where", "apart", "avoid", "loops"] as const;
export type WithoutRules<Given> = Omit<Given, (typeof RULED)[number]>;

export function refuseRules<Given>(options: Given): Given {
  const name = RULED.find((key) => Object(options)[key] != null);
  if (name) throw badInput('"everyway/plain" has no rules; import this function from "everyway"', [name]);
  return options;
}

/** The options with their rules checked and copied. */
export function checkRules<Given>(options: Given): Given {
  const { where } = Object(options);
  if (where == null) return options;
  refuseCallbacks(where);
  if (!Array.isArray(where))
    throw badInput('expected a list of rules, such as [{ check: "a < b" }]', ["where"]);
  const rules = finish(within(["where"], new OptionReader().read(WHERE.type, where)));
  return Object.setPrototypeOf({ ...options, where: rules }, Object.getPrototypeOf(options));
}

/** Rules are data, since a callback can only be tried on one tuple after another. */
function refuseCallbacks(where: unknown): void {
  const isCallback = (rule: unknown): boolean => typeof (Object(rule).check ?? rule) === "function";
  const index = Array.isArray(where) ? where.findIndex(isCallback) : -1;
  if (index < 0 && !isCallback(where)) return;
  throw badInput(
    'expected rules, found a function; write it as where: [{ check: "a < b" }], which keeps count and at, or pass it to the space\'s filter(), which tests each tuple in turn',
    index < 0 ? ["where"] : ["where", index],
  );
}
