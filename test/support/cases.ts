// Spaces with known answers, from Python's itertools, more-itertools, bash and closed formulas.
import { readFileSync } from "node:fs";

export const conformanceCases = (files = ["core", "rules", "families"]) =>
  files.flatMap((name) =>
    JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), "utf8")),
  );
