// The command against other programs that list the same bytes. A run is a whole process, start-up
// included, writing to /dev/null. Each program's output is also read once, untimed, for its checksum.
// Needs mp64 (Debian's maskprocessor) and g++.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { fromSpec, permutations } from "../../dist/index.js";

const CLI = join(import.meta.dirname, "../../dist/cli.js");
const scratch = mkdtempSync(join(tmpdir(), "everyway-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

async function execute([program, ...args], onOutput) {
  const stdio = ["ignore", onOutput ? "pipe" : "ignore", "inherit"];
  // Only the PATH is passed on: a setting such as NODE_EXTRA_CA_CERTS can triple the start-up of any Node program.
  const child = spawn(program, args, { stdio, env: { PATH: process.env.PATH } });
  child.stdout?.on("data", onOutput);
  const [code] = await once(child, "close");
  if (code !== 0) throw new Error(`${program} ended with ${code}`);
}

/** For outputs in different orders: the sum of the lines' checksums. */
async function unorderedDigestOf(command) {
  const chunks = [];
  await execute(command, (bytes) => chunks.push(bytes));
  const lines = Buffer.concat(chunks).toString().split("\n");
  return `${lines.length} lines whose CRC-32s add up to ${lines.reduce((sum, line) => sum + crc32(line), 0)}`;
}

async function digestOf(command) {
  let [checksum, length] = [0, 0];
  await execute(command, (bytes) => {
    checksum = crc32(bytes, checksum);
    length += bytes.length;
  });
  return `${length} bytes with CRC-32 ${checksum.toString(16)}`;
}

/** `prepare` returns the command. It is called only if the row is run. */
function contender({ label, prepare }, tuples, digestWith) {
  let command;
  let digest;
  const run = async () => {
    command ??= prepare();
    digest ??= await digestWith(command);
    const start = performance.now();
    await execute(command);
    return { seconds: (performance.now() - start) / 1000, tuples, digest };
  };
  return { label, run };
}

function row(work, tuples, ours, peer, digestWith = digestOf) {
  const [first, ...peers] = [ours, peer].map((each) => contender(each, Number(tuples), digestWith));
  return { work, ours: first, peers };
}

let files = 0;
function saved(content) {
  const path = join(scratch, `${files++}.json`);
  writeFileSync(path, content);
  return path;
}

function compiled(name, ...flags) {
  const path = join(scratch, `${name}-${files++}`);
  execFileSync("g++", ["-O3", ...flags, join(import.meta.dirname, `${name}.cpp`), "-o", path]);
  return path;
}

const everyway = (...args) => ({ label: "Everyway", prepare: () => [process.execPath, CLI, ...args] });
const everywayRun = (spec, ...args) => everyway("run", saved(JSON.stringify(spec)), ...args);
const mp64 = (mask) => ({ label: "mp64", prepare: () => ["mp64", mask] });
const nextPermutation = (first, lines) => ({
  label: "std::next_permutation",
  prepare: () => [compiled("next-permutation", `-DLENGTH=${first.length}`), first, String(lines)],
});
const nextPermutationOfWords = (separator, words) => ({
  label: "std::next_permutation",
  prepare: () => [compiled("next-permutation-words"), separator, ...words],
});

function againstLoop(work, spec, format = "text") {
  const command = [
    process.execPath,
    join(import.meta.dirname, "command.child.mjs"),
    JSON.stringify(spec),
    format,
  ];
  const loop = { label: "a loop over borrow()", prepare: () => command };
  return row(work, fromSpec(spec).count, everywayRun(spec, "--format", format), loop);
}

function againstShuf(work, chars) {
  const listing = everyway("permutations", "--chars", chars);
  const peer = {
    label: "our listing piped to shuf",
    prepare: () => ["sh", "-c", '"$@" | shuf', "sh", ...listing.prepare()],
  };
  const ours = everyway("permutations", "--chars", chars, "--shuffle", "7");
  return row(work, permutations(chars).count, ours, peer, unorderedDigestOf);
}

function againstOneJob(work, spec) {
  const one = { ...everywayRun(spec), label: "one job" };
  return row(`\`--jobs 2\`, ${work}`, fromSpec(spec).count, everywayRun(spec, "--jobs", "2"), one);
}

const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
const TWELVE = ALPHABET.slice(0, 12);
const GREEK = "αβγδεζηθικλ";
const WORDS = "red green blue cyan magenta yellow black white orange violet pink".split(" ");
const [ORDERS_OF_11, ORDERS_OF_12] = [WORDS, TWELVE].map((items) => permutations(items).count);
const MIDDLE = 10n ** 18n;
const numbers = (to) => ({ range: { from: 1, to } });
const firstShuffled = (of, limit) => ({ slice: { of: { shuffle: { of, seed: "7" } }, limit } });
const variants = { product: { factors: [..."abcdef"].map((name) => ({ name, items: WORDS })) } };

/** One command lists a little of every kind of space before the permutations. The peer only copies those lines. */
function afterOtherFamilies() {
  const others = [
    variants,
    { permutations: { ...numbers(40), size: 4 } },
    { permutations: { chars: "mississippiriver" } },
    { permutations: { chars: GREEK, size: 6, repeat: true } },
    { combinations: { ...numbers(49), size: 6 } },
    { combinations: { ...numbers(49), size: 6, where: [{ sum: { max: 150 } }] } },
    { subsets: { chars: ALPHABET, order: "BINARY" } },
    { reverse: variants },
  ].map((of) => ({ slice: { of, limit: 100_000 } }));
  const loop = nextPermutation(TWELVE, ORDERS_OF_12);
  const prepare = () => {
    const [node, ...args] = everywayRun({ chain: others }).prepare();
    const lines = saved(execFileSync(node, args, { maxBuffer: 2 ** 30 }));
    return ["sh", "-c", 'cat "$0" && exec "$@"', lines, ...loop.prepare()];
  };
  const spec = { chain: [...others, { permutations: { chars: TWELVE } }] };
  return row("12! after eight other kinds of space", fromSpec(spec).count, everywayRun(spec), {
    ...loop,
    prepare,
  });
}

export const comparisons = [
  row(
    "26^6 letters",
    26 ** 6,
    everyway("permutations", "--chars", ALPHABET, "--size", "6", "--repeat"),
    mp64("?l?l?l?l?l?l"),
  ),
  row(
    "12! letters",
    ORDERS_OF_12,
    everyway("permutations", "--chars", TWELVE),
    nextPermutation(TWELVE, ORDERS_OF_12),
  ),
  row(
    "11! words of unequal length",
    ORDERS_OF_11,
    everyway("permutations", ...WORDS),
    nextPermutationOfWords(" ", WORDS),
  ),
  row(
    "11! Greek letters",
    ORDERS_OF_11,
    everyway("permutations", "--chars", GREEK),
    nextPermutationOfWords("", [...GREEK]),
  ),
  row(
    "11! words as CSV",
    ORDERS_OF_11,
    everyway("permutations", ...WORDS, "--format", "csv"),
    nextPermutationOfWords(",", WORDS),
  ),
  row(
    "wildcards id-@@###-@@",
    26 ** 4 * 1000,
    everyway("wildcards", "id-@@###-@@", "--symbol", `@=${ALPHABET}`, "--symbol", "#=0123456789"),
    mp64("id-?l?l?d?d?d-?l?l"),
  ),
  row(
    "2×10^8 of 20! letters, from rank 10^18",
    2e8,
    everyway(
      "permutations",
      "--chars",
      ALPHABET.slice(0, 20),
      "--from",
      String(MIDDLE),
      "--limit",
      "200000000",
    ),
    nextPermutation(permutations(ALPHABET.slice(0, 20)).at(MIDDLE).join(""), 2e8),
  ),
  afterOtherFamilies(),
  row("regex [a-z]{2}[0-9]{5}", 26 ** 2 * 1e5, everyway("regex", "[a-z]{2}[0-9]{5}"), mp64("?l?l?d?d?d?d?d")),
  row(
    "braces {a..z}{a..z}{00000..99999}",
    26 ** 2 * 1e5,
    everyway("braces", "{a..z}{a..z}{00000..99999}"),
    mp64("?l?l?d?d?d?d?d"),
  ),
  againstShuf("`--shuffle` of 10! lines", ALPHABET.slice(0, 10)),
  againstLoop("11^6 named columns as JSON Lines", variants, "jsonl"),
  againstLoop("permutations, 4 of 64", { permutations: { ...numbers(64), size: 4 } }),
  againstLoop("combinations, 6 of 49", { combinations: { ...numbers(49), size: 6 } }),
  againstLoop("6 of 49 with a rule on the sum", {
    combinations: { ...numbers(49), size: 6, where: [{ sum: { max: 150 } }] },
  }),
  againstLoop("a product of a space and a list", {
    product: { factors: [{ space: { permutations: numbers(8) } }, numbers(150)] },
  }),
  againstLoop("derangements of 11", { derangements: numbers(11) }),
  againstLoop("partitions of 70", { partitions: { total: 70 } }),
  againstLoop("16 in groups of 4", { groups: { ...numbers(16), minSize: 4, maxSize: 4 } }, "jsonl"),
  againstLoop(
    "2×10^6 of a shuffle of 6 of 49",
    firstShuffled({ combinations: { ...numbers(49), size: 6 } }, 2e6),
  ),
  againstLoop(
    "2×10^6 of a shuffle of 6 of 49 with a rule",
    firstShuffled({ combinations: { ...numbers(49), size: 6, where: [{ sum: { max: 150 } }] } }, 2e6),
  ),
  againstLoop(
    "10^6 of a shuffle of the partitions of 100",
    firstShuffled({ partitions: { total: 100 } }, 1e6),
  ),
  againstLoop(
    "10^6 of a shuffle of the derangements of 12",
    firstShuffled({ derangements: numbers(12) }, 1e6),
  ),
  againstLoop(
    "10^6 of a shuffle of 5 of 30 in order, with a sum",
    firstShuffled({ permutations: { ...numbers(30), size: 5, where: [{ sum: { max: 75 } }] } }, 1e6),
  ),
  againstLoop("10^5 of a shuffle of 52!", firstShuffled({ permutations: numbers(52) }, 1e5)),
  againstOneJob(
    "2×10^7 of a shuffle of 11!",
    firstShuffled({ permutations: { chars: ALPHABET.slice(0, 11) } }, 2e7),
  ),
  againstOneJob("1.8×10^8 lines: 7 of 60 with a rule on the sum", {
    combinations: { ...numbers(60), size: 7, where: [{ sum: { max: 210 } }] },
  }),
  againstOneJob("10^9 lines: 8 of 60 with a rule on the sum", {
    combinations: { ...numbers(60), size: 8, where: [{ sum: { max: 230 } }] },
  }),
];
