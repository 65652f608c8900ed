// Writes everything under schema/ that is made from the source.
import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { graphql, printSchema } from "graphql";

const run = (...args) => execFileSync(process.execPath, args, { stdio: "inherit" });

run("scripts/build.mjs", "--no-types");
const { schema } = await import("../dist/server.js");
const { data } = await graphql({ schema, source: "{ _service { sdl } }" });
writeFileSync("schema/schema.graphql", `${printSchema(schema)}\n`);
writeFileSync("schema/subgraph.graphql", data._service.sdl);
run("node_modules/@graphql-codegen/cli/esm/bin.js");
if (existsSync("scripts/generate-spec-schema.mjs")) run("scripts/generate-spec-schema.mjs");
