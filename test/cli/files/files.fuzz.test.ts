import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readFactors, readItems } from "../../../src/cli/files/lists.js";
import { readSpecFile } from "../../../src/cli/files/spec-file.js";
import { runs } from "../../support/laws.js";
import { capturedNotes, fileWith } from "../support.js";

const PIECES = [
  ..."a1,;\t\n\r \"':-[]{}#?|!\\\0\xe9\xff\xfe",
  "&a ",
  "*a",
  "<<: ",
  ": ",
  "sep=",
  "3.10",
  "```",
  "items",
];
const contents = fc
  .array(fc.constantFrom(...PIECES), { size: "medium", maxLength: 25 })
  .map((pieces) => pieces.join(""));

test.each([
  ["a.csv", (path) => readItems(path, {}, [])],
  ["b.csv", (path) => readItems(path, {}, ["a"])],
  ["c.csv", (path) => readFactors(path, {}, [])],
  ["a.yaml", readSpecFile],
  ["a.json", readSpecFile],
])("any bytes in %s are read, or refused as a mistake", async (name, read) => {
  capturedNotes();
  const path = fileWith(name, "");
  const property = fc.asyncProperty(contents, async (content) => {
    writeFileSync(path, content, "latin1");
    await read(path).catch((error) => expect(error).toMatchObject({ code: "BAD_USER_INPUT" }));
  });
  await fc.assert(property, runs(300));
});
