// One score across all subspaces of a space. A subspace with a list of items gets it as a term, which can be
// bounded; any other is scored tuple by tuple. Higher is always better: a score to minimize is negated.

import { bind } from "../../../expressions/bind.js";
import { Complaints } from "../../../expressions/complaints.js";
import { datumOf, NAN, numberOf } from "../../../expressions/datum.js";
import { Interpreter } from "../../../expressions/interpreter.js";
import { isCondition } from "../../../expressions/operators.js";
import type { Ratio } from "../../../expressions/ratio.js";
import { type Expression, namesIn, type Syntax } from "../../../expressions/syntax.js";
import type { Term } from "../../../expressions/term.js";
import { Vocabulary } from "../../../expressions/vocabulary.js";
import { EverywayError } from "../../../ground/errors.js";
import type { Meter } from "../../../ground/meter.js";
import type { Numerals } from "../../../ground/numerals.js";
import type { Work } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";
import type { Layout, Shape } from "../../../spaces/source.js";
import { decimalOf } from "./decimal-text.js";

export interface Objective {
  readonly direction: "maximize" | "minimize";
  readonly expression: Expression;
  /** For each factor of a zip, or for the one list of items of any other space. */
  readonly numerals?: readonly Numerals[];
}

export class Scoring {
  /** How many subspaces were added. */
  subspaces = 0;
  private readonly columns = new Set<string>();
  private readonly terms = new Map<Alphabet, Term | null>();
  private readonly complaints: Complaints;
  private readonly root: Syntax;
  private evaluator: Interpreter | undefined;

  constructor(
    private readonly objective: Objective,
    readonly meter: Meter,
  ) {
    const { direction, expression } = objective;
    const { root } = expression;
    this.complaints = new Complaints(expression, [direction]);
    if (
      ["every", "windows", "fills"].includes(root.kind) ||
      (root.kind === "operation" && isCondition(root.operator))
    )
      throw this.complaints.at(
        root,
        "a score is a number, and this is a condition; make it a check, or write (…) ? 1 : 0",
      );
    this.root =
      direction === "maximize"
        ? root
        : { kind: "operation", at: root.at, operator: "negate", operands: [root] };
  }

  add({ namings, layout }: Shape, alphabet?: Alphabet): void {
    this.subspaces++;
    for (const name of [
      ...namings.flat(),
      ...(layout?.names ?? []),
      ...(alphabet?.columns ?? []).map(({ name }) => name),
    ])
      if (name !== null) this.columns.add(name);
    if (alphabet) this.terms.set(alphabet, null);
  }

  /** Once all subspaces are added. One subspace may lack a field that another has, so only a fault in all is an error. */
  *bindAll(): Work<void> {
    const { direction, expression } = this.objective;
    const faults: EverywayError[] = [];
    for (const alphabet of this.terms.keys()) {
      const vocabulary = new Vocabulary(alphabet, this.meter);
      const own = new Set(vocabulary.columnNames);
      const root = without(this.root, (name) => this.columns.has(name) && !own.has(name), false);
      try {
        this.terms.set(alphabet, yield* bind({ ...expression, root }, vocabulary, [direction]));
      } catch (error) {
        if (!(error instanceof EverywayError) || error.code !== "BAD_USER_INPUT") throw error;
        faults.push(error);
      }
    }
    if (faults.length > 0 && faults.length === this.terms.size && this.subspaces === faults.length)
      throw faults[0];
  }

  /** The score as it is maximized. */
  get expression(): Expression {
    return { ...this.objective.expression, root: this.root };
  }

  /** Null for a subspace that is scored tuple by tuple. */
  termOver(alphabet: Alphabet): Term | null {
    return this.terms.get(alphabet) ?? null;
  }

  /** Null for NaN. */
  scoreOf(values: readonly unknown[], layout: Layout): Ratio | null {
    this.evaluator ??= new Interpreter(this.root, [...this.columns], this.complaints);
    const { numerals = [] } = this.objective;
    const tuple = values.map((value, position) =>
      datumOf(value, numerals[numerals.length > 1 ? position : 0]),
    );
    return numberOf(this.evaluator.of({ values: tuple, names: layout.names }));
  }

  /** Once each subspace has been gone through. */
  refuseMissingFields(): void {
    if (![...this.terms.values()].some((term) => term)) this.evaluator?.refuseMissingFields();
  }

  /** As the user wrote it, in decimal. */
  text(score: Ratio): string {
    return decimalOf(this.objective.direction === "maximize" ? score : score.negated());
  }
}

/** With NaN in place of the columns that a subspace lacks. Inside an aggregate, a bare name is no column. */
function without(node: Syntax, isLacking: (column: string) => boolean, isInside: boolean): Syntax {
  const column = node.kind === "place" ? node.place : node.kind === "name" && !isInside ? node.name : null;
  if (typeof column === "string" && isLacking(column)) return { kind: "literal", at: node.at, value: NAN };
  if (!("operands" in node)) return node;
  const operands = node.operands.map((part, i) =>
    without(part, isLacking, isInside || namesIn(node, i) !== "outer"),
  );
  return { ...node, operands };
}
