// Runs the cases in ../shared against the built server: all of them, or the files given.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { basename, sep } from "node:path";

const SHARED = "../shared";

/** The files of conformance/open that pass. The others there ask for what is not built yet. */
const FINISHED = [
  // One to a line, such as "varied.json".
  "designs.json",
  "lineups.json",
  "varied.json",
  "conflicts.json",
  "language.json",
  "families.json",
  "puzzles.json",
];
const MODELS = [
  // One to a line.
  "configurations.json.gz",
  "conflicts.json.gz",
  "options.json.gz",
  "pairwise.json.gz",
  "threewise.json.gz",
];

function allFiles() {
  const paths = readdirSync(`${SHARED}/conformance`, { recursive: true }).filter((path) =>
    path.endsWith(".json"),
  );
  const unknown = FINISHED.find((name) => !paths.some((path) => basename(path) === name));
  if (unknown) throw new Error(`FINISHED names ${unknown}, which is not under ${SHARED}/conformance.`);
  const due = paths.filter((path) => !path.startsWith(`open${sep}`) || FINISHED.includes(basename(path)));
  return [
    ...due.sort().map((path) => `${SHARED}/conformance/${path}`),
    ...MODELS.map((name) => `${SHARED}/models/${name}`),
  ];
}

const files = process.argv.length > 2 ? process.argv.slice(2) : allFiles();

const server = spawn(process.execPath, ["dist/cli.js", "serve", "--port", "0", "--log-level", "warn"], {
  stdio: ["ignore", "pipe", "inherit"],
});
try {
  const [announcement] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  const [url] = /http:\S+/.exec(announcement) ?? [];
  if (!url) throw new Error("The server did not start; run `npm run build` first.");
  const { status } = spawnSync(process.execPath, [`${SHARED}/conformance/run.mjs`, url, ...files], {
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
} finally {
  server.kill();
}
