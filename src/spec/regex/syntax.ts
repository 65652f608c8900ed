// JavaScript's syntax with the u flag, read by regexpp.
import { type AST, RegExpParser, RegExpSyntaxError } from "@eslint-community/regexpp";
import { badInput, EverywayError } from "../../core/ground/errors.js";

/** The parser recurses, and so does all that reads its tree. */
const MAX_NESTING = 100;

export function parsePattern(source: string): AST.Pattern {
  checkGroups(source);
  try {
    // The last edition that every supported Node knows in full.
    return new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, { unicode: true });
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const fault = error.message.slice(error.message.lastIndexOf(": ") + 2).toLowerCase();
    throw badInput(`${fault} at offset ${error.index}; the syntax is JavaScript's, with the u flag`);
  }
}

/** Refuses nesting that would overflow the stack, and `(?i:…)`, which the parser would only call invalid. */
function checkGroups(source: string): void {
  const modifiers = /\(\?[ims-]{1,7}:/y;
  let depth = 0;
  let inClass = false;
  for (let at = 0; at < source.length; at++) {
    const char = source[at];
    if (char === "\\") at++;
    else if (inClass || char === "[") inClass = char !== "]";
    else if (char === ")") depth--;
    else if (char === "(") {
      modifiers.lastIndex = at;
      const [found] = modifiers.exec(source) ?? [];
      if (found)
        throw badInput(`modifiers such as ${found}…) are not supported; write both cases, as in [Aa]`);
      if (++depth > MAX_NESTING)
        throw new EverywayError("TOO_COMPLEX", `groups nest more than ${MAX_NESTING} deep; flatten them`);
    }
  }
}
