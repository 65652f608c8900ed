// node bench/models.mjs [WORD]: counts real configuration models, and spaces that are listed in a costly order,
// then fetches pages and options. Each runs in a process of its own, with the server's default limits.
// The models are read from ../shared/models, and left out where that folder is missing.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { matrix, modelsIn, never, PLAYERS, SHOP, upTo } from "./support/models.mjs";

const CASES = [
  SHOP,
  {
    name: "20 pairs of columns, far apart",
    of: matrix(
      40,
      3,
      upTo(20).map((i) => never([i, 0], [i + 20, 0])),
    ),
  },
  {
    name: "8 of 160 players by cost, a budget, 3 a team",
    of: {
      combinations: {
        items: PLAYERS,
        size: 8,
        where: [{ check: "sum(cost) <= 50000 && every(team, count() <= 3)" }],
      },
    },
  },
  ...modelsIn("configurations"),
  ...modelsIn("unsolved"),
];

function millisecondsOf(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

async function measure({ of, count }) {
  const { fromSpec, options } = await import("../dist/index.js");
  let space;
  const counting = millisecondsOf(() => {
    try {
      space = fromSpec(of);
    } catch (error) {
      if (error.code !== "TOO_COMPLEX") throw error;
    }
  });
  const seconds = (counting / 1000).toFixed(2);
  if (!space) return ["refused", seconds, "", ""];
  if (count !== undefined && count !== String(space.count))
    throw new Error(`expected ${count}, found ${space.count}`);
  const pages = upTo(7).map((part) =>
    millisecondsOf(() => [...space.slice({ from: (space.count * BigInt(part)) / 7n, limit: 100 })]),
  );
  // A configurator asks again after each choice; this is the median of five.
  const tuple = Object.values(space.at(space.count / 3n));
  const choices = upTo(5).map((i) => ({
    ...(of.product && { position: 2 * i }),
    in: [tuple[of.product ? 2 * i : i]],
  }));
  const asks = upTo(5).map((made) => millisecondsOf(() => options(space, choices.slice(0, made))));
  const digits = String(space.count);
  return [
    `${digits[0]}.${digits[1]}e+${digits.length - 1}`,
    seconds,
    Math.max(...pages).toFixed(0),
    asks.sort((a, b) => a - b)[2].toFixed(1),
  ];
}

if (process.argv[2] === "--one") console.log((await measure(CASES[process.argv[3]])).join(" | "));
else {
  console.log("| Space | Columns | Rules | Tuples | Count, s | Slowest page, ms | Options, ms |");
  console.log("| --- | --- | --- | --- | --- | --- | --- |");
  for (const [i, { name, of }] of CASES.entries()) {
    if (!name.includes(process.argv[2] ?? "")) continue;
    const { factors, where } = Object.values(of)[0];
    const args = ["--max-old-space-size=512", fileURLToPath(import.meta.url), "--one", String(i)];
    const figures = execFileSync(process.execPath, args, { encoding: "utf8" }).trim();
    console.log(`| ${name} | ${factors?.length ?? ""} | ${where.length} | ${figures} |`);
  }
}
