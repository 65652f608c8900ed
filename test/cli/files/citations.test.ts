import { expect, test } from "vitest";
import { readSpecFile } from "../../../src/cli/files/spec-file.js";
import { capturedNotes, fileWith } from "../support.js";

const SECOND_RULE = ["product", "where", 1];

test.each([
  [
    "a.pict",
    'A: x, y\nB: 1, 2\n\n[B] = 1; IF [A] = "x"\n  # why\n  THEN [B] = 2;\n',
    4,
    'IF [A] = "x" THEN [B] = 2;',
  ],
  [
    "a.json",
    '{"product": {"factors": [{"items": [[], "where", true]}],\n"where": [{"check": "],"},\n{"check":\n "b"}]}}',
    3,
    '{"check": "b"}',
  ],
  ["a.yaml", "product:\n  where:\n    - check: a\n    - check: b # why\n", 4, "check: b # why"],
  ["a.yaml", "product:\n  <<:\n    where:\n      - &rule {check: a}\n      - *rule\n", 4, "{check: a}"],
  [
    "ci.yml",
    "jobs:\n t:\n  strategy:\n   matrix:\n    n: [1, 2, 3]\n    exclude:\n     - n: 1\n     - n: 9\n     - n: 2\n",
    9,
    "n: 2",
  ],
])("a rule of %s is cited by its line and its text", async (name, content, line, text) => {
  capturedNotes();
  const path = fileWith(name, content);
  const { cite } = await readSpecFile(path);
  expect(cite(SECOND_RULE)).toEqual({ place: `${path}, line ${line}`, text });
  expect(cite(["product", "size"])).toBeUndefined();
});
