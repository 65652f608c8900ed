// The executor's short cuts: JSON for what takes too little time to need a generator.
import { charge } from "../../core/ground/work.js";
import { PIECE_LENGTH } from "./json-writer.js";
import type { Field, Selection } from "./plan.js";
import { isThenable } from "./promises.js";
import { FAILED, putJson, putValue, written } from "./short-json.js";
import type { Slot } from "./slot.js";

/** In the units of `due`. A character costs most as a digit of a long rank. */
export const FIELD_COST = 20;
export const CHARACTER_COST = 3;

const isReady = (value: unknown): boolean =>
  typeof value !== "object" || !(isThenable(value) || value instanceof Error);

/** For a null or a leaf. Undefined if it has to be awaited, thrown, or written in pieces. */
export function leafJson(field: Field, slot: Slot, value: unknown): string | undefined {
  if (value == null) {
    if (slot.nullable) return "null";
    throw new Error(`Cannot return null for non-nullable field ${field.coordinate}.`);
  }
  if (!isReady(value)) return undefined;
  if (typeof value === "string" && value.length > PIECE_LENGTH && slot.isText) return undefined;
  const json = JSON.stringify((slot.serialize as (value: unknown) => unknown)(value)) ?? "null";
  charge(json.length * CHARACTER_COST);
  return json;
}

/** The JSON of some entries of a list, with commas between them, and the index of the next entry. */
export interface FlatRun {
  readonly json: string;
  readonly next: number;
}

/** The cost of the run that is being written, apart from its characters. */
let cost = 0;

/**
 * Writes objects from `entries[first]` on, until they fill a piece. If one has a field that is slow, long
 * or fails, this gives up for good and the executor starts that object again, which is safe because our
 * own resolvers have no side effects.
 */
export function flatRun(field: Field, entries: readonly unknown[], first: number): FlatRun | undefined {
  const selection = field.objectSelection;
  if (!selection?.isFlat) return undefined;
  let [end, next] = [0, first];
  cost = 0;
  try {
    for (; next < entries.length && end + cost < PIECE_LENGTH; next++) {
      const entry = entries[next];
      if (entry == null || !isReady(entry)) break;
      const after = putObject(next > first ? putJson(end, ",") : end, selection, entry);
      selection.isFlat = after !== FAILED;
      if (after === FAILED) break;
      end = after;
    }
  } catch {
    selection.isFlat = false;
  }
  charge(cost + end * CHARACTER_COST);
  const json = written(end);
  return next > first ? { json, next } : undefined;
}

function putObject(start: number, { fields }: Selection, source: unknown): number {
  let at = start;
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i];
    cost += FIELD_COST + field.argumentBytes;
    if (at === FAILED || cost > 2 * PIECE_LENGTH) return FAILED;
    at = putJson(at, field.opening);
    at = field.put?.(field.tuples, at, source, field.arguments.values) ?? putField(at, field, source);
  }
  return putJson(at, "}");
}

function putField(at: number, field: Field, source: unknown): number {
  const value = field.call(source, undefined);
  const { nullable, serialize } = field.slot;
  if (value == null) return nullable ? putJson(at, "null") : FAILED;
  if (!isReady(value)) return FAILED;
  if (serialize) return putValue(at, serialize(value));
  const inner = field.objectSelection;
  return inner?.isFlat ? putObject(at, inner, value) : FAILED;
}
