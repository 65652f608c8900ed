// Evaluates an expression on the values of one tuple, for spaces that have no list of items to bind it to.

import { AGGREGATES, type Aggregate } from "../../../expressions/aggregates.js";
import type { Complaints } from "../../../expressions/complaints.js";
import { type Datum, keyOfDatum, NAN, numberOf, Text } from "../../../expressions/datum.js";
import { operate } from "../../../expressions/operators.js";
import { ONE, Ratio, ZERO } from "../../../expressions/ratio.js";
import type { Syntax } from "../../../expressions/syntax.js";
import { limitExceeded } from "../../../ground/errors.js";
import { charge } from "../../../ground/work.js";
import type { Layout } from "../../../spaces/source.js";

interface Scope {
  /** The tuple, or inside `every` one part of it. */
  readonly values: readonly Datum[];
  readonly keys?: ReadonlyMap<string, Datum>;
  /** An aggregate within another has one value, however often it is read. */
  readonly known: Map<Syntax, Datum>;
  readonly it?: { readonly value: Datum };
}

const COST_PER_NODE = 25;
/** Scoring one tuple cannot be paused. */
const MOST_STEPS = 200_000;

export class TupleValue {
  /** Each field that was read and never found, with a value that lacked it. */
  private readonly missing = new Map<string, () => Error>();
  private readonly found = new Set<string>();
  private steps = 0;
  private tuple: readonly Datum[] = [];
  private names: Layout["names"] = null;

  /** `columns` are those that any tuple has. */
  constructor(
    private readonly root: Syntax,
    private readonly columns: readonly string[],
    private readonly complaints: Complaints,
  ) {}

  of(values: readonly Datum[], { names }: Layout): Datum {
    charge(COST_PER_NODE * values.length);
    this.tuple = values;
    this.names = names;
    this.steps = 0;
    return this.read(this.root, { values: this.tuple, known: new Map() });
  }

  /** Once all tuples were seen, a field that none had is taken to be misspelt. */
  refuseMissingFields(): void {
    for (const [name, complaint] of this.missing) if (!this.found.has(name)) throw complaint();
  }

  private read(node: Syntax, scope: Scope): Datum {
    charge(COST_PER_NODE);
    if (++this.steps > MOST_STEPS)
      throw limitExceeded(
        "maxScoreSteps",
        MOST_STEPS,
        "scoring one tuple takes too many steps, so shorten the score",
      );
    switch (node.kind) {
      case "literal":
        return node.value;
      case "name":
        if (scope.it)
          return node.name === "it" ? scope.it.value : this.field(node, scope.it.value, node.name);
        return scope.keys?.has(node.name) ? scope.keys.get(node.name) : this.column(node, node.name);
      case "place":
        return typeof node.place === "string" ? this.column(node, node.place) : scope.values[node.place];
      case "field":
        return this.field(node, this.read(node.of, scope), node.field);
      case "operation":
        return operate(
          node.operator,
          node.operands.map((operand) => this.read(operand, scope)),
        );
      case "aggregate":
      case "every":
        if (!scope.known.has(node))
          scope.known.set(
            node,
            node.kind === "every"
              ? this.every(node.key, node.condition, scope)
              : this.aggregate(node.aggregate, node.body, scope),
          );
        return scope.known.get(node);
    }
  }

  private column(node: Syntax, name: string): Datum {
    const position = this.names?.indexOf(name) ?? -1;
    if (position >= 0 || this.columns.includes(name)) return this.tuple[position];
    throw this.complaints.noColumn(node, name, this.columns, this.tuple);
  }

  private field(node: Syntax, of: Datum, name: string): Datum {
    const value = operate("field", [of, new Text(name)]);
    if (value !== NAN) this.found.add(name);
    else if (of !== NAN && !this.missing.has(name))
      this.missing.set(name, () => this.complaints.noField(node, name, [of], this.columns.includes(name)));
    return value;
  }

  private aggregate(aggregate: Aggregate, body: Syntax, scope: Scope): Datum {
    const results = scope.values.map((value) => this.read(body, { ...scope, it: { value } }));
    const { reads, fold, isAveraged } = AGGREGATES[aggregate];
    const odd = reads === "number" ? results.findIndex((result) => !numberOf(result)) : -1;
    if (odd >= 0 && !readsTuple(body))
      throw this.complaints.noNumber(body, aggregate, results[odd], scope.values[odd]);
    const total = operate(
      fold,
      reads === "condition" ? results.map((is) => (is === true ? ONE : ZERO)) : results,
    );
    if (!isAveraged) return total;
    return operate("multiply", [total, operate("invert", [Ratio.of(BigInt(results.length))])]);
  }

  private every(keyNode: Syntax, condition: Syntax, scope: Scope): boolean {
    if (readsTuple(keyNode))
      throw this.complaints.at(
        keyNode,
        "the key of every must depend on each value alone, not on the rest of the tuple",
      );
    const parts = new Map<string, { key: Datum; values: Datum[] }>();
    for (const value of scope.values) {
      const key = this.read(keyNode, { ...scope, it: { value } });
      const part = parts.get(keyOfDatum(key)) ?? { key, values: [] };
      part.values.push(value);
      parts.set(keyOfDatum(key), part);
    }
    return [...parts.values()].every(({ key, values }) => {
      const keys = keyNode.kind === "name" ? new Map(scope.keys).set(keyNode.name, key) : scope.keys;
      return this.read(condition, { values, keys, known: new Map() }) === true;
    });
  }
}

/** Whether the body of an aggregate looks beyond `it`. */
function readsTuple(node: Syntax): boolean {
  if (node.kind === "field") return readsTuple(node.of);
  if (node.kind === "operation") return node.operands.some(readsTuple);
  return node.kind !== "literal" && node.kind !== "name";
}
