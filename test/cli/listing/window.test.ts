import fc from "fast-check";
import { expect, test } from "vitest";
import { resumeFlags, spanOf } from "../../../src/cli/listing/window.js";
import { product } from "../../../src/index.js";
import { forAll } from "../../support/laws.js";
import { lines, output } from "../in-process.js";

const small = fc.bigInt(0n, 30n);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const shard = fc.tuple(small, fc.bigInt(1n, 9n)).map(([index, count]) => ({ index: index % count, count }));
const flags = fc.record({ shard: maybe(shard), from: maybe(small), limit: maybe(small) });
const ranksOf = ({ from, limit }) => Array.from({ length: Number(limit) }, (_, i) => from + BigInt(i));

test("the shard is cut first, then from, then limit", () => {
  forAll(fc.tuple(small, flags), ([count, given]) => {
    const { index, count: shards } = given.shard ?? { index: 0n, count: 1n };
    const expected = ranksOf({ from: 0n, limit: count })
      .slice(Number((index * count) / shards), Number(((index + 1n) * count) / shards))
      .slice(Number(given.from ?? 0))
      .slice(0, Number(given.limit ?? count));
    expect(ranksOf(spanOf(count, given))).toEqual(expected);
  });
});

test("the resume flags list exactly the rest, in every mix", () => {
  forAll(
    fc.tuple(small, flags, small),
    ([count, given, stop]) => {
      const whole = ranksOf(spanOf(count, given));
      const done = stop % BigInt(whole.length + 1);
      const added = [...resumeFlags(given, done).matchAll(/--(\w+) (\d+)/g)].map(([, name, n]) => [
        name,
        BigInt(n),
      ]);
      expect(ranksOf(spanOf(count, { ...given, ...Object.fromEntries(added) }))).toEqual(
        whole.slice(Number(done)),
      );
    },
    500,
  );
});

const SPACE = "product a=1,2,3 b=x,y";

test.each(["text", "csv", "tsv", "jsonl"])(
  "shards of %s, empty ones too, laid end to end are the whole",
  async (format) => {
    for (const command of [`${SPACE} --format ${format}`, `${SPACE} --format ${format} --shuffle 7`]) {
      for (const shards of [1, 4, 9]) {
        let joined = "";
        for (let index = 0; index < shards; index++)
          joined += await output(`${command} --shard ${index}/${shards}`);
        expect(joined).toBe(await output(command));
      }
    }
  },
);

test("a header starts only the whole, unless it is asked for or refused", async () => {
  expect(await lines(`${SPACE} --format csv --from 0 --limit 1`)).toEqual(["a,b", "1,x"]);
  expect(await lines(`${SPACE} --format csv --from 5`)).toEqual(["3,y"]);
  expect(await lines(`${SPACE} --format csv --shard 5/6 --header`)).toEqual(["a,b", "3,y"]);
  expect(await lines(`${SPACE} --format csv --limit 1 --header --no-header`)).toEqual(["1,x"]);
});

test("the flags agree with the library, in any order", async () => {
  const whole = product([
    [1, 2, 3],
    ["x", "y"],
  ]);
  const expected = [...whole.shuffle(7).shard(1, 2).slice({ from: 1, limit: 5 })].map((tuple) =>
    tuple.join(" "),
  );
  expect(await lines(`${SPACE} --limit 5 --from 1 --shard 1/2 --shuffle 7`)).toEqual(expected);
  expect(await lines(`${SPACE} --limit 5 --from 1 --shard 1/2 --count`)).toEqual(["2"]);
});

test("ranks may be of any size", async () => {
  const command = "permutations --chars 0123456789 --size 30 --repeat --limit 1";
  expect(await lines(`${command} --from ${"123".repeat(10)}`)).toEqual(["123".repeat(10)]);
  expect(await lines(`${command} --from 1${"0".repeat(30)}`)).toEqual([]);
});
