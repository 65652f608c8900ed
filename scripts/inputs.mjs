// Runs the input cases in ../shared through the built command: users' files, and what it must make of them.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, sep } from "node:path";

const INPUTS = "../shared/inputs";

/**
 * The cases of inputs/open that pass, each named by a piece of its command line: "merged.xlsx" is every case
 * with that file, and "conflict.pict --check" one of two. The others ask for what is not built yet.
 */
const FINISHED = [
  // One to a line.
  "blank-debit.csv",
  "injury.csv",
  ".xlsx",
  "conflict.pict --check",
  "gitlab-ci.yml",
  "model.dimacs",
  "acts.txt",
  "wandb-sweep.yaml",
  "semicolons.pict",
  "exclude-typo.yml",
  "czech-1250.csv",
  "unnamed-last-column.csv",
  "twin-unused-columns.csv",
  "--given v=10.0",
  "skus.csv",
  "void.pict",
  "sub-model.pict",
  "conflict.pict --cover",
  "suite.csv",
];

const folders = readdirSync(INPUTS, { recursive: true })
  .filter((path) => basename(path) === "cases.json")
  .map(dirname)
  .sort();
const casesIn = (folder) => JSON.parse(readFileSync(join(INPUTS, folder, "cases.json"), "utf8"));
const isNamed = ({ args }, piece) => args.join(" ").includes(piece);

const unknown = FINISHED.find((piece) => !folders.flatMap(casesIn).some((each) => isNamed(each, piece)));
if (unknown) throw new Error(`FINISHED has "${unknown}", which no case under ${INPUTS} has.`);

for (const folder of folders) {
  const isOpen = folder.split(sep)[0] === "open";
  const cases = casesIn(folder).filter((each) => !isOpen || FINISHED.some((piece) => isNamed(each, piece)));
  if (cases.length === 0) continue;
  // The runner takes all the cases of a folder, so it gets a copy that lists only these.
  const copy = mkdtempSync(join(tmpdir(), "everyway-inputs-"));
  cpSync(join(INPUTS, folder), copy, { recursive: true, filter: (path) => basename(path) !== "cases.json" });
  writeFileSync(join(copy, "cases.json"), JSON.stringify(cases));
  console.log(join(INPUTS, folder));
  const { status } = spawnSync(process.execPath, [`${INPUTS}/run.mjs`, "dist/cli.js", copy], {
    stdio: "inherit",
  });
  rmSync(copy, { recursive: true });
  if (status !== 0) process.exitCode = 1;
}
