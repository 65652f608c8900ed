// A field is read from object items; any other item, null included, stands for itself.

import type { Meter } from "../../ground/meter.js";
import { hasField } from "../../ground/values.js";
import type { Work } from "../../ground/work.js";
import { BYTES_PER_ITEM } from "../../labels/columns.js";
import { ItemList } from "../../spaces/items.js";

/** The field of an object that lacks it. It equals no value. */
export const MISSING = Symbol("missing");
const MOST_NAMES = 1000;

export interface FieldValues {
  readonly list: ItemList;
  /** Some item has the field. */
  readonly isThere: boolean;
}

export function isObject(item: unknown): item is Record<string, unknown> {
  return typeof item === "object" && item !== null && !Array.isArray(item);
}

export function* fieldValues(items: ItemList, field: string, meter: Meter): Work<FieldValues> {
  meter.hold(items.length * BYTES_PER_ITEM);
  const values: unknown[] = [];
  let isThere = false;
  for (const item of items.values) {
    const has = isObject(item) && hasField(item, field);
    values.push(has ? item[field] : isObject(item) ? MISSING : item);
    isThere ||= has;
    if (meter.due(50)) yield;
  }
  return { list: yield* ItemList.of(values), isThere };
}

export function* fieldNames(lists: readonly ItemList[], meter: Meter): Work<string[]> {
  const names = new Set<string>();
  for (const list of lists) {
    for (const item of list.values) {
      const own = isObject(item) && names.size < MOST_NAMES ? Object.keys(item) : [];
      for (const name of own) names.add(name);
      if (meter.due(5 + 5 * own.length)) yield;
    }
  }
  return [...names];
}
