// Counts what a spec asks for as it is read, so that too much is refused before anything is built.
import { badInput, grouped, limitExceeded, quoted } from "../core/ground/errors.js";
import { isPlainObject } from "../core/ground/values.js";
import { charge, due, type Work } from "../core/ground/work.js";
import { graphemesOf } from "../core/spaces/items.js";
import type { SpecLimits } from "./limits.js";

/** UTF-16 units; the longest emoji sequences take 15. */
const LONGEST_CHARACTER = 16;

export class SpecSize {
  private items = 0;
  private parts = 0;
  idBytes = 0;
  idContainers = 0;

  constructor(readonly limits: SpecLimits) {}

  addParts(count: number): void {
    const { maxParts } = this.limits;
    this.parts += count;
    if (this.parts > maxParts) {
      throw limitExceeded(
        "maxParts",
        maxParts,
        `at least ${grouped(this.parts)} spaces, factors, symbols and rules`,
      );
    }
  }

  /** `what` reads as "items in a list". */
  addItems(count: number, what: string): void {
    const { maxItems, maxTotalItems } = this.limits;
    if (count > maxItems) throw limitExceeded("maxItems", maxItems, `${grouped(count)} ${what}`);
    this.items += count;
    if (this.items > maxTotalItems) {
      throw limitExceeded(
        "maxTotalItems",
        maxTotalItems,
        `at least ${grouped(this.items)} items in all lists together`,
      );
    }
  }

  *addChars(chars: string): Work<string> {
    const splittable = chars.length <= this.limits.maxItems * LONGEST_CHARACTER;
    this.addItems(splittable ? (yield* graphemesOf(chars)).length : chars.length, "characters");
    return chars;
  }

  /** Checks that each is JSON and not too deep. */
  *addValues(values: readonly unknown[]): Work<unknown[]> {
    const { maxValueDepth, maxItemValues = Infinity } = this.limits;
    this.addItems(values.length, "items in a list");
    for (let index = 0; index < values.length; index++) {
      if (due(5)) yield;
      if (isJsonScalar(values[index])) continue;
      let level = [values[index]];
      let size = 0;
      for (let depth = 0; level.length > 0; depth++) {
        const below: unknown[] = [];
        for (const value of level) {
          if (Array.isArray(value) || isPlainObject(value)) {
            if (depth === maxValueDepth) {
              throw limitExceeded(
                "maxValueDepth",
                maxValueDepth,
                "this item's lists and objects nest too deeply",
                [index],
              );
            }
            const within = Array.isArray(value) ? value : Object.values(value);
            size += within.length;
            if (size > maxItemValues) {
              throw limitExceeded("maxItemValues", maxItemValues, "this item holds too many values", [index]);
            }
            for (const inner of within) below.push(inner);
            charge(5 * within.length);
          } else if (!isJsonScalar(value))
            throw badInput(`expected a JSON value, found ${quoted(value)}`, [index]);
          if (due(5)) yield;
        }
        level = below;
      }
    }
    return values.slice();
  }
}

function isJsonScalar(value: unknown): boolean {
  return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}
