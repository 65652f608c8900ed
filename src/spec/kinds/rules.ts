import * as z from "zod/mini";
import { decimal, deferred, type Field, optional, parts, text, values, whole, withOneOf } from "../fields.js";

const bounds = (bound: () => Field): Record<string, Field> => ({
  field: optional(text()),
  min: optional(bound()),
  max: optional(bound()),
  equals: optional(bound()),
});

const matches = (): Field =>
  parts(
    withOneOf(
      { in: values(), notIn: values() },
      { column: optional(text()), position: optional(whole()), field: optional(text()) },
    ),
  );

const rule = (): Field =>
  withOneOf({
    sum: z.strictObject({ ...bounds(decimal), columns: optional(parts(text())) }),
    step: z.strictObject(bounds(decimal)),
    occurs: z.strictObject({ ...bounds(whole), of: values() }),
    maxEach: whole(),
    maxRun: whole(),
    exclude: matches(),
    // biome-ignore lint/suspicious/noThenProperty: the contract's name, and it holds no function
    require: z.strictObject({ if: matches(), then: matches() }),
  });

/** An empty list is the same as none, so that equal spaces have one id. */
export const where = (): Field =>
  optional(
    deferred(parts(rule()), function* (parsed, reader) {
      const rules = (yield* reader.settle(parsed)) as unknown[];
      return rules.length > 0 ? rules : undefined;
    }),
  );
