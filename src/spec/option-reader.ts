// Checks a value against its declared type, and copies it without nulls or defaults, keys sorted.
// The library's options need no more; `SpecReader` adds the limits and what only a spec can hold.

import { unknownName } from "../core/ground/arguments.js";
import { badInput, type InputPath, prefixed, quoted } from "../core/ground/errors.js";
import { due, type Work } from "../core/ground/work.js";
import {
  choicesOf,
  type EnumType,
  type Fields,
  type Leaves,
  type ListType,
  type ObjectType,
  type Option,
  type Type,
} from "../options/declaration.js";
import { mismatch, requireOneOf } from "./issues.js";

/** A type whose value is checked at once. The others may be long, so reading them is `Work`. */
export type Scalar = Exclude<keyof Leaves, "values" | "chars"> | EnumType;

function isScalar(type: Type): type is Scalar {
  if (typeof type !== "string") return "values" in type;
  return type !== "values" && type !== "chars" && type !== "space";
}

function checkedScalar(type: Scalar, given: unknown, path?: InputPath): unknown {
  if (typeof type !== "string") {
    if (typeof given === "string" && Object.hasOwn(type.values, given)) return given;
    throw mismatch(Object.keys(type.values).join(" or "), given, path);
  }
  switch (type) {
    case "boolean":
      if (typeof given === "boolean") return given;
      throw mismatch("true or false", given, path);
    case "whole":
      if (Number.isSafeInteger(given) && (given as number) >= 0) return given;
      throw mismatch(`a whole number ${isHuge(given) ? "below 2^53" : "of 0 or more"}`, given, path);
    default:
      if (typeof given === "string") return given;
      throw mismatch("a string", given, path);
  }
}

/** For a family's options in the library, which are scalars and lists. Rules, the only objects, are checked beforehand. */
export function checkedOption(type: Type, given: unknown, path: InputPath): unknown {
  if (isScalar(type)) return checkedScalar(type, given, path);
  if (typeof type === "object" && "fields" in type) return given;
  if (!Array.isArray(given)) throw mismatch("a list", given, path);
  if (typeof type === "string") return given;
  return Array.from(given, (item, i) => checkedOption(type.listOf, item, [...path, i]));
}

export class OptionReader {
  *read(type: Type, given: unknown): Work<unknown> {
    return isScalar(type) ? this.scalar(type, given) : yield* this.compound(type, given);
  }

  protected scalar(type: Scalar, given: unknown): unknown {
    if (type === "decimal" || type === "rank") {
      if (typeof given === "number" || typeof given === "string" || typeof given === "bigint") return given;
      throw mismatch("a number or a string", given);
    }
    if (type !== "seed") return checkedScalar(type, given);
    if (typeof given === "string" || Number.isSafeInteger(given)) return String(given);
    throw mismatch("a string or a whole number", given);
  }

  protected compound(type: Exclude<Type, Scalar>, given: unknown): Work<unknown> {
    if (type === "space") return this.space(given);
    if (type === "chars") return this.chars(this.scalar("text", given) as string);
    if (type !== "values" && "fields" in type) return this.object(type, given);
    if (!Array.isArray(given)) throw mismatch("a list", given);
    return type === "values" ? this.values(given) : this.list(type, given);
  }

  protected *space(given: unknown): Work<unknown> {
    return given;
  }

  protected *chars(given: string): Work<string> {
    return given;
  }

  protected *values(given: readonly unknown[]): Work<readonly unknown[]> {
    return given;
  }

  protected *list({ listOf }: ListType, given: readonly unknown[]): Work<unknown[]> {
    // Of its final length, since an array that grows by `push` starts with room for 17.
    const list = new Array<unknown>(given.length);
    let i = 0;
    try {
      for (; i < list.length; i++) {
        list[i] = isScalar(listOf) ? this.scalar(listOf, given[i]) : yield* this.compound(listOf, given[i]);
        if (due(50)) yield;
      }
    } catch (error) {
      throw prefixed([i], error);
    }
    return list;
  }

  /** Null means left out, as in GraphQL. */
  protected *object(type: ObjectType, given: unknown): Work<unknown> {
    const { sorted, required, choices } = layoutOf(type);
    const held = requireKnownKeys(type.fields, given);
    const read: Record<string, unknown> = {};
    let chosen = 0;
    let key = "";
    try {
      // Reading a missing value says what was expected there.
      if (required.length > 0)
        for (key of required) if (held[key] == null) yield* this.read(type.fields[key].type, held[key]);
      for (let i = 0; i < sorted.length; i++) {
        const { name, option, isChoice } = sorted[i];
        key = name;
        if (held[name] == null) continue;
        if (isChoice) chosen++;
        const value = isScalar(option.type)
          ? this.scalar(option.type, held[name])
          : yield* this.compound(option.type, held[name]);
        if (!isAsIfAbsent(option, value)) read[name] = value;
      }
    } catch (error) {
      throw prefixed([key], error);
    }
    if (choices.length > 0 && chosen !== 1)
      requireOneOf(
        choices,
        choices.filter((name) => held[name] != null),
      );
    return read;
  }
}

const isHuge = (given: unknown): boolean => Number.isInteger(given) && (given as number) > 0;

interface Layout {
  readonly sorted: readonly { name: string; option: Option; isChoice: boolean }[];
  readonly required: readonly string[];
  readonly choices: readonly string[];
}

/** Worked out once for each type, as a large model has a hundred thousand matches. */
const LAYOUTS = new WeakMap<ObjectType, Layout>();

function layoutOf(type: ObjectType): Layout {
  const known = LAYOUTS.get(type);
  if (known) return known;
  const names = Object.keys(type.fields);
  const choices = choicesOf(type);
  const layout = {
    sorted: names
      .toSorted()
      .map((name) => ({ name, option: type.fields[name], isChoice: choices.includes(name) })),
    required: names.filter((name) => type.fields[name].required),
    choices,
  };
  LAYOUTS.set(type, layout);
  return layout;
}

function requireKnownKeys(fields: Fields, given: unknown): Record<string, unknown> {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    const found = given === undefined ? "but it is missing" : `found ${quoted(given)}`;
    throw badInput(`expected an object, ${found}; its keys may be ${Object.keys(fields).join(", ")}`);
  }
  for (const name in given)
    if (!Object.hasOwn(fields, name) && Object.hasOwn(given, name))
      throw badInput(unknownName(name, Object.keys(fields)));
  return given as Record<string, unknown>;
}

/** A spec's decimals and ranks are strings by now, so the default 1 is "1". */
export function isAsIfAbsent(option: Option, value: unknown): boolean {
  if (option.emptyIsAbsent) return (value as readonly unknown[]).length === 0;
  return option.default !== undefined && String(value) === String(option.default);
}

/** Checked options, with the default of each that is left out. */
export function withDefaults(fields: Fields, options: object): object {
  const filled: Record<string, unknown> = {};
  for (const name in fields) if (fields[name].default !== undefined) filled[name] = fields[name].default;
  return Object.assign(filled, options);
}
