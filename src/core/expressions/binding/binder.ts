// What all steps of binding share: the scope that gives names their meaning, and the tuple as cells or as slots.
import type { InputPath } from "../../ground/errors.js";
import type { Work } from "../../ground/work.js";
import type { Cells } from "../cells.js";
import { Complaints } from "../complaints.js";
import { NAN } from "../datum.js";
import { Hints } from "../hints.js";
import { hasDatumField } from "../operators.js";
import { BYTES_PER_NODE, type Slot, slotsOf, valueAt } from "../slots.js";
import { type Expression, mentions, type Syntax } from "../syntax.js";
import { Tabulator } from "../tabulate.js";
import { EACH, lookup, type Term } from "../term.js";
import type { Vocabulary } from "../vocabulary.js";

/** What the tuple and the names stand for at one place in an expression. It is empty at the top. */
export interface Scope {
  /** Inside `every(team, …)`, the cells that stand for the tuple. */
  readonly part?: Cells;
  /** Inside `windows`, and inside an `every` that splits by position, the slots that stand for the tuple. */
  readonly slots?: readonly Slot[];
  /** Inside `every(team, …)`, the name `team` is the part's key. */
  readonly keys?: ReadonlyMap<string, Term>;
  /** What `it`, `$index` and `$next` mean inside an aggregate. */
  readonly it?: { readonly value: Term; readonly index: number; readonly next: Term };
  /**
   * This is a copy, for one part or slot, of text that was already searched for mistakes against all items. It is
   * not searched again, since one part may well lack a field that others have.
   */
  readonly isChecked?: boolean;
}

export abstract class Binder {
  readonly complaints: Complaints;
  readonly hints: Hints;
  readonly tables: Tabulator;
  private readonly hiddenByFields = new Map<string, boolean>();

  constructor(
    expression: Expression,
    readonly vocabulary: Vocabulary,
    path: InputPath,
  ) {
    this.complaints = new Complaints(expression, path);
    this.tables = new Tabulator(vocabulary.meter);
    this.hints = new Hints(expression, path, vocabulary.meter.budget.notes);
  }

  abstract term(node: Syntax, scope: Scope): Work<Term>;

  *condition(node: Syntax, scope: Scope): Work<Term> {
    const term = yield* this.term(node, scope);
    if (!scope.isChecked) this.hints.condition(node, term);
    return term;
  }

  /** Where an item has a field called `$index` or `$next`, the name means that field, as any other name does. */
  *reads(node: Syntax, name: "$index" | "$next"): Work<boolean> {
    if (!mentions(node, name)) return false;
    const { values } = yield* this.vocabulary.cells();
    const isHidden = this.hiddenByFields.get(name) ?? values.some((value) => hasDatumField(value, name));
    this.hiddenByFields.set(name, isHidden);
    return !isHidden;
  }

  *cells({ part }: Scope): Work<Cells> {
    return part ?? (yield* this.vocabulary.cells());
  }

  *slots({ slots, part }: Scope): Work<readonly Slot[]> {
    return slots ?? (yield* slotsOf(this.vocabulary, part));
  }

  /** The scope in which `it` is any value. `$index` and `$next` are only samples, to check the text with. */
  *anyValue(scope: Scope): Work<Scope> {
    const cells = yield* this.cells(scope);
    const [value, next] = [EACH, 1].map((skip) => lookup(cells, skip, cells.values, NAN));
    return { ...scope, it: { value, index: 0, next } };
  }

  /** Calls `bind` once for each slot, with that slot as `it`. The text must have been checked before. */
  *forEachSlot(slots: readonly Slot[], scope: Scope, bind: (inner: Scope) => Work<Term>): Work<Term[]> {
    const terms: Term[] = [];
    for (const [index, { value }] of slots.entries()) {
      const it = { value, index, next: valueAt(slots, index + 1) };
      terms.push(yield* this.paidFor(yield* bind({ ...scope, it, isChecked: true })));
    }
    return terms;
  }

  /** Charges the budget for a term that is one of many copies. */
  *paidFor(term: Term): Work<Term> {
    const { meter } = this.vocabulary;
    meter.hold(BYTES_PER_NODE * term.size);
    if (meter.due(100 + 10 * term.size)) yield;
    return term;
  }
}
