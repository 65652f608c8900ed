// From the text of a regular expression to the core's tree. It is here since the core imports no package.
import type { AST } from "@eslint-community/regexpp";
import { requireText } from "../../core/ground/arguments.js";
import type { Budget } from "../../core/ground/budget.js";
import { badInput, quoted } from "../../core/ground/errors.js";
import { due, type Work, within } from "../../core/ground/work.js";
import {
  type CodePoints,
  holds,
  PRINTABLE_ASCII,
  SURROGATES,
  unionOf,
} from "../../core/spaces/patterns/regex/code-points.js";
import {
  assertion,
  character,
  choice,
  type Expression,
  repeat,
  sequence,
} from "../../core/spaces/patterns/regex/expression.js";
import { matchesSource } from "../../core/spaces/patterns/regex/index.js";
import type { Source } from "../../core/spaces/source.js";
import type { Filled } from "../../options/given.js";
import type { REGEX } from "../../options/patterns.js";
import { Classes } from "./classes.js";
import { parsePattern } from "./syntax.js";

export function* regexSource(
  source: string,
  { maxLength, alphabet }: Filled<typeof REGEX>,
  budget: Budget,
): Work<Source> {
  const classes = new Classes(yield* alphabetOf(alphabet), budget);
  const expression = yield* within(["source"], readPattern(requireText(source, "source"), classes));
  return yield* matchesSource(expression, maxLength, budget);
}

function* alphabetOf(alphabet: string | undefined): Work<CodePoints> {
  if (alphabet === undefined) return PRINTABLE_ASCII;
  const runs: CodePoints[] = [];
  for (const char of alphabet) {
    const codePoint = char.codePointAt(0) ?? 0;
    if (holds(SURROGATES, codePoint))
      throw badInput(`${quoted(char)} is a lone surrogate; write the whole character`, ["alphabet"]);
    runs.push([codePoint, codePoint + 1]);
    if (due(20)) yield;
  }
  return unionOf(runs);
}

function* readPattern(source: string, classes: Classes): Work<Expression> {
  const pattern = parsePattern(source);
  if (due(50 * source.length)) yield;
  return yield* readAlternatives(pattern.alternatives, classes);
}

function* readAlternatives(alternatives: readonly AST.Alternative[], classes: Classes): Work<Expression> {
  const options: Expression[] = [];
  for (const { elements } of alternatives) {
    const parts: Expression[] = [];
    for (const element of elements) parts.push(yield* readElement(element, classes));
    options.push(sequence(parts));
    if (due(20)) yield;
  }
  return choice(options);
}

function* readElement(node: AST.Element, classes: Classes): Work<Expression> {
  if (due(50)) yield;
  switch (node.type) {
    case "Character":
    case "CharacterClass":
    case "CharacterSet":
      return character(yield* classes.of(node));
    case "Group":
    case "CapturingGroup":
      return yield* readAlternatives(node.alternatives, classes);
    // Lazy or greedy, a repeat matches the same whole strings.
    case "Quantifier":
      return repeat(yield* readElement(node.element, classes), node.min, node.max);
    case "Assertion":
      if (node.kind === "word") return assertion(node.negate ? "inside" : "boundary");
      if (node.kind === "start" || node.kind === "end") return assertion(node.kind);
      throw unsupported(node.kind === "lookahead" ? "look-ahead" : "look-behind", node);
    case "Backreference":
      throw unsupported("back-reference", node);
    case "ExpressionCharacterClass":
      throw unsupported("set operation", node);
  }
}

function unsupported(name: string, { raw, start }: AST.Node): Error {
  return badInput(`the ${name} ${quoted(raw)} at offset ${start} is not supported; write out what it allows`);
}
