// Validation cannot pause, so a large document gets it one rule at a time.
import {
  type DocumentNode,
  type GraphQLError,
  type GraphQLSchema,
  Kind,
  OverlappingFieldsCanBeMergedRule,
  specifiedRules,
  type ValidationRule,
  ValuesOfCorrectTypeRule,
  validate,
  visit,
} from "graphql";
import { badInput } from "../../core/errors.js";
import type { Work } from "../../core/work.js";
import { coded, Refusal } from "../errors.js";

const MOST_ERRORS = 10;

/** A bad literal has the code of a bad variable, and names its argument. */
const literalsRule: ValidationRule = (context) => {
  function reportError({ message, nodes }: GraphQLError): void {
    const name = context.getArgument()?.name;
    context.reportError(coded(badInput(message, name ? [name] : []), nodes?.[0]) as GraphQLError);
  }
  return ValuesOfCorrectTypeRule(Object.assign(Object.create(context), { reportError }));
};

const RULES = specifiedRules.map((rule) => (rule === ValuesOfCorrectTypeRule ? literalsRule : rule));
const RULES_THAT_READ_SCALARS: readonly ValidationRule[] = [literalsRule, OverlappingFieldsCanBeMergedRule];

export function validateAtOnce(
  schema: GraphQLSchema,
  document: DocumentNode,
  guards: readonly ValidationRule[],
): void {
  check(schema, document, [...guards, ...RULES], false);
}

function check(
  schema: GraphQLSchema,
  document: DocumentNode,
  rules: readonly ValidationRule[],
  hideSuggestions: boolean,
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
  for (const rule of [...guards, ...RULES]) {
    yield;
    check(schema, RULES_THAT_READ_SCALARS.includes(rule) ? document : outline, [rule], true);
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
