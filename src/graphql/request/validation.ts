// Validation cannot pause, so a large document gets it one rule at a time.
import {
  type DocumentNode,
  type GraphQLSchema,
  Kind,
  OverlappingFieldsCanBeMergedRule,
  specifiedRules,
  type ValidationRule,
  ValuesOfCorrectTypeRule,
  validate,
  visit,
} from "graphql";
import type { Work } from "../../core/work.js";
import { Refusal } from "../errors.js";

const MOST_ERRORS = 10;
const RULES_THAT_READ_SCALARS: readonly ValidationRule[] = [
  ValuesOfCorrectTypeRule,
  OverlappingFieldsCanBeMergedRule,
];

export function validateAtOnce(
  schema: GraphQLSchema,
  document: DocumentNode,
  rules: readonly ValidationRule[],
  hideSuggestions = false,
): void {
  const errors = validate(schema, document, rules, { maxErrors: MOST_ERRORS, hideSuggestions });
  if (errors.length > 0) throw new Refusal(errors, "GRAPHQL_VALIDATION_FAILED");
}

/** Suggests no spellings, which takes long for a long name. */
export function* validateInSteps(
  schema: GraphQLSchema,
  document: DocumentNode,
  guards: readonly ValidationRule[],
): Work<void> {
  yield;
  const outline = withoutListedScalars(document);
  for (const rule of [...guards, ...specifiedRules]) {
    yield;
    validateAtOnce(schema, RULES_THAT_READ_SCALARS.includes(rule) ? document : outline, [rule], true);
  }
}

/** Lists of items are what makes a real document large. */
function withoutListedScalars(document: DocumentNode): DocumentNode {
  return visit(document, {
    [Kind.LIST]: (list) => {
      const values = list.values.filter((node) => !("value" in node));
      return values.length < list.values.length ? { ...list, values } : undefined;
    },
  });
}
