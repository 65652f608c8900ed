// Reads --check. Its names are needed before the files are, since they tell a header from data.
import { parseExpression } from "../../check/parse.js";
import { AGGREGATES } from "../../core/expressions/aggregates.js";
import { Compound, Text } from "../../core/expressions/datum.js";
import { isArithmetic } from "../../core/expressions/operators.js";
import { namesIn, type Syntax } from "../../core/expressions/syntax.js";
import { isPlainObject } from "../../core/ground/values.js";

/**
 * What an expression needs of the cells that it reads:
 * - "text": nothing, as in `injury == "O"`;
 * - "equality": those that are numbers are read so, as in `rank == 1`;
 * - "number": a cell without one is never above or below anything, as in `price > 5`;
 * - "total": a cell without one is refused, as in `sum(price)`.
 */
export type Need = "text" | "equality" | "number" | "total";

/** With a field, that field of any item. Otherwise the items themselves: of one column, or of all. */
export interface Read {
  readonly column?: string | number;
  readonly field?: string;
  readonly need: Need;
}

/** What the checks among these rules read, and what these scores do. */
export function readsIn(rules: readonly unknown[], scores: readonly string[] = []): Read[] {
  const checks = rules.filter(isPlainObject).flatMap(({ check }) => (typeof check === "string" ? check : []));
  const inText = (text: string, need: Need): Read[] =>
    readsOf(parseExpression(text, ["--check"]).root, need, false);
  return [
    ...checks.flatMap((text) => inText(text, "text")),
    ...scores.flatMap((text) => inText(text, "number")),
  ];
}

function readsOf(node: Syntax, need: Need, isInAggregate: boolean): Read[] {
  switch (node.kind) {
    case "literal":
      return [];
    case "name":
      if (!isInAggregate) return [{ column: node.name, need }];
      if (node.name === "$index") return [];
      return [node.name === "it" || node.name === "$next" ? { need } : { field: node.name, need }];
    case "place":
      return [{ column: node.place, need }];
    case "field":
      return [{ field: node.field, need }, ...readsOf(node.operands[0], "text", isInAggregate)];
    case "operation": {
      const reads = node.operands.map((operand, i) => readsOf(operand, needOf(node, i, need), isInAggregate));
      // In `debit == "" ? 0 : debit` the user has seen to the blanks, so they are neither pointed out nor dropped.
      const tested = node.operator === "if" ? reads[0].filter(({ need }) => need === "text") : [];
      const isTested = (read: Read): boolean =>
        read.need !== "text" &&
        tested.some(({ column, field }) => column === read.column && field === read.field);
      return reads.flat().map((read) => (isTested(read) ? { ...read, need: "equality" } : read));
    }
    case "position":
      return [{ need }, ...readsOf(node.operands[0], "number", isInAggregate)];
  }
  const isTotal = "aggregate" in node && AGGREGATES[node.aggregate].reads === "number";
  return node.operands.flatMap((operand, i) => {
    const names = namesIn(node, i);
    const own = isTotal
      ? "total"
      : node.kind === "every" && i === 0
        ? "equality"
        : node.kind === "within" && i === 1
          ? need
          : "text";
    return readsOf(operand, own, names === "outer" ? isInAggregate : names === "value");
  });
}

/** What an operation needs of one operand, where `need` is what is needed of its result. */
function needOf({ operator, operands }: Syntax & { kind: "operation" }, index: number, need: Need): Need {
  if (isArithmetic(operator)) return need === "total" ? need : "number";
  if (operator === "less" || operator === "atMost") return "number";
  if (operator === "equal" || operator === "in")
    return operands.some(isTextLiteral) && operands.length === 2 ? "text" : "equality";
  // The condition may step round the blanks, as in sum(kind == "debit" ? amount : 0).
  if (operator === "if" && index > 0) return need === "total" ? "number" : need;
  return "text";
}

/** Such as "O", or ["O", "Q"]. */
function isTextLiteral(node: Syntax): boolean {
  if (node.kind !== "literal") return false;
  const list = node.value instanceof Compound ? node.value.value : undefined;
  return Array.isArray(list) ? list.every((item) => typeof item === "string") : node.value instanceof Text;
}
