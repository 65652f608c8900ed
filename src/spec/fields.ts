// The zod schemas that kinds are described with. They check one level of a spec; whatever needs the
// limits, or may be large or deep, is left as a `Deferred` for the reader to finish.
import * as z from "zod/mini";
import { badInput } from "../core/errors.js";
import { formatDecimal, requireDecimal } from "../core/math/decimal.js";
import { type Range, rangeSteps } from "../core/range.js";
import type { Work } from "../core/work.js";
import { readRank } from "./rank.js";
import type { Tally } from "./tally.js";

export interface Reader {
  readonly tally: Tally;
  /** Finishes all that is deferred within a parsed value, and makes it canonical. */
  settle(parsed: unknown): Work<unknown>;
  readSpace(given: unknown): Work<unknown>;
}

export class Deferred {
  constructor(readonly finish: (reader: Reader) => Work<unknown>) {}
}

export type Field = z.ZodMiniType;

/** What a deferred step checks, and zod so cannot see. The JSON Schema is generated with these. */
export const LATER_CHECKS = new WeakMap<object, LaterCheck>();
type LaterCheck = "decimal" | "rank" | { oneOf: readonly string[] };

function checkedAs<Schema extends object>(check: LaterCheck, schema: Schema): Schema {
  LATER_CHECKS.set(schema, check);
  return schema;
}

export function deferred<Parsed>(
  schema: z.ZodMiniType<Parsed>,
  finish: (parsed: Parsed, reader: Reader) => Work<unknown>,
): Field {
  return z.pipe(
    schema,
    z.transform((parsed) => new Deferred((reader) => finish(parsed, reader))),
  );
}

/** Null means left out, as in GraphQL. So does the contract's default, so that equal spaces have one id. */
export function optional(schema: Field, fallback?: string | number | boolean): Field {
  if (fallback === undefined) return z.nullish(schema);
  return z.nullish(
    deferred(schema, function* (parsed, reader) {
      const value = yield* reader.settle(parsed);
      return value === fallback ? undefined : value;
    }),
  );
}

export const text = (): Field => z.string();
export const flag = (fallback: boolean): Field => optional(z.boolean(), fallback);
export const whole = (): Field => z.int().check(z.minimum(0));

export const decimal = (): Field =>
  deferred(checkedAs("decimal", z.union([z.number(), z.string(), z.bigint()])), function* (value, { tally }) {
    return formatDecimal(requireDecimal(value, [], tally.limits.maxDecimalDigits));
  });

export const rank = (): Field =>
  deferred(checkedAs("rank", z.union([z.number(), z.string(), z.bigint()])), function* (value, { tally }) {
    return String(readRank(value, [], tally.limits.maxRankDigits));
  });

export const values = (): Field => deferred(z.array(z.unknown()), (list, { tally }) => tally.addValues(list));

export const pattern = (): Field =>
  deferred(z.string(), function* (source, { tally }) {
    tally.addItems(source.length, "characters in a pattern");
    return source;
  });

/** Stands for a whole spec wherever one nests. */
export const NESTED_SPACE = z.unknown();
export const space = (): Field => deferred(NESTED_SPACE, (given, reader) => reader.readSpace(given));

/** A list of factors, symbols, rules or spaces. */
export const parts = (part: Field): Field =>
  deferred(z.array(part), (list, reader) => {
    reader.tally.addParts(list.length);
    return reader.settle(list);
  });

const range = (): Field =>
  deferred(
    z.strictObject({ from: decimal(), to: decimal(), step: optional(decimal(), "1") }),
    function* (parsed, reader) {
      const settled = yield* reader.settle(parsed);
      reader.tally.addItems(
        rangeSteps(settled as Range, reader.tally.limits.maxItems).count,
        "items in a range",
      );
      return settled;
    },
  );

/** An object in which exactly one of `choices` is given. */
export function withOneOf(choices: Record<string, Field>, others: Record<string, Field> = {}): Field {
  const names = Object.keys(choices);
  const optionals = Object.fromEntries(names.map((name) => [name, optional(choices[name])]));
  return deferred(
    checkedAs({ oneOf: names }, z.strictObject({ ...optionals, ...others })),
    (parsed, reader) => {
      requireOneOf(
        names,
        names.filter((name) => parsed[name] != null),
      );
      return reader.settle(parsed);
    },
  );
}

export function requireOneOf(names: readonly string[], given: readonly string[]): void {
  if (given.length === 1) return;
  throw badInput(
    `give exactly one of ${names.join(", ")}; found ${given.length === 0 ? "none" : given.join(" and ")}`,
  );
}

export const itemSources = (): Record<string, Field> => ({
  items: values(),
  chars: deferred(z.string(), (chars, { tally }) => tally.addChars(chars)),
  range: range(),
});

/** An object that takes items, and these other fields. */
export const withItems = (others: Record<string, Field> = {}): Field => withOneOf(itemSources(), others);
