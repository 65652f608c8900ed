import fc from "fast-check";
import { expect } from "vitest";
import { fastChunks } from "../../src/render/fast/index.js";
import { plainChunks } from "../../src/render/plain.js";
import { forAll, runs } from "../support/laws.js";
import { sourceOf } from "../support/spaces.js";

/** Copies each chunk at once, as a reader must, and checks that it holds whole lines. */
export function collect(chunks) {
  const copies = [];
  let lines = 0;
  for (const { bytes, tuples } of chunks) {
    if (tuples === 0 ? bytes.length > 0 : bytes.at(-1) !== 0x0a)
      throw new Error("a chunk ends inside a line");
    copies.push(Buffer.from(bytes));
    lines += tuples;
  }
  // Latin-1 keeps every byte, where decoding would hide a broken character.
  return { lines, bytes: Buffer.concat(copies).toString("latin1") };
}

/** Returns the paths that were taken. */
export function expectSameAsPlain(source, span, options, tuning) {
  const paths = [];
  const fast = collect(fastChunks(source, span, options, { ...tuning, onPath: (path) => paths.push(path) }));
  const plain = collect(plainChunks(source, span, options));
  expect(plain.lines).toBe(Number(span.limit));
  if (fast.bytes !== plain.bytes) {
    const [got, wanted] = [fast, plain].map(({ bytes }) => bytes.split("\n"));
    const line = wanted.findIndex((text, i) => text !== got[i]);
    expect(got[line] ?? got.length, `line ${line} by ${paths}`).toBe(wanted[line] ?? wanted.length);
  }
  expect(fast.lines).toBe(plain.lines);
  return paths;
}

const field = fc.constantFrom(undefined, "name");
const anyOptions = fc.oneof(
  fc.record({
    format: fc.constant("text"),
    field,
    separator: fc.constantFrom(undefined, "", " → ", ","),
    groupSeparator: fc.constantFrom(undefined, undefined, " | "),
  }),
  fc.record({ format: fc.constant("text"), named: fc.constant(true) }),
  fc.record({ format: fc.constant("jsonl"), field }),
  fc.record({ format: fc.constant("tsv"), field, guardFormulas: fc.boolean() }),
  fc.record({ format: fc.constant("csv"), field, separator: fc.constantFrom(undefined, ";", "'", "·") }),
);

const smallTuning = fc.record({
  chunkBytes: fc.constantFrom(1, 50, 4000),
  tableBytes: fc.constantFrom(60, 400, 3000, 100_000),
  soughtLines: fc.constantFrom(1, 2, 5, 12, 40),
  minLines: fc.constant(1),
  minReuse: fc.constant(0),
});

const MOST_LINES = 400;

/** Compares random spans of random specs, and requires that each of `paths` served a fair share of them. */
export function expectPathsAgree(specs, paths, numRuns = 200) {
  const taken = new Map(paths.map((path) => [path, 0]));
  const place = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 999 }));
  const limit = fc.oneof(fc.constant(MOST_LINES), fc.integer({ min: 0, max: MOST_LINES }));
  forAll(
    fc.tuple(specs, anyOptions, smallTuning, place, limit),
    ([spec, options, tuning, thousandths, most]) => {
      const source = sourceOf(spec);
      const from = (source.count * BigInt(thousandths)) / 1000n;
      const span = { from, limit: BigInt(Math.min(most, Number(source.count - from))) };
      for (const path of new Set(expectSameAsPlain(source, span, options, tuning)))
        if (taken.has(path)) taken.set(path, taken.get(path) + 1);
    },
    numRuns,
  );
  for (const [path, times] of taken) expect(times, path).toBeGreaterThan(runs(numRuns).numRuns / 30);
}
