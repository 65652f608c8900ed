// Measures a document before the parser, which recurses and cannot pause, sees it.
import { Lexer, type Source, TokenKind } from "graphql";
import { limitExceeded } from "../../core/ground/errors.js";
import { due, type Work } from "../../core/ground/work.js";
import type { ServiceLimits } from "../limits.js";

const TOKEN_COST = 30;

export function* countTokens(
  source: Source,
  { maxTokens, maxNesting }: ServiceLimits,
): Work<{ tokens: number; lines: number }> {
  let tokens = 0;
  const count = (): boolean => {
    if (++tokens <= maxTokens) return due(TOKEN_COST);
    const found = "the document has too many tokens, so pass long lists as variables";
    throw limitExceeded("maxTokens", maxTokens, found);
  };
  // The lexer reads any run of comments in one step, and keeps them all.
  for (const comment = /#[^\n\r]*/g; comment.test(source.body); ) if (count()) yield;
  // It also takes a block string apart line by line.
  const blocks = source.body.slice(source.body.indexOf('"""'), source.body.lastIndexOf('"""'));
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(blocks); ) if (count()) yield;
  // And it adds to a string once for each escape in it.
  for (const escaped = /\\./g; escaped.test(source.body); ) if (count()) yield;

  const lexer = new Lexer(source);
  let nesting = 0;
  for (let { kind } = lexer.advance(); kind !== TokenKind.EOF; { kind } = lexer.advance()) {
    if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) nesting++;
    else if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) nesting--;
    if (nesting > maxNesting) throw limitExceeded("maxNesting", maxNesting, "brackets nest too deeply");
    if (count()) yield;
  }
  return { tokens, lines: lexer.line };
}
