import type { Rule, RuleOptions } from "../core/constraints/rule.js";
import type { InputPath } from "../core/ground/errors.js";
import { parseExpression } from "./parse.js";

/** The core has no parser, so each check in a family's `where` is handed to it with one. */
export function withCheckParsers<Options>(options: Options): Options {
  const { where } = options as { where?: readonly Rule[] };
  if (!where?.some(({ check }) => check !== undefined)) return options;
  const rules: RuleOptions["where"] = where.map((rule) =>
    rule.check === undefined ? rule : { check: (path: InputPath) => parseExpression(rule.check, path) },
  );
  return { ...options, where: rules };
}
