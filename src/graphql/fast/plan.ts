// A selection compiled once for its operation: fragments, directives, arguments and types are
// looked at the first time that a field is reached, and never again.
import {
  defaultFieldResolver,
  type FieldNode,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLNamedOutputType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  getArgumentValues,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isNonNullType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from "graphql";
import { collectFields, collectSubfields } from "graphql/execution/collectFields.js";
import { measureArguments } from "../request/argument-size.js";
import type { Request } from "../request/request.js";
import type { Operation } from "../runtime/operation.js";

/** An output type, taken apart. */
export interface Slot {
  readonly nullable: boolean;
  readonly type: GraphQLNamedOutputType;
  /** Of a list's entries. */
  readonly item: Slot | undefined;
  /** Set for a leaf, and for a list that is its own JSON. */
  readonly serialize: ((value: unknown) => unknown) | undefined;
}

type Definition = GraphQLField<unknown, unknown>;

interface Arguments {
  readonly values: Record<string, unknown>;
  /** In bytes, with variables written out. */
  readonly size: number;
}

const META_FIELDS = new Map(
  [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef].map((field) => [field.name, field]),
);
const asItIs = (value: unknown): unknown => value;

function slotOf(output: GraphQLOutputType): Slot {
  const nullable = !isNonNullType(output);
  const inner = getNullableType(output);
  const type = getNamedType(output);
  const item = isListType(inner) ? slotOf(inner.ofType) : undefined;
  if (type.name === "String" || type.name === "Value") return { nullable, type, item, serialize: asItIs };
  const serialize =
    !item && isLeafType(type) ? (value: unknown): unknown => type.serialize(value) : undefined;
  return { nullable, type, item, serialize };
}

export class Field {
  /** The JSON before the value: a brace or a comma, and the key. */
  readonly opening: string;
  readonly definition: Definition;
  readonly slot: Slot;
  readonly resolve: GraphQLFieldResolver<unknown, unknown>;
  /** As much as this schema's resolvers and those of introspection read. */
  readonly info: GraphQLResolveInfo;
  private knownArguments: Arguments | undefined;
  private readonly selections = new Map<GraphQLObjectType, Field[]>();

  constructor(
    private readonly plan: Plan,
    parentType: GraphQLObjectType,
    readonly key: string,
    readonly nodes: readonly FieldNode[],
    isFirst: boolean,
  ) {
    const fieldName = nodes[0].name.value;
    this.opening = `${isFirst ? "{" : ","}"${key}":`;
    this.definition = META_FIELDS.get(fieldName) ?? parentType.getFields()[fieldName];
    this.slot = slotOf(this.definition.type);
    this.resolve = this.definition.resolve ?? defaultFieldResolver;
    this.info = { schema: plan.request.schema, parentType, fieldName } as GraphQLResolveInfo;
  }

  get args(): Arguments["values"] {
    return this.readArguments().values;
  }

  /** What each call of the resolver may have to read. A stream's own arguments are read only as it opens. */
  get argumentBytes(): number {
    return this.definition.subscribe ? 0 : this.readArguments().size;
  }

  private readArguments(): Arguments {
    this.knownArguments ??= this.plan.argumentsOf(this.definition, this.nodes[0]);
    return this.knownArguments;
  }

  selectionOn(type: GraphQLObjectType): Field[] {
    let fields = this.selections.get(type);
    if (!fields) {
      const { schema, fragments, variables } = this.plan.request;
      fields = this.plan.fieldsOf(type, collectSubfields(schema, fragments, variables, type, this.nodes));
      this.selections.set(type, fields);
    }
    return fields;
  }
}

export class Plan {
  private root: Field[] | undefined;
  /** A fragment with a long literal may be spread many times. */
  private readonly argumentsByNode = new Map<FieldNode, Arguments>();

  constructor(
    readonly request: Request,
    private readonly operation: Operation,
  ) {}

  get rootFields(): Field[] {
    const { schema, fragments, variables, rootType, definition } = this.request;
    this.root ??= this.fieldsOf(
      rootType,
      collectFields(schema, fragments, variables, rootType, definition.selectionSet),
    );
    return this.root;
  }

  fieldsOf(type: GraphQLObjectType, collected: Map<string, readonly FieldNode[]>): Field[] {
    return [...collected].map(([key, nodes], i) => new Field(this, type, key, nodes, i === 0));
  }

  argumentsOf(definition: Definition, node: FieldNode): Arguments {
    const { variables, variableSizes } = this.request;
    const args = this.argumentsByNode.get(node) ?? {
      size: measureArguments(node, variableSizes, this.operation),
      values: getArgumentValues(definition, node, variables),
    };
    this.argumentsByNode.set(node, args);
    return args;
  }
}
