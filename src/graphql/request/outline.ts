// Whose fields a document selects, which decides the executor that runs it and who reads each variable.
import {
  type DirectiveNode,
  type DocumentNode,
  type FieldNode,
  type GraphQLSchema,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from "graphql";
import { isOwnField } from "../ownership.js";
import { variablesIn } from "./argument-size.js";

export interface Outline {
  readonly schema: GraphQLSchema;
  /** It selects a host's fields, and none of ours. */
  readonly isHostsAlone: boolean;
  /** It has @defer or @stream. */
  readonly isIncremental: boolean;
  /** The variables in the arguments of a host's fields and directives. */
  readonly hostVariables: ReadonlySet<string>;
}

const outlines = new WeakMap<DocumentNode, Outline>();

export function outlineOf(schema: GraphQLSchema, document: DocumentNode): Outline {
  const known = outlines.get(document);
  if (known?.schema === schema) return known;
  const types = new TypeInfo(schema);
  const hostVariables = new Set<string>();
  const addHostVariables = (node: FieldNode | DirectiveNode): void => {
    for (const { value } of node.arguments ?? [])
      for (const name of variablesIn(value)) hostVariables.add(name);
  };
  let [hasOurs, hasHosts, isIncremental] = [false, false, false];
  const visitor = visitWithTypeInfo(types, {
    Argument: () => false,
    VariableDefinition: () => false,
    Directive(node) {
      const name = node.name.value;
      isIncremental ||= name === "defer" || name === "stream";
      if (name !== "skip" && name !== "include") addHostVariables(node);
    },
    Field(node) {
      const field = types.getFieldDef();
      if (!field || field.name === "__typename") return;
      // Introspection can give a huge response, so it stays within our limits.
      const isOurs = isOwnField(field) || field.name.startsWith("__");
      hasOurs ||= isOurs;
      hasHosts ||= !isOurs;
      if (!isOurs) addHostVariables(node);
    },
  });
  visit(document, visitor);
  const outline = { schema, isHostsAlone: hasHosts && !hasOurs, isIncremental, hostVariables };
  outlines.set(document, outline);
  return outline;
}
