// Evaluates an expression on the values of one whole tuple, straight from its syntax. It scores spaces that
// have no list of items to bind a term to, and serves the parts of a term that are deferred (binding/deferred.ts).
import { limitExceeded } from "../ground/errors.js";
import { charge } from "../ground/work.js";
import { AGGREGATES } from "./aggregates.js";
import type { Complaints } from "./complaints.js";
import { type Datum, datumOf, isList, keyOfDatum, NAN, numberOf, positionOf, Text } from "./datum.js";
import { canFill } from "./fills.js";
import { hasDatumField, operate } from "./operators.js";
import { ONE, ratioOfCount, ZERO } from "./ratio.js";
import { type AggregateSyntax, type Branch, mentions, readsTuple, type Syntax } from "./syntax.js";

export interface Input {
  readonly values: readonly Datum[];
  /** The column of each value. */
  readonly names?: readonly (string | null)[] | null;
  /** The values of names that mean something outside the expression. */
  readonly given?: ReadonlyMap<Syntax, Datum>;
  /** The binder has already refused an aggregate of words, so what is no number here is just missing. */
  readonly isChecked?: boolean;
}

interface Scope {
  /** The tuple, or what stands for it inside `every`, `windows` and `within`. */
  readonly values: readonly Datum[];
  readonly keys?: ReadonlyMap<string, Datum>;
  /** An aggregate within another has one value, however often it is read. */
  readonly known: Map<Syntax, Datum>;
  readonly it?: { readonly value: Datum; readonly index: number; readonly next: Datum };
  readonly isChecked?: boolean;
}

const COST_PER_NODE = 25;
/** Evaluating one tuple cannot be paused. */
const MOST_STEPS = 200_000;

export class Interpreter {
  /** For each field that a value lacked, the error to give if no other value has it. */
  private readonly missing = new Map<string, () => Error>();
  private readonly found = new Set<string>();
  private steps = 0;
  private input: Input = { values: [] };

  /** `columns` are those that any tuple has. `isField` tells whether items have a field called `$index` or `$next`. */
  constructor(
    private readonly root: Syntax,
    private readonly columns: readonly string[],
    private readonly complaints: Complaints,
    private readonly isField = (name: string): boolean =>
      this.input.values.some((value) => hasDatumField(value, name)),
  ) {}

  of(input: Input): Datum {
    charge(COST_PER_NODE * input.values.length);
    this.input = input;
    this.steps = 0;
    return this.read(this.root, { values: input.values, known: new Map(), isChecked: input.isChecked });
  }

  /** About how long the latest tuple took, in the units of `due`. */
  get cost(): number {
    return COST_PER_NODE * this.steps;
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
        "one tuple takes too many steps, so shorten the expression",
      );
    if (this.input.given?.has(node)) return this.input.given.get(node);
    switch (node.kind) {
      case "literal":
        return node.value;
      case "name":
        return this.name(node, node.name, scope);
      case "place":
        return typeof node.place === "string" ? this.column(node, node.place) : scope.values[node.place];
      case "position": {
        const position = positionOf(this.read(node.operands[0], scope));
        return position === null ? NAN : scope.values.at(position);
      }
      case "field":
        return this.field(node, this.read(node.operands[0], scope), node.field);
      case "operation":
        return operate(
          node.operator,
          node.operands.map((operand) => this.read(operand, scope)),
        );
      case "listed":
        return this.listed(node, scope);
      case "within": {
        const list = this.read(node.operands[0], scope);
        if (!isList(list)) return NAN;
        this.steps += list.value.length;
        const values = list.value.map((member) => datumOf(member, list.numerals));
        return this.read(node.operands[1], { ...scope, values, known: new Map(), isChecked: false });
      }
    }
    if (!scope.known.has(node))
      scope.known.set(node, "aggregate" in node ? this.aggregate(node, scope) : this[node.kind](node, scope));
    return scope.known.get(node);
  }

  private name(node: Syntax, name: string, { it, keys }: Scope): Datum {
    if (!it) return keys?.has(name) ? keys.get(name) : this.column(node, name);
    if (name === "it") return it.value;
    if ((name !== "$index" && name !== "$next") || this.isField(name))
      return this.field(node, it.value, name);
    return name === "$next" ? it.next : ratioOfCount(it.index);
  }

  private column(node: Syntax, name: string): Datum {
    const { names, values } = this.input;
    const position = names?.indexOf(name) ?? -1;
    if (position >= 0 || this.columns.includes(name)) return values[position];
    throw this.complaints.noColumn(node, name, this.columns, values);
  }

  private field(node: Syntax, of: Datum, name: string): Datum {
    const value = operate("field", [of, new Text(name)]);
    if (value !== NAN) this.found.add(name);
    else if (of !== NAN && !this.missing.has(name))
      this.missing.set(name, () => this.complaints.noField(node, name, [of], this.columns.includes(name)));
    return value;
  }

  private readsNext(node: Syntax): boolean {
    return mentions(node, "$next") && !this.isField("$next");
  }

  /** The results with each value as `it`, except the last if `$next` is read. */
  private forEach(node: Syntax, scope: Scope): Datum[] {
    const { values } = scope;
    return (this.readsNext(node) ? values.slice(0, -1) : values).map((value, index) =>
      this.read(node, { ...scope, it: { value, index, next: values[index + 1] } }),
    );
  }

  private aggregate(node: AggregateSyntax, scope: Scope): Datum {
    const [body] = node.operands;
    const results = this.forEach(body, scope);
    const odd =
      AGGREGATES[node.aggregate].reads === "number" ? results.findIndex((result) => !numberOf(result)) : -1;
    if (odd >= 0 && !scope.isChecked && !readsTuple(body) && !this.readsNext(body))
      throw this.complaints.noNumber(body, node.aggregate, results[odd], scope.values[odd]);
    return folded(node, results);
  }

  private listed(node: AggregateSyntax, scope: Scope): Datum {
    const results = node.operands.map((operand) => this.read(operand, scope));
    const odd = results.findIndex((result) => result !== NAN && !numberOf(result));
    if (odd >= 0 && !scope.isChecked && AGGREGATES[node.aggregate].reads === "number")
      throw this.complaints.noNumber(node.operands[odd], node.aggregate, results[odd], results[odd]);
    return folded(node, results);
  }

  private every({ operands: [keyNode, condition] }: Branch, scope: Scope): boolean {
    if (readsTuple(keyNode) || this.readsNext(keyNode)) throw this.complaints.keyReadsTuple(keyNode);
    const parts = new Map<string, { key: Datum; values: Datum[] }>();
    for (const [index, key] of this.forEach(keyNode, scope).entries()) {
      const part = parts.get(keyOfDatum(key)) ?? { key, values: [] };
      part.values.push(scope.values[index]);
      parts.set(keyOfDatum(key), part);
    }
    return [...parts.values()].every(({ key, values }) => {
      const keys = keyNode.kind === "name" ? new Map(scope.keys).set(keyNode.name, key) : scope.keys;
      return this.holdsFor(values, condition, { ...scope, keys });
    });
  }

  private windows({ operands: [length, condition] }: Branch, scope: Scope): boolean {
    const size = positionOf(this.read(length, scope)) as number;
    for (let start = 0; start + size <= scope.values.length; start++)
      if (!this.holdsFor(scope.values.slice(start, start + size), condition, scope)) return false;
    return true;
  }

  private fills({ operands }: Branch, scope: Scope): boolean {
    return canFill(operands.map((condition) => this.forEach(condition, scope).map((met) => met === true)));
  }

  private holdsFor(values: readonly Datum[], condition: Syntax, { keys, isChecked }: Scope): boolean {
    return this.read(condition, { values, keys, isChecked, known: new Map() }) === true;
  }
}

function folded({ aggregate }: AggregateSyntax, results: readonly Datum[]): Datum {
  const { reads, fold, isAveraged } = AGGREGATES[aggregate];
  const total = operate(
    fold,
    reads === "condition" ? results.map((is) => (is === true ? ONE : ZERO)) : results,
  );
  return isAveraged ? operate("multiply", [total, operate("invert", [ratioOfCount(results.length)])]) : total;
}
