import { listing, quoted } from "../../core/ground/errors.js";
import { KnownWords } from "../../files/typed-words.js";
import { mistakeAt } from "../failure.js";

/** The one of the `known` names that the user means. */
export function spellingOf(name: string, known: readonly string[], what: string, flag: string): string {
  const meant = known.includes(name) ? [name] : new KnownWords(known).meantBy(name);
  if (meant.length === 1) return meant[0];
  if (meant.length > 1) {
    throw mistakeAt(
      flag,
      `${quoted(name)} could be ${meant.map(quoted).join(" or ")}; spell it as one of them`,
    );
  }
  const choices = known.length > 0 ? `the ${what}s are ${listing(known)}` : `there are no ${what}s here`;
  throw mistakeAt(flag, `no ${what} is named ${quoted(name)}; ${choices}`);
}
