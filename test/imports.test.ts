import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "./cli/support.js";

const FORBIDDEN = {
  "library/a.ts": 'import { createHandler } from "../server/index.js";',
  "core/ruled/a.ts": 'import {\n  type Word,\n  listOf,\n} from "../../library/inputs.js";',
  "core/ground/b.ts": 'export * from "../../index.js";',
  "core/spaces/a.ts": 'import type { Model } from "../ruled/model.js";',
  "core/loose.ts": "",
  "cli/first.ts": 'import type { Second } from "./second.js";',
  "core/ground/c.ts": 'import "fflate";',
  "check/a.ts": 'import type { Spec } from "../spec/types.js";',
  "files/a.ts": 'const { readFile } = await import("node:fs/promises");',
  "unlisted/a.ts": "",
};
const ALLOWED = {
  "core/ruled/b.ts": 'import { due } from "../ground/work.js";',
  // This closes a circle, which is named once, at its first file.
  "cli/second.ts": 'import type { First } from "./first.js";',
  "spec/a.ts": 'import { inner } from "./server/inner.js";',
  "cli/a.ts": 'import "node:fs";\nimport { serve } from "../server/process.js";',
};

test("the lint names each import that points the wrong way or closes a circle, and no other", () => {
  const root = folderWith();
  for (const [path, text] of Object.entries({ ...FORBIDDEN, ...ALLOWED })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const { status, stderr } = spawnSync(process.execPath, ["scripts/check-imports.mjs", root], {
    encoding: "utf8",
  });
  const named = stderr
    .trim()
    .split("\n")
    .map((line) => line.slice(root.length + 1).split(":")[0]);
  expect([status, named]).toEqual([1, Object.keys(FORBIDDEN).sort()]);
});
