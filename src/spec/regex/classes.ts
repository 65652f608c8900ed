// The code points of the parts of an expression that match one character.
import type { AST } from "@eslint-community/regexpp";
import type { Budget } from "../../core/ground/budget.js";
import { badInput, quoted } from "../../core/ground/errors.js";
import { spendTime } from "../../core/ground/math/estimates.js";
import { due, type Work } from "../../core/ground/work.js";
import {
  type CodePoints,
  DIGITS,
  LINE_ENDS,
  SPACES,
  SURROGATES,
  unionOf,
  WORD_CHARACTERS,
  without,
} from "../../core/spaces/patterns/regex/code-points.js";
import { codePointsWith, PROPERTY_COST } from "../../core/spaces/patterns/regex/properties.js";

export type ClassNode = AST.Character | AST.CharacterClass | AST.CharacterSet;

const ESCAPES = { digit: DIGITS, space: SPACES, word: WORD_CHARACTERS };
const advice = (): string => "Use fewer different character classes, or a shorter alphabet.";

export class Classes {
  /** By their text, so that the automaton sees equal classes as one. */
  private readonly known = new Map<string, CodePoints>();

  constructor(
    private readonly alphabet: CodePoints,
    private readonly budget: Budget,
  ) {}

  /** Leaves out surrogates: \uD83D followed by \uDE00 would be read back as one emoji. */
  *of(node: ClassNode): Work<CodePoints> {
    const given = node.type === "Character" ? [node.value, node.value + 1] : yield* this.remembered(node);
    const key = node.type === "Character" ? `=${node.value}` : `=${node.raw}`;
    const set = this.known.get(key) ?? without(given, SURROGATES);
    if (set.length === 0 && given.length > 0)
      throw badInput(
        `${quoted(node.raw)} is a lone surrogate, which is not supported; write the whole character`,
      );
    this.known.set(key, set);
    return set;
  }

  private *remembered(node: AST.CharacterClass | AST.CharacterSet): Work<CodePoints> {
    const known = this.known.get(node.raw);
    if (known) return known;
    const listed = node.type === "CharacterClass" ? yield* this.listedIn(node) : yield* this.named(node);
    const isNegated = node.type === "CharacterSet" && node.kind === "any" ? true : node.negate;
    const size = listed.length + (isNegated ? this.alphabet.length : 0);
    this.budget.spend(2 * size, advice);
    if (due(10 * size)) yield;
    const set = isNegated ? without(this.alphabet, listed) : listed;
    this.known.set(node.raw, set);
    return set;
  }

  private *listedIn({ elements }: AST.CharacterClass): Work<CodePoints> {
    const runs: CodePoints[] = [];
    let named: CodePoints = [];
    for (const element of elements) {
      if (element.type === "Character") runs.push([element.value, element.value + 1]);
      else if (element.type === "CharacterClassRange") runs.push([element.min.value, element.max.value + 1]);
      else if (element.type === "CharacterSet") {
        named = unionOf([named, yield* this.remembered(element)]);
        spendTime(this.budget, 20 * named.length, advice);
      }
      if (due(element.type === "CharacterSet" ? 20 * named.length : 10)) yield;
    }
    return unionOf([named, ...runs]);
  }

  /** Ignores negation: \D gives the digits, and a dot gives the line ends, which are all that it refuses. */
  private *named(node: AST.CharacterSet): Work<CodePoints> {
    if (node.kind === "any") return LINE_ENDS;
    if (node.kind !== "property") return ESCAPES[node.kind];
    spendTime(this.budget, PROPERTY_COST, advice);
    return yield* codePointsWith(node.value === null ? node.key : `${node.key}=${node.value}`);
  }
}
