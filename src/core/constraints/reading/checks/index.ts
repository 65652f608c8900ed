// Compiles checks. Each is split into conditions that must all hold, and each of those becomes the
// cheapest constraint that says the same: a total, some conflicts, a step, a repeat limit, or else a machine of its own.

import { boundedSumOf } from "../../../expressions/bounded-sum.js";
import { compacted } from "../../../expressions/compact.js";
import { isOpen, type Term } from "../../../expressions/term.js";
import { Vocabulary } from "../../../expressions/vocabulary.js";
import type { InputPath } from "../../../ground/errors.js";
import type { Work } from "../../../ground/work.js";
import type { Constraint } from "../../problem.js";
import { conflictOf } from "../conflicts.js";
import type { ItemReader } from "../item-reader.js";
import { BoundedSums } from "./bounded-sums.js";
import { failingCasesByTrial, fewColumnsOf } from "./cases.js";
import { Chains } from "./chains.js";
import { failingCasesOf } from "./clauses.js";
import { conjunctsOf } from "./conjuncts.js";

const advice = (): string =>
  "This check has too much to remember between the values that it reads. Split it into checks on fewer columns, bound a sum in place of a product, or use fewer values or a smaller size.";

export class CheckCompiler {
  readonly vocabulary: Vocabulary;
  private readonly sums: BoundedSums;
  private readonly chains: Chains;

  constructor(
    private readonly reader: ItemReader,
    caps: Int32Array,
  ) {
    this.vocabulary = new Vocabulary(reader.alphabet, reader.meter);
    this.chains = new Chains(reader, this.vocabulary);
    this.sums = new BoundedSums(reader, caps);
  }

  /** Sums and chains are held back until `finish`, since they may merge with those of other checks. */
  *compile(condition: Term, path: InputPath): Work<Constraint[]> {
    const constraints: Constraint[] = [];
    for (const term of yield* conjunctsOf(condition, this.vocabulary))
      if (!this.chains.takes({ term, path })) yield* this.lower(term, path, constraints);
    return constraints;
  }

  *finish(): Work<Constraint[]> {
    const { whole: constraints, loose } = yield* this.chains.finish();
    for (const { term, path } of loose) yield* this.lower(term, path, constraints);
    return constraints.concat(yield* this.sums.constraints());
  }

  private *lower(term: Term, path: InputPath, into: Constraint[]): Work<void> {
    const { reader } = this;
    const { alphabet, meter } = reader;
    const sum = yield* boundedSumOf(term, meter);
    let cases = sum ? null : yield* failingCasesOf(term, reader);
    const columns = cases ? null : fewColumnsOf(term, alphabet);
    // A total has a weight for every label of the space, which is wasted on `a < b`.
    if (columns && (!sum || columns.length <= 2)) cases = yield* failingCasesByTrial(term, columns, reader);
    if (cases) for (const conditions of cases) into.push(conflictOf(conditions, path));
    else if (sum) this.sums.add(sum, path);
    else {
      const rest = yield* compacted(term, meter);
      if (isOpen(rest)) into.push({ kind: "check", culprit: { path, advice }, term: rest });
      else if (rest.kind !== "constant" || rest.value !== true) into.push(conflictOf([], path));
    }
    if (meter.due(10 * term.size)) yield;
  }
}
