import type { CodegenConfig } from "@graphql-codegen/cli";

// `npm run generate` prints schema/schema.graphql from the built server, then runs this.
const config: CodegenConfig = {
  schema: "schema/schema.graphql",
  documents: ["schema/examples/*.graphql", "schema/operations/*.graphql"],
  importExtension: ".js",
  generates: {
    "schema/generated/": {
      preset: "client",
      presetConfig: { fragmentMasking: false },
      config: {
        useTypeImports: true,
        enumsAsTypes: true,
        strictScalars: true,
        scalars: {
          BigInt: { input: "string | number", output: "string" },
          Decimal: "string | number",
          Value: "unknown",
          _Any: "Record<string, unknown>",
        },
      },
    },
  },
};

export default config;
