// Parses text into jsep's syntax tree. jsep keeps no places and lets some slips pass, such as `[1 2]` and `a; b`;
// its hooks add what is missing. The build bundles a copy of jsep, so these settings reach nobody else's.
import jsep from "jsep";
import { placeIn } from "../core/expressions/syntax.js";
import { badInput, EverywayError, grouped, type InputPath, limitExceeded } from "../core/ground/errors.js";

export const MAX_LENGTH = 50_000;
export const MAX_DEPTH = 200;

/** `at` is where a token begins; operators have none. */
export type Node = jsep.CoreExpression & { at?: number };

/** Where each token that is being read began, outermost first. */
let starts: number[] = [];
let depth = 0;
let isConfigured = false;

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^=>/, 'write "if a then b" as !a || b, and "at least" as >='],
  [/^=/, "compare with =="],
  [/^(and|AND)\b/, "write && for and"],
  [/^(or|OR)\b/, "write || for or"],
  [/^not\s+in\b/i, "write !(x in [1, 2])"],
  [/^,\d/, "write numbers with a decimal point and no commas, as in 1250.50"],
];

/** The advice for two words in a row, unless one is a keyword of another language. */
const SPACED_NAME = 'write a name with spaces as $["unit price"], or inside an aggregate as it["unit price"]';

function configure(): void {
  isConfigured = true;
  jsep.addBinaryOp("in", jsep.binary_ops["<"]);
  jsep.hooks.add("gobble-token", function (env) {
    if (starts.push(this.index) > MAX_DEPTH) throw tooDeep();
    // jsep runs "after-token" for a number only if a hook has read it.
    if (/[\d.]/.test(this.char)) env.node = this.gobbleNumericLiteral();
  });
  jsep.hooks.add("after-token", ({ node }) => {
    const at = starts.pop();
    if (node) node.at ??= at;
  });
  jsep.hooks.add("gobble-expression", () => {
    if (++depth > MAX_DEPTH) throw tooDeep();
  });
  jsep.hooks.add("after-expression", function ({ node }) {
    depth--;
    if (!node || this.index >= this.expr.length || ")]:".includes(this.char)) return;
    if (this.char === "," && depth > 0) return;
    const rest = this.expr.slice(this.index);
    const [, word] = /([\p{L}_][\p{L}\p{N}_]*) $/u.exec(this.expr.slice(0, this.index).slice(-50)) ?? [];
    const isSpacedName =
      word !== undefined &&
      !/^(not|if|true|false|null)$/i.test(word) &&
      /^(?!(then|is|like|between|contains|implies|xor|and|or|in)\b)\p{L}/iu.test(rest);
    const advice = ADVICE.find(([slip]) => slip.test(rest))?.[1] ?? (isSpacedName && SPACED_NAME);
    this.throwError(`expected an operator${advice ? `; ${advice}` : ", such as == or &&"}`);
  });
}

export function tooDeep(path: InputPath = []): EverywayError {
  return limitExceeded("maxExpressionDepth", MAX_DEPTH, "this expression is nested too deeply", path);
}

export function syntaxError(text: string, at: number, reason: string, path: InputPath): EverywayError {
  return badInput(`${reason} ${placeIn(text, Math.min(at, text.length))}`, path);
}

export function treeOf(text: string, path: InputPath): Node {
  if (text.length > MAX_LENGTH)
    throw limitExceeded(
      "maxExpressionLength",
      MAX_LENGTH,
      `${grouped(text.length)} characters in an expression`,
      path,
    );
  if (/^\s*([,;]|$)/.test(text)) throw syntaxError(text, 0, "expected an expression", path);
  if (!isConfigured) configure();
  [starts, depth] = [[], 0];
  try {
    return jsep(text) as Node;
  } catch (error) {
    if (error instanceof EverywayError) throw tooDeep(path);
    const { index, description } = error as { index?: number; description?: string };
    if (index === undefined || description === undefined) throw error;
    // jsep quotes the user's text, at any length; the place shows it already.
    const reason = description
      .replace(/ after ".*| \(.+\)$/s, "")
      .replace(/^Unexpected (""|)$/, "unexpected end");
    throw syntaxError(text, index, reason[0].toLowerCase() + reason.slice(1).replace(/\p{Cc}/gu, " "), path);
  }
}
