import * as z from "zod/mini";
import { bracesSource } from "../../core/patterns/braces/index.js";
import { deferred, type Field, optional, pattern, whole } from "../fields.js";
import { regexSource } from "../regex/index.js";
import type { SpecKinds } from "../types.js";
import type { Kind } from "./kind.js";

export const braces: Kind<SpecKinds["braces"]> = {
  schema: pattern,
  build: (text, { budget }) => bracesSource(text, budget),
};

/** The parser cannot pause, so an expression may be only a tenth as long as other patterns. */
const expression = (): Field =>
  deferred(z.string(), function* (source, { tally }) {
    tally.addItems(10 * source.length, "items, as each character of a regular expression counts for ten");
    return source;
  });

export const regex: Kind<SpecKinds["regex"]> = {
  schema: () =>
    z.strictObject({ source: expression(), maxLength: optional(whole()), alphabet: optional(pattern()) }),
  build: (options, { budget }) => regexSource(options.source, options, budget),
};
