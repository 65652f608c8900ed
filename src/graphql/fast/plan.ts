// A selection compiled once for its operation: fragments, directives, arguments and types are
// looked at the first time that a field is reached, and never again.
import { buildResolveInfo, type ExecutionContext } from "@graphql-tools/executor";
import { collectFields, getArgumentValues } from "@graphql-tools/utils";
import {
  defaultFieldResolver,
  type FieldNode,
  GraphQLError,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  isObjectType,
  Kind,
  SchemaMetaFieldDef,
  type SelectionNode,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from "graphql";
import type { Path } from "graphql/jsutils/Path.js";
import { shortened, withCode } from "../errors.js";
import { isOwnField, isOwnResolver } from "../ownership.js";
import { measureArguments } from "../request/argument-size.js";
import type { Request } from "../request/request.js";
import type { Operation } from "../runtime/operation.js";
import { TupleWriter } from "./short-json.js";
import { type Slot, slotOf } from "./slot.js";

type Definition = GraphQLField<unknown, unknown>;

/** As the functions of `short-json.ts`. Undefined leaves the field to its resolver. */
export type PutField<Source = unknown, Args = Record<string, unknown>> = (
  tuples: TupleWriter,
  at: number,
  source: Source,
  args: Args,
) => number | undefined;

interface Arguments {
  readonly values: Record<string, unknown>;
  /** In bytes, with variables written out. */
  readonly size: number;
}

const META_FIELDS = new Map(
  [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef].map((field) => [field.name, field]),
);
const NO_ARGUMENTS: Arguments = { values: Object.freeze({}), size: 0 };

export class Field {
  /** The JSON before the value: a brace or a comma, and the key. */
  readonly opening: string;
  readonly definition: Definition;
  readonly slot: Slot;
  readonly resolve: GraphQLFieldResolver<unknown, unknown>;
  readonly isOwn: boolean;
  /** Writes the field's JSON without calling its resolver, where our schema has a way to. */
  readonly put: PutField | undefined;
  readonly tuples: TupleWriter = new TupleWriter();
  /** As much as our own resolvers read. */
  private readonly sharedInfo: GraphQLResolveInfo;
  private knownArguments: Arguments | undefined;
  /** A page asks for this once for each of its tuples. */
  private knownSelection: Selection | undefined;
  private selections: Map<GraphQLObjectType, Selection> | undefined;

  constructor(
    private readonly plan: QueryPlan,
    private readonly parentType: GraphQLObjectType,
    readonly key: string,
    readonly nodes: FieldNode[],
    isFirst: boolean,
  ) {
    const fieldName = nodes[0].name.value;
    this.opening = `${isFirst ? "{" : ","}"${key}":`;
    this.definition = META_FIELDS.get(fieldName) ?? parentType.getFields()[fieldName];
    this.resolve = this.definition.resolve ?? defaultFieldResolver;
    this.isOwn = isOwnResolver(this.resolve);
    this.slot = slotOf(this.definition.type, this.isOwn);
    this.put = this.isOwn ? (this.definition.extensions.putJson as PutField | undefined) : undefined;
    this.sharedInfo = { schema: plan.request.schema, parentType, fieldName } as GraphQLResolveInfo;
  }

  /** `parent` is the path of the object that has this field. */
  call(source: unknown, parent: Path | undefined): unknown {
    const { values } = this.arguments;
    const { contextValue: context } = this.plan.request;
    if (this.isOwn) return this.resolve(source, values, context, this.sharedInfo);
    return this.resolve(source, { ...values }, context, this.infoAt(this.pathFrom(parent)));
  }

  pathFrom(prev: Path | undefined): Path {
    return { prev, key: this.key, typename: this.parentType.name };
  }

  infoAt(path: Path): GraphQLResolveInfo {
    const request = this.plan.request as unknown as ExecutionContext;
    return buildResolveInfo(request, this.definition, this.nodes, this.parentType, path);
  }

  /** Such as `Tuple.rank`. */
  get coordinate(): string {
    return `${this.parentType.name}.${this.definition.name}`;
  }

  get arguments(): Arguments {
    this.knownArguments ??= this.plan.argumentsOf(this.definition, this.nodes[0]);
    return this.knownArguments;
  }

  /** What each call of the resolver may have to read. A stream's own arguments are read only as it opens. */
  get argumentBytes(): number {
    return this.definition.subscribe ? 0 : this.arguments.size;
  }

  /** What is selected of its objects, if the schema says which type they have. */
  get objectSelection(): Selection | undefined {
    const { type } = this.slot;
    this.knownSelection ??= isObjectType(type) ? this.selectionOn(type) : undefined;
    return this.knownSelection;
  }

  selectionOn(type: GraphQLObjectType): Selection {
    this.selections ??= new Map();
    let selection = this.selections.get(type);
    if (!selection) {
      const selections = this.nodes.flatMap(({ selectionSet }) => selectionSet?.selections ?? []);
      selection = this.plan.select(type, selections);
      this.selections.set(type, selection);
    }
    return selection;
  }
}

export interface Selection {
  readonly fields: readonly Field[];
  /** Only our own resolvers, and no list of objects, as in `{ cursor node { text } }`. Cleared if one turns out to be slow. */
  isFlat: boolean;
}

export class QueryPlan {
  private knownRoot: Selection | undefined;
  /** A fragment with a long literal may be spread many times. */
  private readonly argumentsByNode = new Map<FieldNode, Arguments>();

  constructor(
    readonly request: Request,
    private readonly operation: Operation,
  ) {}

  get root(): Selection {
    this.knownRoot ??= this.select(this.request.rootType, this.request.operation.selectionSet.selections);
    return this.knownRoot;
  }

  select(type: GraphQLObjectType, selections: readonly SelectionNode[]): Selection {
    const { schema, fragments, variableValues } = this.request;
    const set = { kind: Kind.SELECTION_SET, selections } as const;
    const fields: Field[] = [];
    for (const [key, nodes] of asBadInput(
      () => collectFields(schema, fragments, variableValues, type, set).fields,
    )) {
      fields.push(new Field(this, type, key, nodes, fields.length === 0));
    }
    const isShort = ({ isOwn, slot }: Field): boolean =>
      isOwn && (slot.serialize !== undefined || !slot.item);
    return { fields, isFlat: !type.isTypeOf && fields.length > 0 && fields.every(isShort) };
  }

  argumentsOf(definition: Definition, node: FieldNode): Arguments {
    if (definition.args.length === 0) return NO_ARGUMENTS;
    const { variableValues, variableSizes } = this.request;
    const read = (): Arguments["values"] => getArgumentValues(definition, node, variableValues.coerced);
    const args = this.argumentsByNode.get(node) ?? {
      size: measureArguments(node, variableSizes, this.operation),
      values: isOwnField(definition) ? asBadInput(read) : read(),
    };
    this.argumentsByNode.set(node, args);
    return args;
  }
}

/** graphql-js finds some faults, such as a null for `@skip(if:)`, only as it reads arguments. */
function asBadInput<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof GraphQLError
      ? withCode(Object.assign(error, { message: shortened(error.message) }))
      : error;
  }
}
