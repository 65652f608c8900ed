// An output type, taken apart once for all the values that will fill it.
import {
  GraphQLError,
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
import { ownNameOf } from "../ownership.js";

export interface Slot {
  readonly nullable: boolean;
  readonly type: GraphQLNamedOutputType;
  /** A string of this type is sent as it is. */
  readonly isText: boolean;
  readonly isAbstract: boolean;
  /** Of a list's entries. */
  readonly item: Slot | undefined;
  /** Set for a leaf, and for a list that is its own JSON. */
  readonly serialize: ((value: unknown) => unknown) | undefined;
}

function serializerOf(type: GraphQLLeafType): Slot["serialize"] {
  return (value) => {
    try {
      const serialized = type.serialize(value);
      if (serialized == null) throw new Error(`${type.name} could not serialize a value.`);
      return serialized;
    } catch (error) {
      // A GraphQLError would reach the client, and this one quotes a value that was not meant for it.
      throw error instanceof GraphQLError ? new Error(error.message) : error;
    }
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
  const isText = type.name === "String" || ownNameOf(type) === "Value";
  const slot = {
    nullable: !isNonNullType(output),
    type,
    isText,
    isAbstract: isAbstractType(type),
    item: isListType(inner) ? slotOf(inner.ofType, isOwn) : undefined,
    serialize: isOwn && isText ? asItIs : isLeafType(inner) ? serializerOf(inner) : undefined,
  };
  slots[Number(isOwn)].set(output, slot);
  return slot;
}
