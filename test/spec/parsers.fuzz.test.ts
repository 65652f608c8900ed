// Any input gives a result or a coded error: never another exception, and never a hang.
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatDecimal, readDecimal } from "../../src/core/ground/math/decimal.js";
import { finish } from "../../src/core/ground/work.js";
import { lowestRank } from "../../src/core/spaces/source.js";
import { EverywayError } from "../../src/index.js";
import { fingerprintOf } from "../../src/spec/fingerprint.js";
import { encodeId } from "../../src/spec/id.js";
import { readRank } from "../../src/spec/rank.js";
import { composedCase } from "../support/arbitraries.js";
import { conformanceCases } from "../support/cases.js";
import { forAll } from "../support/laws.js";
import { open } from "../support/spaces.js";

function resultOrCodedError(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    expect(error).toBeInstanceOf(EverywayError);
  }
}

/** What opens must also work: its last tuple is found again, and its id gives the same space. */
function expectSound(spec: unknown) {
  const space = resultOrCodedError(() =>
    open(spec, { maxStates: 100_000, maxTupleLength: 200, maxItems: 1000 }),
  );
  if (!space) return;
  expect(open({ id: finish(space.id()) }).json).toBe(space.json);
  const { source } = space;
  if (source.count === 0n) return;
  const last = finish(source.open(source.count - 1n)).copy();
  expect(resultOrCodedError(() => finish(lowestRank(source, last)))).not.toBeNull();
}

const textOf = (units: string[], maxLength = 12) => fc.string({ unit: fc.constantFrom(...units), maxLength });
const edit = fc.tuple(
  fc.nat(),
  fc.nat(3),
  fc.oneof(textOf([..."sc1.-_=0fA"], 3), fc.string({ unit: "binary", maxLength: 2 })),
);
const edited = (text: string, [at, cut, added]) =>
  text.slice(0, at % (text.length + 1)) + added + text.slice((at % (text.length + 1)) + cut);

const oddValue = fc.oneof(
  fc.constantFrom(
    null,
    -1,
    0,
    1,
    2,
    0.5,
    2 ** 31,
    2 ** 53,
    1e308,
    "",
    "1e999999999",
    "__proto__",
    "\\",
    true,
    [],
    {},
    [[]],
    [null],
  ),
  fc.jsonValue({ maxDepth: 2 }),
);
const oddKey = fc.constantFrom(
  ..."__proto__ constructor size minSize maxSize count repeat distinct sort where id of name field".split(
    " ",
  ),
);

/** Replaces, or adds a key beside, the value at the end of a random path. */
function mutated(value, path: number[], key: string | null, replacement: unknown) {
  const keys = value && typeof value === "object" ? Object.keys(value) : [];
  if (keys.length === 0 || path.length === 0)
    return key && keys.length > 0 ? { ...value, [key]: replacement } : replacement;
  const chosen = keys[path[0] % keys.length];
  const inner = mutated(value[chosen], path.slice(1), key, replacement);
  return Array.isArray(value) ? value.with(Number(chosen), inner) : { ...value, [chosen]: inner };
}

test("specs, mutated", () => {
  const known = fc.constantFrom(...conformanceCases().map(({ of }) => of));
  const valid = fc.oneof(
    known,
    composedCase(2).map(({ spec }) => spec),
  );
  const path = fc.array(fc.nat(), { minLength: 1, maxLength: 7 });
  forAll(
    fc.tuple(valid, path, fc.option(oddKey, { freq: 2 }), oddValue),
    (args) => expectSound(mutated(...args)),
    1500,
  );
});

test("anything at all, as a spec and inside an id", () => {
  forAll(
    fc.anything({ withBigInt: true, withDate: true, withMap: true, withNullPrototype: true }),
    (given) => {
      expectSound(given);
      expectSound({ permutations: { items: [given] } });
    },
    300,
  );
  forAll(
    fc.oneof(fc.json(), fc.string({ minLength: 1 })),
    (json) => {
      expectSound({ id: finish(encodeId(json, finish(fingerprintOf(json)))) });
    },
    200,
  );
});

test("ids and cursors, edited", () => {
  const space = open({ permutations: { range: { from: 1, to: 30 } } });
  const id = finish(space.id());
  forAll(
    edit,
    (change) => {
      expect([undefined, space.json]).toContain(
        resultOrCodedError(() => open({ id: edited(id, change) }).json),
      );
      const rank = resultOrCodedError(() =>
        space.rankOfCursor(edited(space.cursorAt(10n ** 20n), change), []),
      );
      expect(rank ?? 0n).toBeLessThan(space.source.count);
    },
    1000,
  );
  forAll(
    fc.uint8Array({ minLength: 1, maxLength: 900, size: "max" }),
    (bytes) => {
      expectSound({ id: `s1.0.${Buffer.from(bytes).toString("base64url")}` });
    },
    500,
  );
});

test("decimals and ranks", () => {
  forAll(
    textOf([..."0019.eE+-, x"]),
    (text) => {
      const decimal = resultOrCodedError(() => readDecimal(text));
      if (decimal) expect(Number(formatDecimal(decimal)) + 0).toBe(Number(text) + 0);
      const rank = resultOrCodedError(() => readRank(text, [], 10));
      if (rank !== undefined) expect(Number(rank)).toBe(Number(text) + 0);
    },
    3000,
  );
  forAll(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    (number) => {
      expect(Number(formatDecimal(readDecimal(number)))).toBe(number + 0);
    },
    500,
  );
});

test("pipes and wildcards", () => {
  const text = textOf([..."a,|\\# ?", "😃", "\ud83d", "\n"]);
  const mark = textOf([..."a,|\\# "], 2);
  forAll(
    fc.tuple(text, mark, mark),
    ([source, first, second]) => {
      expectSound({ pipes: { text: source, separator: first, or: second } });
      expectSound({
        wildcards: {
          text: source,
          symbols: [
            { symbol: first, chars: "a😃" },
            { symbol: second, items: ["", null, 1, ["a"]] },
          ],
        },
      });
    },
    500,
  );
});
