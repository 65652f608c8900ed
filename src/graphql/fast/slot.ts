// An output type, taken apart once for all the values that will fill it.
import {
  type GraphQLLeafType,
  type GraphQLNamedOutputType,
  type GraphQLOutputType,
  getNamedType,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
} from "graphql";

export interface Slot {
  readonly nullable: boolean;
  readonly type: GraphQLNamedOutputType;
  readonly isAbstract: boolean;
  /** Of a list's entries. */
  readonly item: Slot | undefined;
  /** Set for a leaf, and for a list that is its own JSON. */
  readonly serialize: ((value: unknown) => unknown) | undefined;
}

function serializerOf(type: GraphQLLeafType): Slot["serialize"] {
  return (value) => {
    const serialized = type.serialize(value);
    if (serialized == null) throw new Error(`${type.name} could not serialize a value.`);
    return serialized;
  };
}

const asItIs = (value: unknown): unknown => value;
const slots = [new WeakMap<GraphQLOutputType, Slot>(), new WeakMap<GraphQLOutputType, Slot>()];

/** Strings and Values from our own resolvers, and lists of them, are JSON as they are. */
export function slotOf(output: GraphQLOutputType, isOwn: boolean): Slot {
  const known = slots[Number(isOwn)].get(output);
  if (known) return known;
  const inner = getNullableType(output);
  const type = getNamedType(output);
  const isJson = isOwn && (type.name === "String" || type.name === "Value");
  const slot = {
    nullable: !isNonNullType(output),
    type,
    isAbstract: isAbstractType(type),
    item: isListType(inner) ? slotOf(inner.ofType, isOwn) : undefined,
    serialize: isJson ? asItIs : isLeafType(inner) ? serializerOf(inner) : undefined,
  };
  slots[Number(isOwn)].set(output, slot);
  return slot;
}
