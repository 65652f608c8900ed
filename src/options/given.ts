// The TypeScript types that follow from a declaration.
import type { Fields, Leaves, ObjectType, Type } from "./declaration.js";

/** What a caller writes for a declared type. `Nested` stands for a whole spec within it. */
export type Given<Declared extends Type, Nested = never> = Declared extends keyof Leaves
  ? Leaves[Declared]
  : Declared extends "space"
    ? Nested
    : Declared extends { readonly listOf: infer Entry extends Type }
      ? readonly Given<Entry, Nested>[]
      : Declared extends { readonly fields: infer Own extends Fields }
        ? ObjectOf<Own, { readonly required: true }, Nested>
        : Declared extends { readonly values: infer Values }
          ? keyof Values
          : never;

/** What a caller writes for a family's options in the library, beside its arguments. */
export type Options<Family extends ObjectType> = ObjectOf<OptionFields<Family>, never>;

/** The same once checked, with defaults filled in: what a family's algorithm takes. */
export type Filled<Family extends ObjectType> = ObjectOf<OptionFields<Family>, { readonly default: unknown }>;

type ChoicesOf<Family> = Family extends { readonly oneOf: readonly (infer Name)[] } ? Name : never;

type OptionFields<Family extends ObjectType, Own = Family["fields"]> = {
  [Name in keyof Own as Own[Name] extends { readonly required: true }
    ? never
    : Exclude<Name, ChoicesOf<Family>>]: Own[Name];
};

type ValueOf<Option, Nested> = Option extends { readonly type: infer Declared extends Type }
  ? Given<Declared, Nested>
  : never;

/** A field is optional unless its declaration matches `Present`. */
type ObjectOf<Own, Present, Nested = never> = Merged<
  {
    -readonly [Name in keyof Own as Own[Name] extends Present ? Name : never]: ValueOf<Own[Name], Nested>;
  } & {
    -readonly [Name in keyof Own as Own[Name] extends Present ? never : Name]?: ValueOf<Own[Name], Nested>;
  }
>;

/** Makes an editor show one object in place of an intersection. */
type Merged<Parts> = { [Name in keyof Parts]: Parts[Name] } & {};
