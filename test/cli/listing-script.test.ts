import { execFileSync } from "node:child_process";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ListingScript } from "../../src/cli/listing-script.js";
import { CLI } from "../support/server.js";
import { everyway, folderWith } from "./support.js";

test("the build leaves bytecode for this Node", () => {
  expect(existsSync(new ListingScript(dirname(CLI)).bytecodePath)).toBe(true);
});

test("bytecode that V8 turns down is done without", () => {
  const folder = folderWith({ "package.json": '{ "type": "module" }' });
  for (const name of ["cli.js", "cli-listing.js"]) cpSync(join(dirname(CLI), name), join(folder, name));
  writeFileSync(new ListingScript(folder).bytecodePath, "not bytecode");
  const args = [join(folder, "cli.js"), "pipes", "a|b"];
  expect(execFileSync(process.execPath, args, { encoding: "utf8" })).toBe("a\nb\n");
});

test("items may be the names of commands", () => {
  expect(everyway("permutations work serve").stdout).toBe("work serve\nserve work\n");
});
