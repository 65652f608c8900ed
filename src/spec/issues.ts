// Puts zod's findings into words.
import type * as z from "zod/mini";
import { badInput, type EverywayError, quoted } from "../core/errors.js";

type Issue = z.core.$ZodRawIssue;

const EXPECTED: Record<string, string> = {
  array: "a list",
  object: "an object",
  int: "a whole number",
  boolean: "true or false",
  nonoptional: "a value",
};

export function unknownName(name: string, known: readonly string[]): string {
  return `there is no ${quoted(name)} here; the choices are ${known.join(", ")}`;
}

export function describeIssue(issue: Issue): string {
  const found = issue.input === undefined ? "but it is missing" : `found ${quoted(issue.input)}`;
  switch (issue.code) {
    case "unrecognized_keys":
      return unknownName(issue.keys[0], Object.keys((issue.inst as z.ZodMiniObject).shape));
    case "invalid_type":
      return `expected ${EXPECTED[issue.expected] ?? `a ${issue.expected}`}, ${found}`;
    case "invalid_value":
      return `expected ${issue.values.join(" or ")}, ${found}`;
    case "too_small":
      return `expected a whole number of 0 or more, ${found}`;
    case "too_big":
      return `expected a whole number below 2^53, ${found}`;
    default:
      return `expected a number or a string, ${found}`;
  }
}

/** A misspelt name comes first: it is usually why another is missing. */
export function firstIssue(issues: readonly z.core.$ZodIssue[]): EverywayError {
  const { message, path } = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  return badInput(message, path as (string | number)[]);
}
