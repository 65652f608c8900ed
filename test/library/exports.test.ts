// Whatever is exported is kept for good, so each addition is made here on purpose, and none is removed.
import { expect, test } from "vitest";

test.each([
  [
    "index",
    "EverywayError braces chain combinations compositions conflict cover derangements design fromSpec groups options partitions permutations pipes product range regex search streamCovers streamDesigns subsets wildcards zip",
  ],
  [
    "plain",
    "EverywayError braces chain combinations compositions derangements groups partitions permutations pipes product range regex subsets wildcards zip",
  ],
  ["server", "createHandler schema schemaWithPrefix useEveryway"],
  ["client", "ConnectionError EverywayError streamSearch streamTuples"],
  ["queue", "sweep work"],
])("dist/%s.js exports what it has promised", async (entry, names) => {
  expect(
    Object.keys(await import(`../../dist/${entry}.js`))
      .sort()
      .join(" "),
  ).toBe(names);
});
