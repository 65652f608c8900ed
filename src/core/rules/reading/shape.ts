// The form of a rule. The library's rules pass no schema, so a misspelt key is caught here.
import { badInput, type InputPath, quoted } from "../../errors.js";

export function requireList<Entry>(list: readonly Entry[] | undefined, path: InputPath): readonly Entry[] {
  if (Array.isArray(list)) return list;
  throw badInput(`expected a list, found ${quoted(list)}`, path);
}

export function theOneOf<Key extends string>(
  choices: readonly Key[],
  given: readonly string[],
  path: InputPath,
): Key {
  const chosen = choices.filter((choice) => given.includes(choice));
  if (chosen.length === 1) return chosen[0];
  throw badInput(`give exactly one of ${choices.join(", ")}; found ${chosen.join(" and ") || "none"}`, path);
}

export function requireCount(value: number | undefined, path: InputPath): number {
  if (value !== undefined && Number.isSafeInteger(value) && value >= 0) return value;
  throw badInput(`expected a whole number of 0 or more, found ${quoted(value)}`, path);
}

const MOST_LISTED = 30;

export function listing(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
  return names.slice(0, MOST_LISTED).map(quoted).join(", ") + more;
}
