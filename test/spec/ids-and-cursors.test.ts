import { expect, test } from "vitest";
import { finish } from "../../src/core/ground/work.js";
import { fingerprintOf } from "../../src/spec/fingerprint.js";
import { encodeId } from "../../src/spec/id.js";
import { composedCase } from "../support/arbitraries.js";
import { forAll } from "../support/laws.js";
import { upTo } from "../support/naive.js";
import { errorOf, open } from "../support/spaces.js";

const idOf = (spec) => finish(open(spec).id());
const idOfText = (json: string) => finish(encodeId(json, finish(fingerprintOf(json))));
const abc = { permutations: { chars: "abc" } };

test("an id holds its whole space, alone or as a part", () => {
  forAll(composedCase(2), ({ spec }) => {
    const id = idOf(spec);
    expect(open({ id }).json).toBe(open(spec).json);
    expect(idOf({ reverse: { id } })).toBe(idOf({ reverse: spec }));
  });
});

test("a large id keeps every character and the order of items' keys", () => {
  const items = upTo(20_000).map((i) => ({ z: `é😃\ud800${(i * 7919) % 10_007}`, a: i }));
  const spec = { combinations: { items, size: 2 } };
  expect(open({ id: idOf(spec) }).json).toBe(JSON.stringify(spec));
});

test("a damaged id is refused, never read as another space", () => {
  const id = idOf({ permutations: { items: upTo(40) } });
  for (const at of upTo(id.length - 2)) {
    const changed = id.slice(0, at) + (id[at] === "A" ? "B" : "A") + id.slice(at + 1);
    expect(errorOf(() => open({ id: changed })).code).toBe("BAD_USER_INPUT");
    expect(errorOf(() => open({ id: id.slice(0, at) })).code).toBe("BAD_USER_INPUT");
  }
  expect(errorOf(() => open({ id: id.replace("s1", "s2") })).message).toMatch(/later release/);
});

test("ids count against the limits as what they hold", () => {
  const bomb = idOfText(JSON.stringify({ permutations: { items: ["a".repeat(9 * 2 ** 20)] } }));
  expect(errorOf(() => open({ id: bomb })).limit).toBe("maxIdBytes");
  const tenfold = (id: string) => idOfText(JSON.stringify({ chain: upTo(10).map(() => ({ id })) }));
  expect(errorOf(() => open({ id: upTo(12).reduce(tenfold, idOf(abc)) }, { maxParts: 500 })).limit).toBe(
    "maxParts",
  );
  expect(errorOf(() => open({ id: idOfText(JSON.stringify({ id: idOf(abc) })) })).code).toBe(
    "BAD_USER_INPUT",
  );
});

test("a cursor is valid for its own space alone", () => {
  const space = open(abc);
  expect(open({ id: idOf(abc) }).rankOfCursor(space.cursorAt(5n), [])).toBe(5n);
  const foreign = open({ permutations: { chars: "abd" } }).cursorAt(1n);
  for (const cursor of [foreign, space.cursorAt(6n), "", "5", `${space.cursorAt(1n)}x`]) {
    expect(errorOf(() => space.rankOfCursor(cursor, ["after"]))).toMatchObject({
      code: "BAD_CURSOR",
      path: ["after"],
    });
  }
});
