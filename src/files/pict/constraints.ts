// PICT's constraints, by recursive descent. NOT binds tightest, then AND, then OR.
import { type Check, joined, not } from "./checks.js";
import type { Scanner } from "./scanner.js";
import type { TermReader } from "./terms.js";

export interface Constraint {
  readonly check: string;
  readonly line: number;
  /** As it was typed. */
  readonly text: string;
}

const MAX_DEPTH = 50;

export function readConstraints(scanner: Scanner, terms: TermReader): Constraint[] {
  function series(word: string, part: () => Check): Check[] {
    const parts = [part()];
    while (scanner.accept(word)) parts.push(part());
    return parts;
  }

  function predicate(depth = 0): Check {
    const conjunction = (): Check =>
      joined(
        "&&",
        series("AND", () => clause(depth)),
      );
    return joined("||", series("OR", conjunction));
  }

  function clause(depth: number): Check {
    if (depth > MAX_DEPTH) throw scanner.refusal(`this constraint is nested over ${MAX_DEPTH} deep`);
    if (scanner.accept("NOT")) return not(clause(depth + 1));
    if (!scanner.accept("(")) return terms.term();
    const inner = predicate(depth + 1);
    scanner.expect(")", "AND, OR or )");
    return inner;
  }

  function constraint(): string {
    if (!scanner.accept("IF")) return predicate().text;
    const condition = predicate();
    scanner.expect("THEN", "AND, OR or THEN");
    const consequence = predicate();
    if (scanner.accept("ELSE")) return `${condition.text} ? ${consequence.text} : ${predicate().text}`;
    return joined("||", [not(condition), consequence]).text;
  }

  const constraints: Constraint[] = [];
  while (!scanner.isDone) {
    const { line, offset } = scanner;
    const check = constraint();
    scanner.expect(";", `a ; to end the constraint of line ${line}`);
    constraints.push({ line, check, text: scanner.textSince(offset) });
  }
  return constraints;
}
