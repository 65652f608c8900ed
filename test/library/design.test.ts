import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import {
  combinations,
  compositions,
  cover,
  derangements,
  design,
  groups,
  permutations,
  product,
  range,
  streamCovers,
  streamDesigns,
  subsets,
} from "../../src/index.js";
import { countsIn } from "../support/designs.js";
import { errorOf } from "../support/spaces.js";

const inGroups = (people: number, size: number, where = []) =>
  groups(range(1, people), { minSize: size, maxSize: size, where });
const uniform = (columns: number, values: number, where = []) =>
  product(new Array(columns).fill(range(1, values)), { where });
const timesIn = (...args: Parameters<typeof countsIn>) => [...new Set(countsIn(...args).values())].sort();
const tally = (rows, column: string, value: unknown) => rows.filter((row) => row[column] === value).length;

test.each([
  [15, 3, 7],
  [40, 4, 9],
])("search finds rounds for %i in groups of %i in which nobody meets twice: %i", (people, size, rows) => {
  for (const seed of [1, 2])
    expect(timesIn("groups", design(inGroups(people, size), { rows, seed }), 2)).toEqual([1]);
});

test.each([
  ["groups", inGroups(16, 4), 5, 2, 120],
  ["groups", inGroups(32, 4), 9, 2, 432],
  ["groups", inGroups(27, 3), 13, 2, 351],
  ["groups", inGroups(50, 2), 49, 2, 1225],
  ["groups", groups(range(1, 9), { maxSize: 2 }), 9, 2, 36],
  ["product", uniform(10, 9), 81, 2, 3645],
  ["product", uniform(6, 5), 125, 3, 2500],
  ["permutations", permutations(range(1, 12)), 12, 2, 132],
  ["derangements", derangements(range(1, 20)), 19, 1, 380],
])("algebra alone gives each interaction once: %s %#", (kind, space, rows, strength, interactions) => {
  const found = design(space, { rows, strength, effort: 0 });
  expect([timesIn(kind, found, strength), countsIn(kind, found, strength).size]).toEqual([[1], interactions]);
});

test("a schedule goes on from rounds in any order, and keeps its rules", () => {
  const played = [
    [9, 1, 5],
    [2, 8, 3],
    [7, 6, 4],
  ];
  const rounds = design(inGroups(9, 3), { rows: 4, include: [played] });
  expect(rounds[0]).toEqual([
    [1, 5, 9],
    [2, 3, 8],
    [4, 6, 7],
  ]);
  expect(rounds.summary).toBe("nobody meets twice, and every pair that can meet does");

  const space = inGroups(24, 4, [
    { occurs: { of: [1, 2, 3], max: 1 } },
    { check: "count(it == 4) == count(it == 5)" },
  ]);
  const ruled = design(space, { rows: 4, effort: 0.1 });
  expect(ruled.filter((round) => space.rankOf(round) === undefined)).toEqual([]);
  expect([ruled.balance[0].interactions, ruled.notes]).toEqual([273n, []]);
  expect(ruled.summary).toMatch(/^1 pair meets 4 times, \d+ pairs never meet$/);
});

test("draws in a single loop can be evened out, though no exchange keeps the loop", () => {
  const space = derangements(range(1, 10), { loops: "SINGLE", apart: [[1, 2]] });
  const draws = design(space, { rows: 6, strength: 1 });
  expect(draws.filter((draw) => space.rankOf(draw) === undefined)).toEqual([]);
  expect([timesIn("derangements", draws, 1), draws.balance[0].interactions, draws.notes]).toEqual([
    [1],
    88n,
    [],
  ]);
});

test("interactions that cannot be ruled out count, with a note", () => {
  const { balance, notes } = design(permutations(range(1, 12), { where: [{ step: { max: 6 } }] }), {
    rows: 3,
    effort: 0.01,
  });
  expect([balance[1].interactions, notes]).toEqual([132n, [expect.stringMatching(/too costly to tell/)]]);
});

test("shares are met, or a note says that they are not", () => {
  const factors = { hat: ["cap", "crown", "cap", "wig"], fur: range(1, 9), eyes: range(1, 9) };
  const space = product(factors, { where: [{ check: "hat != 'wig'" }] });
  const works = design(space, {
    rows: 44,
    shares: [{ column: "hat", weights: ["0.6", 0.1, 0.4, 5] }],
    effort: 0.05,
  });
  expect([tally(works, "hat", "cap"), tally(works, "hat", "crown")]).toEqual([40, 4]);
  expect(works.notes).toEqual(['no tuple has "wig" for "hat", so the other values have its share']);
  const crowded = design(space, {
    rows: 100,
    strength: 1,
    shares: [{ position: 0, weights: [1, 99, 0, 0] }],
    effort: 0.05,
  });
  expect([tally(crowded, "hat", "crown"), crowded.notes]).toEqual([
    81,
    [expect.stringMatching(/^no rows were found that meet the shares/)],
  ]);

  expect(
    tally(
      design(product({ hat: ["cap", "crown"] }), { rows: 11, shares: [{ position: 0, weights: [10, 1] }] }),
      "hat",
      "cap",
    ),
  ).toBe(10);
  const panels = design(combinations(range(1, 8), { size: 3 }), {
    rows: 10,
    shares: [{ weights: [2, 2, 1, 1, 1, 1, 1, 1] }],
    effort: 0.05,
  });
  expect([...range(1, 8)].map((item) => panels.flat().filter((one) => one === item).length)).toEqual([
    6, 6, 3, 3, 3, 3, 3, 3,
  ]);
});

test("more rows than tuples are whole copies, and then different tuples", () => {
  expect(timesIn("product", design(uniform(3, 2), { rows: 20 }), 3)).toEqual([2, 3]);
});

test("a seed changes the design, and nothing else does", () => {
  const run = (seed) => design(inGroups(12, 3), { rows: 4, seed });
  expect(run(7)).toEqual(run("7"));
  expect(run(7)).not.toEqual(run(8));
});

test.each([
  [combinations(range(1, 10), { size: 5 }), 3, 17],
  [combinations(range(1, 13), { size: 4 }), 2, 13],
  [subsets(range(1, 10)), 2, 6],
  [uniform(8, 7), 2, 49],
])("covers reach the smallest size that exists: %#", (space, strength, rows) => {
  expect(cover(space, { strength })).toHaveLength(rows);
});

test("an orthogonal array is adapted to a rule", () => {
  const space = uniform(6, 7, [
    {
      exclude: [
        { position: 0, in: [1] },
        { position: 1, in: [1] },
      ],
    },
  ]);
  const rows = cover(space, { effort: 0 });
  expect(rows.filter((row) => space.rankOf(row) === undefined)).toEqual([]);
  expect(countsIn("product", rows, 2).size).toBe(15 * 49 - 1);
  expect(rows.length).toBeLessThan(56);
});

test.each([
  [
    "covers",
    (signal) => streamCovers(uniform(12, 4), { effort: 0.3, signal }),
    () => cover(uniform(12, 4), { effort: 0.3 }),
  ],
  [
    "designs",
    (signal) => streamDesigns(inGroups(24, 6), { rows: 8, effort: 0.1, signal }),
    () => design(inGroups(24, 6), { rows: 8, effort: 0.1 }),
  ],
])("a stream of %s ends with the result, never repeats, and can be aborted", async (_, stream, result) => {
  const events = [];
  for await (const event of stream()) events.push(JSON.stringify(event));
  expect(events.length).toBeGreaterThan(1);
  expect([events.at(-1), new Set(events).size]).toEqual([JSON.stringify(result()), events.length]);

  const stop = new AbortController();
  const stopped = stream(stop.signal);
  await stopped.next();
  stop.abort(new Error("enough"));
  await expect(stopped.next()).rejects.toThrow("enough");
});

test("the search goes on while a reader is busy", async () => {
  const options = { effort: 0.02 };
  const stream = streamCovers(uniform(30, 3), options);
  await stream.next();
  // Each turn of the event loop gives the search a slice, however busy the machine is.
  for (let turn = 0; turn < 400; turn++) await sleep(0);
  const rest = [];
  for await (const event of stream) rest.push(event);
  expect(rest.length).toBeLessThanOrEqual(1);
});

const hats = product({ hat: ["cap", "crown"], fur: [1, 2] });
test.each([
  [() => design(hats, {}), /^rows: expected a whole number of 1 or more/],
  [
    () => design(hats, { rows: 70_000 }),
    /^rows: 70,000 rows in a design; the limit \(maxDesignRows\) is 65,535/,
  ],
  [
    () => design(uniform(300, 10), { rows: 9, strength: 3 }),
    /4,459,\d+,\d+ interactions in 9 rows .* \(maxStates\)/,
  ],
  [() => design(compositions(5), { rows: 2 }), /needs a product, groups/],
  [() => design(permutations("aab"), { rows: 2 }), /items must differ.* "a" twice/],
  [() => design(permutations("abc"), { rows: 2, strength: 3 }), /^strength: expected at most 2/],
  [() => design(inGroups(4, 2), { rows: 2, strength: 1 }), /^strength: .* 2 or more/],
  [() => design(inGroups(4, 2), { rows: 2, include: [[[1, 2], [3]]] }), /^include\[0\]: .* it lacks 4/],
  [() => design(inGroups(4, 2), { rows: 2, include: [[[1, 2, 3], [4]]] }), /other sizes/],
  [() => design(inGroups(4, 2), { rows: 2, shares: [{ weights: [1] }] }), /^shares: .* product/],
  [() => design(hats, { rows: 1, include: [...hats] }), /^include: these 4 rows/],
  [() => design(hats, { rows: 2, include: [{ hat: "cap" }] }), /no value for "fur"/],
  [
    () => design(hats, { rows: 2, shares: [{ column: "cat", weights: [1, 1] }] }),
    /^shares\[0\]\.column: .* "hat", "fur"/,
  ],
  [() => design(hats, { rows: 2, shares: [{ column: "hat", weights: [1] }] }), /expected 2 weights/],
  [
    () => design(hats, { rows: 2, shares: [{ column: "hat", weights: [1, -1] }] }),
    /weights\[1\]: .* 0 or more/,
  ],
  [() => design(hats, { rows: 2, shares: [{ column: "hat", weights: [0, 0] }] }), /above 0/],
  [
    () => cover(hats, { stronger: [{ columns: ["hat", "cat"], strength: 2 }] }),
    /^stronger\[0\]\.columns\[1\]: /,
  ],
  [
    () => cover(hats, { stronger: [{ columns: ["hat"], strength: 2 }] }),
    /^stronger\[0\]\.strength: expected at most 1/,
  ],
])("bad input is refused: %#", (action, message) => {
  expect(errorOf(action).message).toMatch(message);
});

test("columns without shares give way to those with them", () => {
  const space = product(
    { hat: ["cap", "crown"], fur: ["red", "gold"], n: range(1, 50) },
    { where: [{ check: "(hat == 'crown') == (fur == 'gold')" }] },
  );
  const works = design(space, { rows: 40, shares: [{ column: "hat", weights: [9, 1] }], effort: 0.02 });
  expect([tally(works, "hat", "crown"), works.notes]).toEqual([4, []]);
});
