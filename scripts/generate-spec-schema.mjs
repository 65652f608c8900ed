// Writes the JSON Schema for spec files, from the schemas that read a spec.
// Usage: node scripts/generate-spec-schema.mjs [FILE]
import { writeFileSync } from "node:fs";
import { register } from "tsx/esm/api";
import * as z from "zod/mini";

const unregister = register();
const { LATER_CHECKS, NESTED_SPACE } = await import("../src/spec/fields.ts");
const { KINDS } = await import("../src/spec/kinds/index.ts");
await unregister();

const reference = (name) => ({ $ref: `#/definitions/${name}` });
const orNull = (schema) => ({ anyOf: [schema, { type: "null" }] });

const definitions = {
  decimal: {
    description: "An exact decimal, as a number or a string.",
    anyOf: [{ type: "number" }, { type: "string", pattern: "^[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?$" }],
  },
  rank: {
    description: "A whole number of any size. Quote it above 2^53.",
    anyOf: [
      { type: "integer", minimum: 0, maximum: Number.MAX_SAFE_INTEGER },
      { type: "string", pattern: "^(\\d+|-0+)$" },
    ],
  },
};
/** The options that many kinds have are written once. */
const SHARED = ["range", "where", "factors"];

/** Null counts as left out, as in GraphQL. */
const exactlyOneOf = (names) =>
  names.map((name) => ({ required: [name], properties: { [name]: { not: { type: "null" } } } }));

function replace(schema, replacement) {
  for (const key of Object.keys(schema)) delete schema[key];
  Object.assign(schema, replacement);
}

function override({ zodSchema, jsonSchema }) {
  const check = LATER_CHECKS.get(zodSchema);
  if (zodSchema === NESTED_SPACE) replace(jsonSchema, reference("space"));
  else if (typeof check === "string") replace(jsonSchema, reference(check));
  else if (check) jsonSchema.oneOf = exactlyOneOf(check.oneOf);
}

function withSharedOptions(schema) {
  return JSON.parse(JSON.stringify(schema), (key, value) => {
    if (!SHARED.includes(key)) return value;
    if (!value.not) definitions[key] ??= value;
    return JSON.stringify(value) === JSON.stringify(definitions[key]) ? reference(key) : value;
  });
}

function schemaOf(kind) {
  const options = { target: "draft-7", io: "input", unrepresentable: "any", override };
  const { $schema: _, ...schema } = z.toJSONSchema(kind.schema(), options);
  return withSharedOptions(schema);
}

const kinds = { id: { type: "string" } };
for (const [name, kind] of Object.entries(KINDS)) {
  definitions[name] = schemaOf(kind);
  kinds[name] = reference(name);
}

const space = {
  type: "object",
  properties: Object.fromEntries(Object.entries(kinds).map(([name, schema]) => [name, orNull(schema)])),
  additionalProperties: false,
  oneOf: exactlyOneOf(Object.keys(kinds)),
};

const schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "Everyway spec",
  description: "A space of tuples: exactly one kind, with its options.",
  ...space,
  properties: { $schema: { type: "string" }, ...space.properties },
  definitions: { space, ...definitions },
};
const path = process.argv[2] ?? new URL("../schema/spec.schema.json", import.meta.url);
writeFileSync(path, `${JSON.stringify(schema, null, 2)}\n`);
