// A family that is counted by pruned search, with too many tuples to keep a checkpoint for each.
import { expect, it } from "vitest";
import { Budget } from "../../../src/core/ground/budget.js";
import { finish } from "../../../src/core/ground/work.js";
import { Backtracker } from "../../../src/core/spaces/pruned/backtracker.js";
import { PrunedFamily } from "../../../src/core/spaces/pruned/pruned-family.js";
import { DONE } from "../../../src/core/spaces/source.js";
import { upTo } from "../../support/naive.js";

const ITEMS = 6;
const MAX_SIZE = 7;

// Nothing that begins with a 2 passes, which leaves a long stretch without tuples.
const mayBegin = (tuple) => tuple.length < 2 || (tuple.at(-1) + tuple.at(-2)) % 5 !== 1;
const passes = (tuple) => tuple[0] !== 2 && tuple.reduce((a, b) => a + b, 0) % 3 !== 1;

function tracker() {
  const tuple = [];
  return {
    begin() {},
    push: (label) => tuple.push(label) && mayBegin(tuple),
    pop: () => tuple.pop(),
    passes: () => passes(tuple),
  };
}

const ofSize = (size) =>
  size === 0 ? [[]] : ofSize(size - 1).flatMap((head) => upTo(ITEMS).map((index) => [...head, index]));

it.each([
  ["arrangements", [2, 1, 3, 7, 1, 2], false, 12_000],
  ["combinations", [7, 1, 3, 7, 5, 7], true, 600],
])("steps, seeks and ranks %s between checkpoints", (_, caps, rises, maxStates) => {
  const stock = {
    firstLabels: new Int32Array(MAX_SIZE),
    items: new Int32Array(MAX_SIZE).fill(ITEMS),
    caps: Int32Array.from(caps),
    rises,
  };
  const all = upTo(MAX_SIZE + 1)
    .flatMap(ofSize)
    .filter((tuple) => caps.every((cap, index) => tuple.filter((one) => one === index).length <= cap))
    .filter((tuple) => !rises || tuple.every((index, i) => i === 0 || tuple[i - 1] <= index));
  const expected = all.filter(
    (tuple) => passes(tuple) && tuple.every((_, i) => mayBegin(tuple.slice(0, i + 1))),
  );
  const search = { stock, minSize: 0, backtracker: () => new Backtracker(stock, tracker(), 0) };
  const count = (states) => finish(PrunedFamily.of(search, new Budget({ maxStates: states }), () => ""));
  const family = count(maxStates);
  expect(family.count).toBe(BigInt(expected.length));
  expect(family.checkpoints.length).toBeLessThan(expected.length / 5);
  expect(() => count(maxStates / 20)).toThrow(/maxStates/);

  const cursor = finish(family.open(0n));
  const [listed, seen] = [[], []];
  for (let changed = 0; changed !== DONE; changed = cursor.next()) {
    seen.splice(changed, MAX_SIZE, ...cursor.indexes.subarray(changed, cursor.length));
    listed.push(seen.join());
  }
  expect(listed).toEqual(expected.map(String));

  const [unrank, into] = [family.unranker(), new Int32Array(MAX_SIZE)];
  for (const step of upTo(500)) {
    const rank = (step * 7919) % expected.length;
    expect([...into.subarray(0, unrank(rank, into))]).toEqual(expected[rank]);
    const tuple = all[(step * 7919) % all.length];
    const known = expected.indexOf(tuple);
    expect(finish(family.rank(Int32Array.from(tuple)))).toBe(known < 0 ? null : BigInt(known));
  }
});
