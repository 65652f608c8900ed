import { afterEach, describe, expect, test, vi } from "vitest";
import { Space } from "../../src/core/spaces/reading/space.js";
import { shardSpan } from "../../src/core/spaces/reading/walk.js";
import { product as libraryProduct } from "../../src/index.js";
import { CHUNK_MS } from "../../src/render/chunk.js";
import { fastChunks } from "../../src/render/fast/index.js";
import { FORMATS, renderChunks } from "../../src/render/index.js";
import { plainChunks } from "../../src/render/plain.js";
import { TUNING } from "../../src/render/tuning.js";
import { everyway } from "../cli/support.js";
import { sourceOf } from "../support/spaces.js";
import { collect, expectSameAsPlain } from "./support.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const WORDS = "red green blue cyan magenta yellow black white orange violet pink grün 日本".split(" ");
const TEXT = { format: "text" };
const numbers = (to) => ({ range: { from: 1, to } });
const product = (...factors) => ({ product: { factors } });
const wholeOf = (source) => ({ from: 0n, limit: source.count });

/** The first lines of a long listing, which is planned for all of its length. */
function startOf(spec, from, options) {
  const source = sourceOf(spec);
  const paths = [];
  const tuning = { ...TUNING, onPath: (path) => paths.push(path) };
  const copies = [];
  let lines = 0;
  for (const { bytes, tuples } of fastChunks(source, { from, limit: source.count - from }, options, tuning)) {
    copies.push({ bytes: bytes.slice(), tuples });
    lines += tuples;
    if (copies.length >= 2 && lines > 0) break;
  }
  const plain = collect(plainChunks(source, { from, limit: BigInt(lines) }, options));
  return { paths, agrees: collect(copies).bytes === plain.bytes };
}

describe("with the sizes that ship", () => {
  const symbols = [{ symbol: "#", chars: "0123456789" }];
  test.each([
    ["runs", { permutations: { chars: LETTERS, size: 6, repeat: true } }, 12_345n, "text"],
    ["runs", { permutations: { items: WORDS, size: 8, repeat: true } }, 10n ** 7n, "jsonl"],
    ["runs", { permutations: { items: WORDS, size: 40, repeat: true } }, 10n ** 40n, "jsonl"],
    ["sought", { wildcards: { text: "+1 ###, ####", symbols } }, 99_990n, "csv"],
    ["runs", product({ items: [null, "best"] }, ...Array(5).fill({ items: WORDS })), 5n, "text"],
    ["runs", product(numbers(300), numbers(300), numbers(300), numbers(2)), 77n, "tsv"],
    ["runs", { permutations: { chars: "abcdefghijkl" } }, 1_234_567n, "text"],
    ["runs", { permutations: { items: WORDS, size: 11 } }, 999n, "csv"],
    ["runs", { permutations: { chars: "mississippiriver" } }, 999n, "jsonl"],
    ["runs", { permutations: numbers(52) }, 10n ** 60n, "text"],
    ["indexes", { permutations: { ...numbers(100), size: 4 } }, 50n, "text"],
    ["runs", { combinations: { ...numbers(49), size: 7 } }, 1_000_000n, "csv"],
    ["runs", { combinations: { chars: LETTERS + LETTERS, size: 9 } }, 3n, "text"],
    ["sought", { regex: { source: "[a-z]{2}[0-9]{5}" } }, 12_345n, "csv"],
    ["sought", { braces: "{a..z}{a..z}{00000..99999}" }, 12_345n, "jsonl"],
    ["sought", { braces: "id-{1..999999999}" }, 12_345n, "text"],
    ["indexes", { shuffle: { of: { permutations: { items: WORDS } }, seed: "1" } }, 5n, "csv"],
    ["values", { groups: { items: WORDS.slice(1), count: 3 } }, 5n, "csv"],
    ["indexes", { permutations: numbers(60) }, 10n ** 70n, "text"],
    ["indexes", { combinations: { ...numbers(30), size: 6, where: [{ sum: { max: 99 } }] } }, 9n, "text"],
  ])("%s serves case %#", (path, spec, from, format) => {
    expect(startOf(spec, from, { format })).toEqual({ paths: [path], agrees: true });
  });

  test("a few lines of many items prepare nothing", () => {
    const source = sourceOf({ permutations: { ...numbers(5000), size: 3 } });
    expect(expectSameAsPlain(source, { from: 7n, limit: 300n }, TEXT, TUNING)).toEqual(["values"]);
  });

  test("the first chunk of a long listing is small, and chunks then grow", () => {
    const source = sourceOf({ permutations: { chars: "abcdefghi" } });
    const sizes = Array.from(renderChunks(source, wholeOf(source), TEXT), ({ bytes }) => bytes.length);
    expect(sizes[0]).toBeLessThan(2000);
    expect(sizes.length).toBeLessThan(30);
  });

  test.each(FORMATS.filter((format) => format !== "json"))(
    "shards of %s laid end to end equal the whole",
    (format) => {
      const chain = [{ permutations: { items: WORDS, maxSize: 4 } }, { subsets: { chars: "abcdefghij" } }];
      const source = sourceOf({ chain });
      const whole = collect(plainChunks(source, wholeOf(source), { format })).bytes;
      for (const shards of [1n, 3n, 50n]) {
        let joined = "";
        for (let shard = 0n; shard < shards; shard++)
          joined += collect(renderChunks(source, shardSpan(source.count, shard, shards), { format })).bytes;
        expect(joined === whole).toBe(true);
      }
    },
  );

  test("listings that take turns do not disturb one another", () => {
    const sources = [{ chars: "abcdefgh" }, { items: WORDS, size: 4, repeat: true }].map((permutations) =>
      sourceOf({ permutations }),
    );
    const listings = sources.map((source) => renderChunks(source, wholeOf(source), TEXT)[Symbol.iterator]());
    const copies = [[], []];
    for (let steps = listings.map((each) => each.next()); steps.some(({ done }) => !done); ) {
      for (const [i, { value }] of steps.entries())
        if (value) copies[i].push({ ...value, bytes: value.bytes.slice() });
      steps = listings.map((each) => each.next());
    }
    for (const [i, source] of sources.entries())
      expect(collect(copies[i]).bytes === collect(plainChunks(source, wholeOf(source), TEXT)).bytes).toBe(
        true,
      );
  });

  test("a host without WebAssembly gets the same bytes from the command", () => {
    const command = "permutations --chars abcdefg --format csv";
    const { stdout } = everyway(command, { env: { ...process.env, NODE_OPTIONS: "--jitless" } });
    expect([stdout.length, stdout === everyway(command).stdout]).toEqual([5040 * 14, true]);
  });

  test("items too large for the kernel are listed whole", () => {
    const items = ["a", "é".repeat(2_500_000)];
    const source = Space.sourceOf(libraryProduct([items, items]));
    const tuning = { ...TUNING, minLines: 1, minReuse: 0 };
    expect(expectSameAsPlain(source, wholeOf(source), TEXT, tuning)).toEqual(["values", "plain"]);
  });

  test("the longest line that the kernel takes may follow a chunk that is one byte short of full", () => {
    const tails = [2 ** 20 - 10, 2 ** 20 - 9].map((length) => "x".repeat(length));
    const source = Space.sourceOf(libraryProduct([["seven-1", "seven-2", "seven-3"], tails]));
    const tuning = { ...TUNING, minLines: 1, minReuse: 0 };
    expect(expectSameAsPlain(source, wholeOf(source), TEXT, tuning)).toEqual(["runs"]);
  });
});

describe("a slow space", () => {
  afterEach(() => vi.useRealTimers());

  /** Its seek pauses ten times, and each pause and each step takes this long. */
  function slowSource(seekMs, stepMs) {
    vi.useFakeTimers({ toFake: ["Date"] });
    const pass = (milliseconds) => vi.setSystemTime(Date.now() + milliseconds);
    const source = sourceOf({ permutations: { chars: "abcdef" } });
    function* open(rank) {
      for (let pause = 0; pause < 10; pause++) yield void pass(seekMs);
      const cursor = yield* source.open(rank);
      const next = () => {
        pass(stepMs);
        return cursor.next();
      };
      return { values: cursor.values, layout: cursor.layout, next };
    }
    return { count: source.count, shape: source.shape, open };
  }
  const sizesOf = (chunksOf, source) =>
    Array.from(chunksOf(source, wholeOf(source), TEXT), ({ tuples }) => tuples);
  const renderers = [plainChunks, fastChunks];

  test.each(renderers)("gives its reader turns during a seek: %o", (chunksOf) => {
    expect(sizesOf(chunksOf, slowSource(CHUNK_MS, 0))).toEqual([...Array(10).fill(0), 720]);
  });

  test.each(renderers)("hands out lines before their chunk is full: %o", (chunksOf) => {
    const sizes = sizesOf(chunksOf, slowSource(0, 1));
    expect(Math.max(...sizes)).toBeLessThan(2 * CHUNK_MS);
    expect(sizes.reduce((sum, size) => sum + size)).toBe(720);
  });
});
