// Validation cannot pause, so a large document gets it one rule at a time.
import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  OverlappingFieldsCanBeMergedRule,
  SingleFieldSubscriptionsRule,
  specifiedRules,
  type ValidationRule,
  ValuesOfCorrectTypeRule,
  validate,
  visit,
} from "graphql";
import { badInput } from "../../core/ground/errors.js";
import type { Work } from "../../core/ground/work.js";
import { coded, withCode } from "../errors.js";
import { isOwnField } from "../ownership.js";
import { outlineOf } from "./outline.js";

const MOST_ERRORS = 10;

/** In our fields, a bad literal has the code of a bad variable, and names its argument. */
const literalsRule: ValidationRule = (context) => {
  function reportError(error: GraphQLError): void {
    const field = context.getFieldDef();
    if (field ? !isOwnField(field) : outlineOf(context.getSchema(), context.getDocument()).isHostsAlone) {
      context.reportError(error);
      return;
    }
    const { message, nodes } = error;
    const name = context.getArgument()?.name;
    context.reportError(coded(badInput(message, name ? [name] : []), nodes?.[0]) as GraphQLError);
  }
  return ValuesOfCorrectTypeRule(Object.assign(Object.create(context), { reportError }));
};

/** The stock rule runs without variables, and throws that one was not provided even if it was. */
const singleFieldRule: ValidationRule = (context) => {
  const stock = SingleFieldSubscriptionsRule(context) as {
    OperationDefinition(node: OperationDefinitionNode): void;
  };
  return {
    OperationDefinition(node): void {
      try {
        stock.OperationDefinition(node);
      } catch (error) {
        if (!(error instanceof GraphQLError)) throw error;
        const message = "At the top level of a subscription, @skip and @include take only true or false.";
        context.reportError(new GraphQLError(message, { nodes: error.nodes }));
      }
    },
  };
};

const REPLACED = new Map<ValidationRule, ValidationRule>([
  [ValuesOfCorrectTypeRule, literalsRule],
  [SingleFieldSubscriptionsRule, singleFieldRule],
]);
const RULES = specifiedRules.map((rule) => REPLACED.get(rule) ?? rule);
const RULES_THAT_READ_SCALARS: readonly ValidationRule[] = [literalsRule, OverlappingFieldsCanBeMergedRule];

export function validateAtOnce(
  schema: GraphQLSchema,
  document: DocumentNode,
  guards: readonly ValidationRule[],
): readonly GraphQLError[] {
  return check(schema, document, [...guards, ...RULES], false);
}

function check(
  schema: GraphQLSchema,
  document: DocumentNode,
  rules: readonly ValidationRule[],
  hideSuggestions: boolean,
): readonly GraphQLError[] {
  const errors = validate(schema, document, rules, { maxErrors: MOST_ERRORS, hideSuggestions });
  return errors.map((error) => withCode(error, "GRAPHQL_VALIDATION_FAILED"));
}

/** Suggests no spellings, which takes long for a long name. */
export function* validateInSteps(
  schema: GraphQLSchema,
  document: DocumentNode,
  guards: readonly ValidationRule[],
): Work<readonly GraphQLError[]> {
  yield;
  const shorter = withoutListedScalars(document);
  for (const rule of [...guards, ...RULES]) {
    yield;
    const errors = check(schema, RULES_THAT_READ_SCALARS.includes(rule) ? document : shorter, [rule], true);
    if (errors.length > 0) return errors;
  }
  return [];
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
