// A formula in DIMACS CNF, as a product with a yes-or-no column for each variable and a rule for each clause.
import type { Rule } from "../core/constraints/rule.js";
import { grouped, quoted } from "../core/ground/errors.js";
import { type Cite, citationAt, citingRules } from "./citation.js";
import { type Note, Refusal } from "./remark.js";
import { type Line, linesOf, placeIn, type TextFile, withRepeatsNumbered } from "./text.js";

const HEADER = /^[ \t]*p\s+cnf\s+(\d+)\s+(\d+)/m;
/**
 * `c 7 Radio` names a variable, and `c 7 variables` does not. A helper variable is written `c 7$ aux`, and models of
 * Kconfig put the option's type after its name.
 */
const NAME = /^c\s+(\d+)\$?\s+(?!(?:variables|vars|clauses)\b)(.+?)(?: (?:\w+_)?bool| nonbool.*| tristate)?$/;
const PROJECTION = /^c\s+(ind|p\s+show)\s+\d/;
const MAX_VARIABLES = 1_000_000;

interface Clause {
  /** Variables by number from 1; -3 is "not 3". */
  readonly literals: number[];
  readonly line: number;
}

export const isDimacs = ({ text }: TextFile): boolean => HEADER.test(text);

export function readDimacs(file: TextFile, note: Note): { spec: object; cite: Cite } {
  const [, variables, stated] = (HEADER.exec(file.text) ?? []).map(Number);
  if (variables > MAX_VARIABLES)
    throw new Refusal(file.name, `a formula may have up to ${grouped(MAX_VARIABLES)} variables`);
  // The SATLIB benchmarks end with a line "%" and a line "0".
  const lines = linesOf({ ...file, text: file.text.split(/^[ \t]*%/m, 1)[0] });
  const clauses = clausesOf(file, lines, variables);
  if (clauses.length !== stated) {
    const text = `the header states ${grouped(stated)} clauses, and the file has ${grouped(clauses.length)}; it may be cut short`;
    note({ place: file.name, text });
  }
  const projection = lines.find(({ text }) => PROJECTION.test(text));
  if (projection)
    note({
      place: placeIn(file, projection.line),
      text: "this projection is ignored; every variable is a column",
    });

  const names = namesOf(lines, variables);
  const nameOf = (literal: number): string => names[Math.abs(literal) - 1];
  // A clause excludes the rows in which all its literals are false.
  const where = clauses.map(
    ({ literals }): Rule =>
      literals.length === 0
        ? { check: "false" }
        : { exclude: literals.map((literal) => ({ column: nameOf(literal), in: [literal < 0] })) },
  );
  const cite = citingRules((i) => {
    if (i >= clauses.length) return undefined;
    const { literals, line } = clauses[i];
    const words = literals.map((literal) => (literal < 0 ? "not " : "") + nameOf(literal)).join(" or ");
    return citationAt(file, line, `${[...literals, 0].join(" ")} (${words || "never true"})`);
  });
  const factors = names.map((name) => ({ name, items: [false, true] }));
  return { spec: { product: { factors, ...(where.length > 0 && { where }) } }, cite };
}

/** A clause ends at a 0, wherever the lines end. */
function clausesOf(file: TextFile, lines: readonly Line[], variables: number): Clause[] {
  const clauses: Clause[] = [];
  let isOpen = false;
  const header = lines.find(({ text }) => HEADER.test(text));
  for (const { text, line } of lines) {
    if (text.startsWith("c") || line === header?.line) continue;
    for (const word of text.split(/\s+/)) {
      const literal = Number(word);
      if (!/^[+-]?\d+$/.test(word) || Math.abs(literal) > variables) {
        const wanted = `one of the header's ${grouped(variables)} variables, or the 0 that ends a clause`;
        throw new Refusal(placeIn(file, line), `expected ${wanted}, found ${quoted(word)}`);
      }
      if (!isOpen) clauses.push({ literals: [], line });
      isOpen = literal !== 0;
      if (isOpen) clauses[clauses.length - 1].literals.push(literal);
    }
  }
  return clauses;
}

/** Variable 7 is x7 if no comment names it. */
function namesOf(lines: readonly Line[], variables: number): string[] {
  const given = new Map<number, string>();
  for (const { text } of lines) {
    const [, variable, name] = NAME.exec(text) ?? [];
    if (name) given.set(Number(variable), name);
  }
  return withRepeatsNumbered(Array.from({ length: variables }, (_, i) => given.get(i + 1) ?? `x${i + 1}`));
}
