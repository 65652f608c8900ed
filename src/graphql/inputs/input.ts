import type { InputFieldMap, InputObjectRef } from "@pothos/core";
import { builder, type SchemaTypes } from "../builder.js";

/** Inputs go to the spec reader as they come, so their fields need no static types. */
export type Input = InputObjectRef<SchemaTypes, object>;
export type FieldBuilder = PothosSchemaTypes.InputFieldBuilder<SchemaTypes, "InputObject">;

interface InputOptions {
  readonly description?: string;
  readonly isOneOf?: boolean;
}

export function input(
  name: string,
  fields: (t: FieldBuilder) => InputFieldMap,
  options: InputOptions = {},
): Input {
  return builder.inputType(name, { ...options, fields }) as Input;
}

/** `[Value]`, or `[Value]!`. */
export function values(t: FieldBuilder, required = false): InputFieldMap[string] {
  return t.field({ type: ["Value"], required: { list: required, items: false } });
}
